import type { AuctionResult, Imbalance } from '../../engine/events.ts';
import { formatPrice, formatShares, formatTime } from '../../engine/format.ts';
import type { Price, Shares } from '../../engine/price.ts';
import type { Scenario } from '../../engine/scenario.ts';
import type { OrderState, Snapshot, SymbolState } from '../../engine/states.ts';
import type { Tally } from './report.ts';
import { printable } from './terminal.ts';

const AUCTIONS = { open: 'Open', reopen: 'Reopening', close: 'Close' };
const MOST_LISTED = 50;

function sharesAt(qty: Shares, price: Price | null): string {
  return price === null ? 'none' : `${formatShares(qty)} at ${formatPrice(price)}`;
}

function imbalanceText({ total, side, paired, reference, clearing }: Imbalance): string {
  const figures = `${side ? `${formatShares(total)} to ${side}` : 'none'}, ${formatShares(paired)} paired`;
  return `${figures} at ${formatPrice(reference)}${clearing === null ? '' : `; clears at ${formatPrice(clearing)}`}`;
}

function auctionText({ by, price, volume, dmmBought, dmmSold }: AuctionResult): string {
  const traded = price === null ? 'no trade' : sharesAt(volume, price);
  const liquidity = dmmBought ? `bought ${formatShares(dmmBought)}` : dmmSold && `sold ${formatShares(dmmSold)}`;
  return `${traded}, by the ${by === 'dmm' ? 'DMM' : 'Exchange'}${liquidity ? `, who ${liquidity}` : ''}`;
}

function symbolLines(state: SymbolState, tally: Tally): string[] {
  const { bid, ask, imbalance, regulatory, band, officialClose, dmmPosition } = state;
  const end = (price: Price | null): string => (price === null ? 'no limit' : formatPrice(price));
  const history = tally.imbalances?.get(state.symbol) ?? [];
  const rows: [label: string, text: string | null][] = [
    ['Last sale', officialClose === null ? formatPrice(state.lastSale) : null],
    ['Quote', (bid ?? ask) && `bid ${sharesAt(state.bidQty, bid)}, offer ${sharesAt(state.askQty, ask)}`],
    ...history.map((event): [string, string] => [formatTime(event.at), imbalanceText(event)]),
    ['Imbalance', imbalance && imbalanceText(imbalance)],
    ['Regulatory', regulatory && `${formatShares(regulatory.qty)} to ${regulatory.side}`],
    ['Band', band && `${end(band.low)} to ${end(band.high)}`],
    ...state.auctions.map((auction): [string, string] => [AUCTIONS[auction.kind], auctionText(auction)]),
    ['Official close', officialClose && formatPrice(officialClose)],
    [
      'DMM position',
      dmmPosition ? `${dmmPosition > 0 ? 'long' : 'short'} ${formatShares(Math.abs(dmmPosition))}` : null,
    ],
  ] as [string, string | null][];
  const lines = rows.filter(([, text]) => text).map(([label, text]) => `  ${label.padEnd(16)}${text}`);
  return ['', `${state.symbol}: ${state.phase}`, ...lines];
}

function ordersLine(orders: OrderState[], { routedAs }: Tally): string {
  const counts = new Map<string, number>();
  for (const { id, status } of orders) {
    const outcome = routedAs.has(id) ? `routed as ${routedAs.get(id)?.toUpperCase()}` : status;
    counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  }
  return `Orders: ${[...counts].map(([outcome, count]) => `${formatShares(count)} ${outcome}`).join(', ') || 'none'}`;
}

function listed(heading: string, items: string[]): string[] {
  const more = items.length > MOST_LISTED ? [`and ${items.length - MOST_LISTED} more, which --json lists`] : [];
  const lines = [...items.slice(0, MOST_LISTED), ...more].map((item) => `  ${item}`);
  return [`${heading}: ${items.length || 'none'}`, ...lines];
}

/** What `run` prints for a person. */
export function summary(scenario: Scenario, snapshot: Snapshot, tally: Tally): string {
  const refused = tally.refused.map(
    ({ step, at, rule, message }) => `${step === null ? formatTime(at) : `step ${step}`}, ${rule}: ${message}`,
  );
  const findings = snapshot.findings.map(
    ({ at, symbol, rule, message }) => `${formatTime(at)} ${symbol}, ${rule}: ${message}`,
  );
  const waiting = snapshot.symbols.some(({ phase }) => phase !== 'closed');
  return [
    scenario.title,
    `${scenario.rulebook}, ${formatTime(scenario.start)} to ${formatTime(snapshot.now)}`,
    ...snapshot.symbols.flatMap((state) => symbolLines(state, tally)),
    '',
    ordersLine(snapshot.orders, tally),
    ...listed('Refused', refused),
    ...listed('Findings', findings),
    ...(waiting ? ['', 'The Closing Auction is still to run. With --dmm auto, the model DMM runs it.'] : []),
  ]
    .map(printable)
    .join('\n');
}
