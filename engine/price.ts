/** A count of $0.0001. No binary fraction ever holds a price. */
export type Price = number & { readonly brand: 'Price' };
export type Shares = number;
export type Side = 'buy' | 'sell';

export const SIDES: readonly Side[] = ['buy', 'sell'];
export const DOLLAR = 10_000;
const CENT = 100;

export const LOWEST_PRICE = 1 as Price;
export const HIGHEST_PRICE = (10_000_000 * DOLLAR) as Price;
export const MOST_SHARES: Shares = 100_000_000;

export function cents(count: number): Price {
  return (count * CENT) as Price;
}

export function opposite(side: Side): Side {
  return side === 'buy' ? 'sell' : 'buy';
}

/** Multiplying a price by this makes "better" mean "greater" on both sides. */
export function sign(side: Side): 1 | -1 {
  return side === 'buy' ? 1 : -1;
}

/** Whether `a` is the higher bid, or the lower offer. */
export function isBetter(side: Side, a: Price, b: Price): boolean {
  return side === 'buy' ? a > b : a < b;
}

/** Whether a limit on this side would trade at `price`. */
export function reaches(side: Side, limit: Price, price: Price): boolean {
  return side === 'buy' ? limit >= price : limit <= price;
}

/** The better of two prices, either of which may be missing. */
export function better(side: Side, a: Price | null, b: Price | null): Price | null {
  return a === null || (b !== null && isBetter(side, b, a)) ? b : a;
}

/** A limit, held back to `cap` if it goes beyond it. */
export function noBetterThan(side: Side, limit: Price, cap: Price | null): Price {
  return cap !== null && isBetter(side, limit, cap) ? cap : limit;
}

/** `price` moved by `amount` in the side's aggressive direction. */
export function ahead(side: Side, price: Price, amount: number): Price {
  return (price + sign(side) * amount) as Price;
}

function tickAt(price: number): number {
  return price >= DOLLAR ? CENT : 1;
}

export function isOnTick(price: Price): boolean {
  return price < DOLLAR ? price > 0 : price % CENT === 0;
}

export function isQuantity(qty: Shares): boolean {
  return Number.isInteger(qty) && qty > 0 && qty <= MOST_SHARES;
}

/** The nearest tick, a half going upward. Takes a fraction so that a percentage is rounded only once. */
export function roundToTick(numerator: number, denominator = 1): Price {
  const tick = tickAt(numerator / denominator);
  const ticks = Math.floor((2 * numerator + tick * denominator) / (2 * tick * denominator));
  return Math.max(LOWEST_PRICE, ticks * tick) as Price;
}

export function tickAbove(price: Price): Price {
  return (price - (price % tickAt(price)) + tickAt(price)) as Price;
}

/** Zero below the lowest price. */
export function tickBelow(price: Price): Price {
  return (price - 1 - ((price - 1) % tickAt(price - 1))) as Price;
}

/** The next tick in the side's aggressive direction: up for a buy. */
export function tickAhead(side: Side, price: Price): Price {
  return side === 'buy' ? tickAbove(price) : tickBelow(price);
}

export function tickBehind(side: Side, price: Price): Price {
  return tickAhead(opposite(side), price);
}

/** The limit of an order that would trade at any price. */
export function farthest(side: Side): Price {
  return side === 'buy' ? HIGHEST_PRICE : LOWEST_PRICE;
}

/** `price`, held inside two bounds, either of which may be missing. */
export function clamp(price: Price, low: Price | null, high: Price | null): Price {
  return noBetterThan('sell', noBetterThan('buy', price, high), low);
}

/** The tick that lies `percent`, or `minimum` if that is more, from `price` in the side's aggressive direction. */
export function percentAhead(side: Side, price: Price, percent: number, minimum = 0): Price {
  return roundToTick(100 * price + sign(side) * Math.max(percent * price, 100 * minimum), 100);
}

/** Ticks counted from zero. */
export function tickIndex(price: Price): number {
  return price < DOLLAR ? price : DOLLAR + Math.floor((price - DOLLAR) / CENT);
}

export function fromTickIndex(index: number): Price {
  return (index < DOLLAR ? index : DOLLAR + (index - DOLLAR) * CENT) as Price;
}

/** `count` ticks with `centre` in the middle, highest first. */
export function ticksAround(centre: Price, count: number): Price[] {
  const top = Math.max(count, tickIndex(centre) + Math.floor(count / 2));
  return new Array<number>(count).fill(top).map((_, row) => fromTickIndex(top - row));
}
