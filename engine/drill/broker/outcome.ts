import type { Engine } from '../../engine.ts';
import { moneyOf, type Money } from '../../format.ts';
import { isBetter, reaches, sign, type Price, type Shares } from '../../price.ts';
import type { Account, TicketFill } from './account.ts';
import { instructionFor, reachOf, total, type CustomerTicket, type TicketOrder } from '../../ticket.ts';

/** What became of a ticket. */
export interface TicketOutcome extends CustomerTicket {
  fills: TicketFill[];
  /** What the broker had to answer for: nothing if it was pulled, came too late, or was rightly kept out. */
  owed: Shares;
  /** Shares that did not trade, though their order did all that the ticket allowed. */
  excused: Shares;
  /** Shares of a ticket for the book that were left to the auction. */
  late: Shares;
  /** Shares that had no order which could serve, as the last chance passed. */
  unworked: Shares;
  /** The Official Closing Price. Before there is one, the open for a ticket that asked for it, or the last sale. */
  benchmark: Price;
  /** Paid over the benchmark. Negative for a gain. */
  cost: Money;
  basisPoints: number;
  /** Of those, what the broker could help. */
  chargedPoints: number;
  broken: string[];
}

export function outcomeOf(account: Account, engine: Engine): TicketOutcome {
  const view = account.view(engine.now);
  const { symbol, side, instruction, filled } = view;
  const { fills, standing } = account;
  const { day, book } = engine.security(symbol);
  const isOnBook = instruction === 'work';
  const binding = account.binding(standing?.at ?? engine.now);
  const price = standing ? standing.price : book.lastSale;
  const stood = (standing?.orders ?? account.orders).filter(({ type, open }) => {
    const serves = instructionFor(type);
    if (open === 0 || (serves === 'offset' && instruction !== 'offset')) return false;
    return isOnBook ? serves === 'work' : serves === 'work' || (serves === 'open') === (instruction === 'open');
  });

  const didAll = (order: TicketOrder): boolean => {
    const reach = reachOf(side, order);
    const isAtLimit = binding.some(({ limit }) => limit !== null && reaches(side, reach, limit));
    // A peg stays at the quote, so its limit tells only once the market has passed it.
    if (isOnBook) return isAtLimit && (order.type !== 'peg' || price === null || !isBetter(side, reach, price));
    return standing !== null && (isAtLimit || price === null || reaches(side, reach, price));
  };
  const isKeptOut = instruction === 'offset' && standing !== null && !account.isOffsetting;
  const asked = Math.min(...binding.map(({ qty }) => qty));
  const inAuction = total(fills, (fill) => (fill.inAuction ? fill.qty : 0));
  const represented = total(stood.filter(didAll), ({ open }) => open);
  const owed = isKeptOut || account.cameTooLate ? Math.min(asked, Math.max(filled, represented)) : asked;
  const left = Math.max(0, owed - filled);
  const unfilled = (orders: TicketOrder[]): Shares =>
    total(
      orders,
      ({ id, open, filled: before }) => open + before - (view.orders.find((order) => order.id === id)?.filled ?? 0),
    );

  const benchmark = (instruction === 'open' ? standing?.price : day.officialClose) ?? book.lastSale;
  const over = (mark: (fill: TicketFill) => Price): number =>
    total(fills, (fill) => sign(side) * (fill.price - mark(fill)) * fill.qty);
  const points = (amount: number): number => filled && Math.round((100_000 * amount) / (filled * benchmark)) / 10 + 0;
  const cost = over(() => benchmark);
  return {
    ...view,
    fills,
    owed,
    excused: Math.min(left, unfilled(stood.filter(didAll))),
    late: isOnBook ? Math.max(0, Math.min(inAuction, owed - (filled - inAuction)) - represented) : 0,
    unworked: Math.max(0, left - unfilled(stood)),
    benchmark,
    cost: moneyOf(BigInt(cost)),
    basisPoints: points(cost),
    // Whoever must trade before the bell cannot help where the price goes afterwards.
    chargedPoints: points(
      isOnBook
        ? Math.min(
            cost,
            over(({ market, inAuction }) => (inAuction ? benchmark : market)),
          )
        : cost,
    ),
    broken: [...account.breaches.values()].map(({ message }) => message),
  };
}
