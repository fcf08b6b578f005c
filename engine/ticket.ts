import type { OrderType } from './commands.ts';
import type { Instruction } from './exercise.ts';
import { formatPrice, formatShares } from './format.ts';
import { farthest, type Price, type Shares, type Side } from './price.ts';
import type { Time } from './time.ts';

/** What the customer asks for, from `at` on. A pulled ticket asks for no shares. */
export interface TicketTerms {
  at: Time;
  qty: Shares;
  limit: Price | null;
}

/** A ticket as it was dealt, with the changes that are still to come. No seat is shown this. */
export interface DealtTicket {
  id: string;
  customer: string;
  symbol: string;
  side: Side;
  instruction: Instruction;
  /** The most to show on the book at once. */
  display: Shares | null;
  /** The customer has said that it is not firm. */
  mayChange: boolean;
  /** The bell, or the drill's end if that is sooner. */
  due: Time;
  /** Oldest first. The first is its arrival. */
  versions: [TicketTerms, ...TicketTerms[]];
}

/** An order that was entered for a ticket. */
export interface TicketOrder {
  id: string;
  at: Time;
  type: OrderType;
  qty: Shares;
  price: Price | null;
  discretion: Price | null;
  open: Shares;
  filled: Shares;
}

/** A customer's ticket as its broker knows it now: plain data, with the latest terms and nothing still to come. */
export interface CustomerTicket extends DealtTicket, Omit<TicketTerms, 'at'> {
  filled: Shares;
  /** Shares open in its orders. */
  working: Shares;
  /** Of its fills, to $0.0001. */
  average: Price | null;
  /** Oldest first, with the ids that the seat knows them by. */
  orders: TicketOrder[];
}

export const INSTRUCTION_TEXT: Record<Instruction, string> = {
  close: 'Get the close',
  offset: 'In the close, only if the imbalance is on the other side',
  work: 'Work it on the book, before the bell',
  open: 'Get the open',
};

export function instructionText({ instruction, display, mayChange }: DealtTicket): string {
  const most = display === null ? '' : ` Show at most ${formatShares(display)}.`;
  return `${INSTRUCTION_TEXT[instruction]}.${most}${mayChange ? ' The customer is not firm.' : ''}`;
}

/** Where the ticket has not yet arrived, its first terms. */
export function termsAt({ versions }: DealtTicket, at: Time): TicketTerms {
  return versions.findLast((version) => version.at <= at) ?? versions[0];
}

export function termsText({ side, symbol }: DealtTicket, { qty, limit }: Omit<TicketTerms, 'at'>): string {
  const order = `${side === 'buy' ? 'Buy' : 'Sell'} ${formatShares(qty)} ${symbol}`;
  return qty === 0 ? 'Pulled' : `${order}, ${limit === null ? 'no limit' : `limit ${formatPrice(limit)}`}`;
}

/** What the customer said in giving these terms. */
function callText(ticket: DealtTicket, terms: TicketTerms): string {
  const { id, customer, versions } = ticket;
  if (terms.qty === 0) return `${customer} pulls ${id}.`;
  return `${customer} ${terms === versions[0] ? 'sends' : 'changes'} ${id}: ${termsText(ticket, terms)}.`;
}

/** Every call up to `now`, latest first. */
export function callsIn(tickets: DealtTicket[], now: Time): { at: Time; text: string; ticket: DealtTicket }[] {
  return tickets
    .flatMap((ticket) => ticket.versions.map((terms) => ({ at: terms.at, text: callText(ticket, terms), ticket })))
    .filter(({ at }) => at <= now)
    .sort((a, b) => b.at - a.at);
}

/** The instruction that an order of this type most likely serves. */
export function instructionFor(type: OrderType): Instruction {
  if (type === 'closing-io') return 'offset';
  if (type === 'moo' || type === 'loo' || type === 'opening-d') return 'open';
  return type === 'moc' || type === 'loc' || type === 'closing-d' || type === 'oral' ? 'close' : 'work';
}

/** The worst price at which an order can trade in an auction. */
export function reachOf(side: Side, { price, discretion }: Pick<TicketOrder, 'price' | 'discretion'>): Price {
  return discretion ?? price ?? farthest(side);
}

export function total<Item>(items: readonly Item[], amount: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + amount(item), 0);
}
