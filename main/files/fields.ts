import { Decimal } from 'decimal.js';
import * as z from 'zod';
import { formatShares, parseTime } from '../../engine/format.ts';
import { DOLLAR, HIGHEST_PRICE, MOST_SHARES, type Price } from '../../engine/price.ts';
import { remembered } from '../../engine/remembered.ts';
import { END_OF_DAY, SECOND } from '../../engine/time.ts';

type Scalar = string | number;
export type Field<Value> = z.ZodType<Value, Scalar>;

/** A value written as text or a number. `read` gives null unless it is `expected`, which words the error. */
export function field<Value>(expected: string, read: (text: string) => Value | null): Field<Value> {
  return z
    .union([z.string(), z.number()], { error: expected })
    .transform((input, context) => {
      const value = read(typeof input === 'string' ? input.trim() : numberText(input));
      if (value !== null) return value;
      context.issues.push({ code: 'custom', message: expected, input });
      return z.NEVER;
    })
    .describe(expected);
}

/** A fraction is read to 15 digits, as a spreadsheet shows it, so 0.1 + 0.2 from a program means 0.3. */
export function numberText(value: number): string {
  const text = String(value);
  return Number.isInteger(value) || /^.{1,15}$(?<!e-\d+)/.test(text)
    ? text
    : new Decimal(value).toSignificantDigits(15).toFixed();
}

/** A count of $0.0001, which has a fraction only if the text is finer than that. */
function priceUnits(text: string, most: number): Price | null {
  const match = /^\$?(\d{0,12})(?:\.(\d{0,4})(\d*))?$/.exec(text);
  if (!match) return null;
  const [, whole = '', fraction = '', finer = ''] = match;
  const units = Number(whole + fraction.padEnd(4, '0'));
  const excess = /[1-9]/.test(finer) ? Math.min(0.9999, Math.max(0.0001, Number(`0.${finer}`))) : 0;
  return units + excess > 0 && units + excess <= most ? ((units + excess) as Price) : null;
}

function exactPrice(text: string, most: number): Price | null {
  const units = priceUnits(text, most);
  return Number.isInteger(units) ? units : null;
}

const PRICE = `a price above zero and up to ${formatShares(HIGHEST_PRICE / DOLLAR)}`;

export const price = field(`${PRICE}, with at most four decimals`, (text) => exactPrice(text, HIGHEST_PRICE));

/** A price that must be on the tick. One finer than $0.0001 is off it too: that is the engine's to refuse. */
export const limitPrice = field(
  `${PRICE}, such as 10.04`,
  remembered((text) => priceUnits(text, HIGHEST_PRICE)),
);

export const amount = field('an amount in dollars, such as 0.15', (text) =>
  /^0+\.?0*$/.test(text) ? (0 as Price) : exactPrice(text, Number.MAX_SAFE_INTEGER),
);

export function whole(least: number, most: number): Field<number> {
  return field(`a whole number from ${least} to ${formatShares(most)}`, (text) =>
    /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : null,
  );
}

export const shares = whole(1, MOST_SHARES);
export const sharesOrNone = whole(0, MOST_SHARES);

export const time = field('a time of day, such as "15:45:00"', parseTime);

export const duration = field('a number of seconds, up to a day', (text) => {
  const milliseconds = /^\d+(\.\d{1,3})?$/.test(text) ? Math.round(Number(text) * SECOND) : Infinity;
  return milliseconds <= END_OF_DAY ? milliseconds : null;
});

export const percent = field('a percentage from 0 to 100, without its sign', (text) =>
  /^\d+(\.\d+)?$/.test(text) && Number(text) <= 100 ? Number(text) : null,
);

/** Control characters would garble a terminal, and SQLite cannot store half of a surrogate pair. */
export const name = field('a name of 1 to 64 characters on one line', (text) =>
  /^[^\p{Cc}\p{Cs}]{1,64}$/u.test(text) ? text : null,
);

export const prose = field('text of up to 10,000 characters', (text) =>
  text.length <= 10_000 && !/[^\P{Cc}\n\t]/u.test(text) ? text : null,
);

export const flag = z.boolean();
