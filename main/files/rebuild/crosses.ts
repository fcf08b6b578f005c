import { type Price, reaches, type Shares, type Side, SIDES } from '../../../engine/price.ts';
import { SECOND, type Time } from '../../../engine/time.ts';
import type { BookMessage, Fill, Named, Trade } from '../feeds/book-message.ts';

/** The messages of one cross come this close together, in milliseconds. LOBSTER's summary of it may lag. */
const LONGEST_GAP = 10;
/** Nasdaq's opening cross falls this soon after 9:30. */
const OPENING_PRINT_WITHIN = 2 * SECOND;
/** A cross and the end of its halt are reported this close together. */
export const REOPENING_WITHIN = 5 * SECOND;

/** An auction on the source market. */
export interface Cross {
  at: Time;
  venue: number;
  price: Price;
  qty: Shares;
  /** The displayed orders that traded in it, as far as the feed names them. */
  fills: Named[];
  /** The messages that it stands for, the earliest first. */
  parts: BookMessage[];
  /** The add from which those orders locked or crossed, so that the market cannot have been trading. */
  crossedBy: BookMessage | undefined;
}

type Add = BookMessage & Named;
type Reduce = Extract<BookMessage, { kind: 'reduce' }>;

/** One venue's executions at one price, with no new order between them. */
interface Run {
  venue: number;
  price: Price | null;
  last: Time;
  fills: Fill[];
  trades: Trade[];
  reduces: Reduce[];
  /** The adds of the orders that it names. */
  adds: Map<string, Add>;
}

function sharesOn(side: Side, fills: Named[]): Shares {
  return fills.reduce((sum, fill) => sum + (fill.side === side ? fill.qty : 0), 0);
}

function isTwoSided(fills: Named[]): boolean {
  return SIDES.every((side) => sharesOn(side, fills) > 0);
}

function* runsOf(messages: BookMessage[]): Generator<Run> {
  const runs = new Map<number, Run>();
  const adds = new Map<string, Add>();
  for (const message of messages) {
    const { kind, venue, at } = message;
    if (kind === 'halt' || kind === 'resume') continue;
    let run = runs.get(venue);
    const isLate = at - (run?.last ?? at) > (kind === 'cross' ? SECOND : LONGEST_GAP);
    const isNew = kind === 'add' || (kind === 'modify' && adds.get(message.id)?.price !== message.price);
    const isTaken = kind === 'fill' && message.isTaken;
    const price = kind !== 'modify' && 'price' in message ? message.price : null;
    if (run && (isNew || isTaken || isLate || (price && run.price && price !== run.price))) {
      if (run.price) yield run;
      runs.delete(venue);
      run = undefined;
    }
    if (isNew) adds.set(message.id, message);
    if (isNew || isTaken || (price === null && kind !== 'reduce')) continue;
    if (!run) runs.set(venue, (run = { venue, price, last: at, fills: [], trades: [], reduces: [], adds: new Map() }));
    run.price ??= price;
    run.last = at;
    if (kind === 'fill') run.fills.push(message);
    if (kind === 'reduce') run.reduces.push(message);
    if ('hidden' in message) run.trades.push(message);
    const add = 'id' in message && adds.get(message.id);
    if (add) run.adds.set(add.id, add);
  }
  yield* [...runs.values()].filter(({ price }) => price);
}

/** Some feeds report the orders in a cross as cancelled. Orders on both sides that reach one price cannot be that. */
function cancelledInCross({ reduces, adds }: Run, price: Price): Named[] {
  const fills = reduces.flatMap(({ id, qty }) => {
    const add = adds.get(id);
    return add && reaches(add.side, add.price, price) ? [{ ...add, qty: Math.min(qty, add.qty) }] : [];
  });
  return isTwoSided(fills) ? fills : [];
}

function crossOf(run: Run, price: Price, print: Trade | undefined, fills: Named[]): Cross {
  const named = new Set(fills.map(({ id }) => id));
  // A cross's own report sums up the hidden executions in it.
  const trades = print?.kind === 'print' && fills.length === 0 ? [print] : run.trades;
  const cancels = run.fills.length > 0 ? [] : run.reduces.filter(({ id }) => named.has(id));
  const parts = [...trades, ...(fills === run.fills ? run.fills : cancels)].sort((a, b) => a.at - b.at);
  const adds = [...run.adds.values()].filter(({ id }) => named.has(id)).sort((a, b) => a.at - b.at);
  const crossedBy = adds.find(({ side }) => side !== adds[0]?.side);
  const qty = Math.max(print?.qty ?? 0, ...SIDES.map((side) => sharesOn(side, fills)));
  return { at: parts[0]?.at ?? run.last, venue: run.venue, price, qty, fills, parts, crossedBy };
}

function largest(trades: Trade[]): Trade | undefined {
  return trades.reduce<Trade | undefined>((most, trade) => (most && most.qty >= trade.qty ? most : trade), undefined);
}

/**
 * A symbol's crosses. LOBSTER marks them. Databento prints them as it does hidden trades, so there a cross is a print
 * that fills both sides, or the largest where an auction was due: at the open, or as a halt ends.
 */
export function crossesOf(messages: BookMessage[], open: Time): Cross[] {
  const prints = messages.filter((message): message is Trade => message.kind === 'print');
  const isDue = (from: Time, to: Time): Trade | undefined => largest(prints.filter(({ at }) => at >= from && at <= to));
  const statuses = messages.filter(({ kind }) => kind === 'halt' || kind === 'resume');
  const ends = statuses.filter(({ kind }, index) => kind === 'resume' && statuses[index - 1]?.kind === 'halt');
  const due = new Set(ends.map(({ at }) => isDue(at - REOPENING_WITHIN, at + REOPENING_WITHIN)));
  if ((messages[0]?.at ?? open) < open) due.add(isDue(open, open + OPENING_PRINT_WITHIN));
  const crosses: Cross[] = [];
  for (const run of runsOf(messages)) {
    const price = run.price as Price;
    const print = largest(run.trades.filter(({ kind }) => kind !== 'hidden'));
    const fills = run.fills.length > 0 ? run.fills : print ? cancelledInCross(run, price) : [];
    const isCertain = print && (print.kind === 'cross' || due.has(print));
    if (!isCertain && !isTwoSided(fills)) continue;
    const cross = crossOf(run, price, print, fills);
    if (print || cross.crossedBy) crosses.push(cross);
  }
  return crosses.sort((a, b) => a.at - b.at);
}
