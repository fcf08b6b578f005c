import { closingBand } from '../../auction/bounds.ts';
import { isMarketWideHalt } from '../../auction/exchange-price.ts';
import { count } from '../../book/interest.ts';
import { recordTrade } from '../../book/trades.ts';
import { startSolicitation } from '../../day/solicitation.ts';
import type { Floor } from '../../day/state.ts';
import { watchQuoting } from '../../duties/quoting.ts';
import { checkReentries, oweReentry } from '../../duties/reentry.ts';
import type { EngineEvent, EventOf } from '../../events.ts';
import { reaches, SIDES } from '../../price.ts';
import type { Time } from '../../time.ts';
import type { Followed } from './followed.ts';
import type { Orders } from './orders.ts';

/** An event without its name, time, symbol and citation. */
function bodyOf<Event extends EngineEvent>(whole: Event): Omit<Event, 'event' | 'at' | 'symbol' | 'rule'> {
  const entries = Object.entries(whole).filter(([key]) => !['event', 'at', 'symbol', 'rule'].includes(key));
  return Object.fromEntries(entries) as Event;
}

/** No timer runs, since the record says what each did. These two changes have no event of a symbol's own. */
export function moveClock(exchange: Floor, at: Time): void {
  const { timers, securities, close, rules } = exchange;
  const dropped = timers.nextAt <= at;
  timers.dropUpTo(at);
  const discretionFrom = close - rules.discretionBeforeClose;
  if (!exchange.discretionCounts && at >= discretionFrom) {
    exchange.now = discretionFrom;
    for (const { book } of securities.values()) book.openOrders(({ type }) => type === 'closing-d').forEach(count);
  }
  for (const security of dropped && at >= close ? securities.values() : []) {
    if (security.day.isPastBell) continue;
    exchange.now = Math.max(exchange.now, close);
    security.day.phase = 'closing';
    security.day.halt = null;
    security.conduct.reentries.length = 0;
    watchQuoting(security);
  }
  exchange.now = at;
}

/** Brings up to date what is worked out from the book and is in no event. */
export function takeStock(security: Followed): void {
  const { conduct, exchange } = security;
  const { luld } = security.day;
  security.book.toReplenish.length = 0;
  if (luld && security.day.phase === 'trading') {
    const side = SIDES.find((each) => {
      const best = security.book.national(each);
      return best !== null && reaches(each, best, luld.band(each));
    });
    luld.limitState = side ? { side, since: exchange.now } : null;
    if (!side) luld.refresh();
  }
  if (security.book.shortSalePeriod && !security.day.isPastBell)
    security.book.lastNbb = security.book.national('buy') ?? security.book.lastNbb;
  if (!security.assigned) return;
  conduct.noteQuote(security.book.quote('buy'), security.book.quote('sell'));
  watchQuoting(security);
  if (conduct.reentries.length === 0) return;
  conduct.reentries.splice(0, Infinity, ...conduct.reentries.filter(({ due }) => due >= exchange.now));
  checkReentries(security);
}

function halt(security: Followed, { reason, until }: EventOf<'halted'>): void {
  const pause = reason === 'luld' ? (security.day.luld?.pause() ?? null) : null;
  if (reason !== 'news' || !isMarketWideHalt(security)) security.day.halt = { reason, until, pause };
  security.day.phase = 'halted';
  security.day.quoted = false;
  security.conduct.reentries.length = 0;
  for (const { side, child, laterChild } of security.book.openOrders()) {
    for (const slice of [child, laterChild]) if (slice) security.book.side(side).unseatSetter(slice);
  }
}

function endAuction(security: Followed, auction: EventOf<'auction'>, orders: Orders): void {
  security.auctions.results.push(bodyOf(auction));
  if (auction.price !== null) recordTrade(security, auction.price, auction.volume);
  if (auction.kind === 'close') return;
  security.day.phase = 'trading';
  security.day.opened = security.day.quoted = true;
  security.auctions.hasPublished = false;
  security.day.halt = security.day.indication = null;
  security.day.luld?.restart(security.book.consolidatedLastSale);
  security.conduct.startRun(security.book.lastSale);
  for (const order of security.book.openOrders()) {
    const { afterAuction } = order.modifiers;
    if (afterAuction) {
      order.modifiers = { ...order.modifiers, afterAuction: false };
      order.time = security.exchange.newWorkingTime();
      count(order);
    }
    orders.unrest(order, afterAuction);
    order.displayPrice = null;
  }
}

/** Just before an auction's first event. */
export function beginAuction(security: Followed): void {
  if (security.day.phase === 'closing') security.auctions.finalBand = closingBand(security);
}

/** Does to a symbol what an event that names no order says. */
export function followDay(security: Followed, event: EngineEvent, orders: Orders): void {
  switch (event.event) {
    case 'trade':
      security.conduct.startRun(event.price);
      return recordTrade(security, event.price, event.qty);
    case 'imbalance':
      security.auctions.hasPublished = true;
      security.auctions.imbalance = bodyOf(event);
      if (event.auction === 'close') security.auctions.lastClearing = event.clearing ?? security.auctions.lastClearing;
      return;
    case 'regulatory':
      return void (security.auctions.regulatory = { side: event.side, qty: event.qty });
    case 'approval':
      return void (security.auctions.manualImbalance ||= event.action === 'publish');
    case 'cut-off':
      if (event.cutOff === 'freeze' && security.day.phase !== 'closed') security.auctions.regulatory = null;
      return;
    case 'auction':
      return endAuction(security, event, orders);
    case 'closed':
      security.day.phase = 'closed';
      security.day.quoted = false;
      security.day.officialClose = event.officialClose;
      return void security.exchange.unclosed--;
    case 'halted':
      return halt(security, event);
    case 'extended':
      if (security.day.halt) security.day.halt.until = event.until;
      return void Object.assign(security.day.halt?.pause ?? {}, { low: event.collarLow, high: event.collarHigh });
    case 'indication':
      return void (security.day.indication = { low: event.low, high: event.high, at: event.at });
    case 'solicitation':
      if (event.on) startSolicitation(security);
      security.day.solicitation =
        event.on && security.day.solicitation ? { ...security.day.solicitation, side: event.side } : null;
      return;
    case 'short-sale-period':
      return void (security.book.shortSalePeriod = true);
    case 'reentry-owed':
      return oweReentry(security, { ...bodyOf(event), rule: event.rule });
    case 'finding':
      security.conduct.isLate ||= event.rule === '7.35B(a)';
      security.exchange.findings.push({ symbol: event.symbol, at: event.at, rule: event.rule, ...bodyOf(event) });
  }
}
