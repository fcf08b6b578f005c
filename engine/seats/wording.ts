import type { HaltReason } from '../commands.ts';
import { TYPES } from '../entry/types.ts';
import type { AuctionKind, CutOff, EngineEvent, EventOf, FillReason } from '../events.ts';
import { formatPrice, formatShares, formatTime } from '../format.ts';
import type { Price } from '../price.ts';
import type { TapeLine } from './views.ts';

const REASONS: Record<FillReason, string> = {
  taker: 'It took resting interest, at the resting price',
  away: 'It was routed to a better or locking away quote, and filled there',
  market: 'A resting Market Order comes first at its price',
  setter: 'It had Setter Priority, so it took its share before the wheel turned',
  undisplayed: 'These shares were not displayed here, so they came after all displayed shares',
  'better-priced': 'It was priced better than the Auction Price, so it came before all at-priced interest',
  displayed: 'These shares ranked with the displayed orders at the price',
  reserve: 'These were reserve shares, which come after displayed shares',
  loc: 'At-priced LOC Orders come after displayed and reserve shares, by time',
  'closing-io': 'Closing IO Orders offset the Unpaired Quantity after LOC Orders, by time',
  'dmm-liquidity': 'It was DMM Auction Liquidity, which takes what its place in the allocation leaves',
  yielding: 'A Yielding Order trades only after all other interest at its price',
  'yielding-reserve': 'Undisplayed Yielding shares come last of all',
};

const HALTS: Record<HaltReason, string> = {
  news: 'Halted for news',
  luld: 'Paused at a LULD band',
  mwcb1: 'Level 1 market-wide halt',
  mwcb2: 'Level 2 market-wide halt',
  mwcb3: 'Level 3 market-wide halt: the day has ended',
};

const CUT_OFFS: Record<CutOff, string> = {
  'core-open': 'Core Trading Hours begin',
  freeze: 'MOC and LOC entry is cut off',
  discretion: 'Closing D Orders now count at their discretion',
  'no-cancels': 'Legitimate Error cancels have ended',
  'no-closing-d': 'Closing D Orders are now fixed',
  bell: 'The bell: continuous trading has ended',
};

const AUCTIONS: Record<AuctionKind, string> = { open: 'Opened', reopen: 'Reopened', close: 'Closed' };
const TESTS = { regulatory: 'Regulatory', significant: 'Significant', manual: 'Manual Closing' };

function at(price: Price | null): string {
  return price === null ? '' : ` at ${formatPrice(price)}`;
}

/** It names no other order. */
export function whyFilled({ reason, turns }: Pick<EventOf<'fill'>, 'reason' | 'turns'>): string {
  const wheel = turns?.length
    ? `, on ${turns.length > 1 ? 'turns' : 'turn'} ${turns.join(', ')} of the parity wheel`
    : '';
  return `${REASONS[reason]}${wheel}.`;
}

type Wording = [text: string, tone?: TapeLine['tone']];

function ofOrder(event: Extract<EngineEvent, { id: string }>): Wording {
  const { id } = event;
  switch (event.event) {
    case 'accepted':
      return [`${id} entered: ${event.side} ${formatShares(event.qty)} ${TYPES[event.type].label}${at(event.price)}`];
    case 'fill':
      return [`${id} ${event.side === 'buy' ? 'bought' : 'sold'} ${formatShares(event.qty)}${at(event.price)}`, 'good'];
    case 'cancelled':
      return [`${id}: ${formatShares(event.qty)} cancelled (${event.cause})`];
    case 'replaced':
      return [`${id} is now ${formatShares(event.open)}${at(event.price)}${event.keptTime ? '' : ', with a new time'}`];
    case 'repriced':
      return [event.workingPrice === null ? `${id} waits for a price` : `${id} now works${at(event.workingPrice)}`];
    case 'replenished':
      return [`${id} shows ${formatShares(event.qty)} more from its reserve`];
    case 'setter':
      return [`${id} has Setter Priority${at(event.price)}`, 'good'];
    case 'routed':
      return [
        `${id}: ${formatShares(event.qty)} routed ${event.to === 'away' ? 'away' : `as ${event.to.toUpperCase()}`}`,
      ];
    case 'returned':
      return [`${id}: ${formatShares(event.qty)} came back unfilled`];
    case 'held':
      return [`${id}: the ${event.action} is held by the Pre-Auction Freeze`];
    case 'oral-accepted':
      return [`${id} was accepted by the DMM`, 'good'];
  }
}

export type Worded = Exclude<EngineEvent, { event: 'trade' | 'imbalance' }>;

/** Trades and figures have panels of their own. */
export function isWorded(event: EngineEvent): event is Worded {
  return event.event !== 'trade' && event.event !== 'imbalance';
}

export function tapeLine(event: Worded, key: number, program?: string): TapeLine {
  const [words, tone = 'plain'] = wordingOf(event);
  // Its name is followed by its hash, which the tape has no room for.
  const text = program ? `${program.replace(/ \(\w+\)$/, '')}: ${words}` : words;
  return { key, at: event.at, text, rule: 'rule' in event ? event.rule : null, tone };
}

export function wordingOf(event: Worded): Wording {
  switch (event.event) {
    case 'refused':
      return [`Refused: ${event.message}`, 'warning'];
    case 'regulatory':
      return [`${TESTS[event.test]} Imbalance: ${formatShares(event.qty)} to ${event.side}`, 'warning'];
    case 'auction': {
      const how =
        event.price === null ? ' with no trade' : `${at(event.price)} on ${formatShares(event.volume)} shares`;
      return [`${AUCTIONS[event.kind]}${how}, by the ${event.by === 'dmm' ? 'DMM' : 'Exchange'}`, 'good'];
    }
    case 'closed':
      return [`Official Closing Price ${formatPrice(event.officialClose)}`, 'good'];
    case 'halted':
      return [`${HALTS[event.reason]}${event.until === null ? '' : `, until ${formatTime(event.until)}`}`, 'warning'];
    case 'extended':
      return [`The pause is extended until ${formatTime(event.until)}, with a wider collar`, 'warning'];
    case 'indication':
      return [`Indication: ${formatPrice(event.low)} to ${formatPrice(event.high)}`];
    case 'approval':
      return [`${officialOf(event)} approved: ${event.reason}`];
    case 'news':
      return [`News: ${event.headline}`, 'warning'];
    case 'freeze':
      return [`The Pre-Auction Freeze is ${event.on ? 'on' : 'lifted'}`];
    case 'solicitation':
      return [
        event.on ? `Solicitation Period: orders to ${event.side} are wanted` : 'The Solicitation Period has ended',
      ];
    case 'short-sale-period':
      return ['A Short Sale Period has begun', 'warning'];
    case 'cut-off':
      return [CUT_OFFS[event.cutOff]];
    case 'reentry-owed':
      return [
        `Re-entry owed by ${formatTime(event.due)}: ${event.side} ${formatShares(event.qty)}${at(event.price)}`,
        'warning',
      ];
    case 'reentry-met':
      return ['Re-entry made in time', 'good'];
    case 'finding':
      return [`Finding: ${event.message}`, 'warning'];
    default:
      return ofOrder(event);
  }
}

export function officialOf({ official }: { official?: string }): string {
  return official ? `${official}, as Trading Official,` : 'A Trading Official';
}
