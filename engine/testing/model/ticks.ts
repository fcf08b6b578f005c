// The models' own arithmetic. They share no code with the engine, so that they cannot share a mistake.
export type Side = 'buy' | 'sell';

export const SIDES: Side[] = ['buy', 'sell'];
export const other = (side: Side): Side => (side === 'buy' ? 'sell' : 'buy');
export const beats = (side: Side, a: number, b: number) => (side === 'buy' ? a > b : a < b);
export const meets = (side: Side, a: number, b: number) => a === b || beats(side, a, b);
export const sum = (items: { qty: number }[]) => items.reduce((total, { qty }) => total + qty, 0);
export const byTime = <T extends { time: number }>(items: T[]) => items.toSorted((a, b) => a.time - b.time);

/** One tick up for a buy, down for a sell. */
export function step(side: Side, price: number): number {
  if (side === 'buy') return price + (price >= 10_000 ? 100 : 1);
  return price - (price > 10_000 ? 100 : 1);
}

export function nearestTick(price: number): number {
  return Math.max(1, price >= 10_000 ? Math.round(price / 100) * 100 : Math.round(price));
}

export function ticksBetween(low: number, high: number): number[] {
  const ticks = [];
  for (let price = low; price <= high; price = step('buy', price)) ticks.push(price);
  return ticks;
}
