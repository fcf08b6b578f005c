import type { Carried } from '../../engine/drill/grading/record.ts';

/** Bogousslavsky and Muravyev, US stocks of 2010 to 2018, at second hand. */
export const REVERSAL = 0.85;
/** The standard deviation of a night's move. It is our assumption, the same for every symbol. */
export const NIGHT = 0.01;

/** The value that this part of all draws lies below, in a Laplace distribution with a standard deviation of 1. */
function laplace(part: number): number {
  return (part < 0.5 ? Math.log(2 * part) : -Math.log(2 * (1 - part))) / Math.SQRT2;
}

/** In dollars: the gain by the next open that this part of all nights would fall short of. */
export function gainAt(part: number, { position, price, midpoint }: Carried): number {
  const reversal = position * REVERSAL * ((midpoint ?? price) - price);
  return Math.round((reversal + Math.abs(position) * price * NIGHT * laplace(part)) / 10_000);
}
