import type { Price } from '../../engine/price.ts';

/** Where a ladder stands. */
export interface Frame {
  /** The price of its first row. */
  top: Price | null;
  current: Price | null;
  /** The person has turned the wheel, and may look wherever they like. */
  wheeled: boolean;
}

/** How far the centre may wander before a ladder with no current price follows it. */
const SLACK_ROWS = 2;

/** The index of the first row to draw. Prices keep their place on the screen for as long as they can. */
export function firstRow(prices: Price[], fit: number, frame: Frame, centre: Price | undefined): number {
  const indexOf = (price: Price | null | undefined): number => (price ? prices.indexOf(price) : -1);
  const [held, current] = [indexOf(frame.top), indexOf(frame.current)];
  const around = (index: number): number => index - Math.floor(fit / 2);
  const centred = around(Math.max(0, indexOf(centre)));
  const serves = (first: number): boolean =>
    current < 0 ? Math.abs(first - centred) <= SLACK_ROWS : current > first && current < first + fit - 1;
  const first = held >= 0 && (frame.wheeled || serves(held)) ? held : serves(centred) ? centred : around(current);
  return Math.max(0, Math.min(first, prices.length - fit));
}
