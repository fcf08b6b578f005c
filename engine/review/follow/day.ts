import { closingBand } from '../../auction/bounds.ts';
import { isMarketWideHalt } from '../../auction/exchange-price.ts';
import { count } from '../../auction/interest.ts';
import { recordTrade } from '../../book/trades.ts';
import { startSolicitation } from '../../day/solicitation.ts';
import { watchQuoting } from '../../duties/quoting.ts';
import { checkReentries, oweReentry } from '../../duties/reentry.ts';
import type { EngineEvent, EventOf } from '../../events.ts';
import type { Exchange } from '../../exchange.ts';
import { reaches, SIDES } from '../../price.ts';
import type { Security } from '../../security.ts';
import type { Time } from '../../time.ts';
import type { Orders } from './orders.ts';

/** An event without its name, time, symbol and citation. */
function bodyOf<Event extends EngineEvent>(whole: Event): Omit<Event, 'event' | 'at' | 'symbol' | 'rule'> {
  const entries = Object.entries(whole).filter(([key]) => !['event', 'at', 'symbol', 'rule'].includes(key));
  return Object.fromEntries(entries) as Event;
}

/** No timer runs, since the record says what each did. These two changes have no event of a symbol's own. */
export function moveClock(exchange: Exchange, at: Time): void {
  const { timers, securities, close, rules } = exchange;
  const dropped = timers.nextAt <= at;
  timers.dropUpTo(at);
  if (!exchange.discretionCounts && at >= close - rules.discretionBeforeClose) {
    exchange.discretionCounts = true;
    for (const security of securities.values()) security.closingD.forEach(count);
  }
  for (const security of dropped && at >= close ? securities.values() : []) {
    if (security.isPastBell) continue;
    exchange.now = Math.max(exchange.now, close);
    security.phase = 'closing';
    security.halt = null;
    security.conduct.reentries.length = 0;
    watchQuoting(security);
  }
  exchange.now = at;
}

/** Brings up to date what is worked out from the book and is in no event. */
export function takeStock(security: Security): void {
  const { luld, conduct, exchange } = security;
  security.toReplenish.length = 0;
  if (luld && security.phase === 'trading') {
    const side = SIDES.find((each) => {
      const best = security.national(each);
      return best !== null && reaches(each, best, luld.band(each));
    });
    luld.limitState = side ? { side, since: exchange.now } : null;
    if (!side) luld.refresh();
  }
  if (security.shortSalePeriod && !security.isPastBell) security.lastNbb = security.national('buy') ?? security.lastNbb;
  if (!security.assigned) return;
  conduct.noteQuote(security.quote('buy'), security.quote('sell'));
  watchQuoting(security);
  if (conduct.reentries.length === 0) return;
  conduct.reentries.splice(0, Infinity, ...conduct.reentries.filter(({ due }) => due >= exchange.now));
  checkReentries(security);
}

function halt(security: Security, { reason, until }: EventOf<'halted'>): void {
  const pause = reason === 'luld' ? (security.luld?.pause() ?? null) : null;
  if (reason !== 'news' || !isMarketWideHalt(security)) security.halt = { reason, until, pause };
  security.phase = 'halted';
  security.quoted = false;
  security.conduct.reentries.length = 0;
  for (const { side, child, laterChild } of security.openOrders()) {
    for (const slice of [child, laterChild]) if (slice) security.book(side).unseatSetter(slice);
  }
}

function endAuction(security: Security, auction: EventOf<'auction'>, orders: Orders): void {
  security.auctions.push(bodyOf(auction));
  if (auction.price !== null) recordTrade(security, auction.price, auction.volume);
  if (auction.kind === 'close') return;
  security.phase = 'trading';
  security.opened = security.quoted = true;
  security.hasPublished = false;
  security.halt = security.indication = null;
  security.luld?.restart(security.consolidatedLastSale);
  security.conduct.startRun(security.lastSale);
  for (const order of security.openOrders()) {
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
export function beginAuction(security: Security): void {
  if (security.phase === 'closing') security.finalBand = closingBand(security);
}

/** Does to a symbol what an event that names no order says. */
export function followDay(security: Security, event: EngineEvent, orders: Orders): void {
  switch (event.event) {
    case 'trade':
      security.conduct.startRun(event.price);
      return recordTrade(security, event.price, event.qty);
    case 'imbalance':
      security.hasPublished = true;
      security.imbalance = bodyOf(event);
      if (event.auction === 'close') security.lastClearing = event.clearing ?? security.lastClearing;
      return;
    case 'regulatory':
      return void (security.regulatory = { side: event.side, qty: event.qty });
    case 'approval':
      return void (security.manualImbalance ||= event.action === 'publish');
    case 'cut-off':
      if (event.cutOff === 'freeze' && security.phase !== 'closed') security.regulatory = null;
      return;
    case 'auction':
      return endAuction(security, event, orders);
    case 'closed':
      security.phase = 'closed';
      security.quoted = false;
      security.officialClose = event.officialClose;
      return void security.exchange.unclosed--;
    case 'halted':
      return halt(security, event);
    case 'extended':
      if (security.halt) security.halt.until = event.until;
      return void Object.assign(security.halt?.pause ?? {}, { low: event.collarLow, high: event.collarHigh });
    case 'indication':
      return void (security.indication = { low: event.low, high: event.high, at: event.at });
    case 'solicitation':
      if (event.on) startSolicitation(security);
      security.solicitation = event.on && security.solicitation ? { ...security.solicitation, side: event.side } : null;
      return;
    case 'short-sale-period':
      return void (security.shortSalePeriod = true);
    case 'reentry-owed':
      return oweReentry(security, { ...bodyOf(event), rule: event.rule });
    case 'finding':
      security.conduct.isLate ||= event.rule === '7.35B(a)';
      security.exchange.findings.push({ symbol: event.symbol, at: event.at, rule: event.rule, ...bodyOf(event) });
  }
}
