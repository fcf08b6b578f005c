import { Decimal } from 'decimal.js';
import { DOLLAR, HIGHEST_PRICE, type Price, type Shares } from './price.ts';
import { remembered } from './remembered.ts';
import { clock, HOUR, MINUTE, SECOND, type Time } from './time.ts';

/** Dollars, as an exact decimal string. */
export type Money = string;

export function dollars(price: Price): Decimal {
  return new Decimal(price).div(DOLLAR);
}

/** A count of $0.0001, which may be too large for a number. */
export function moneyOf(units: bigint): Money {
  return new Decimal(`${units}e-4`).toFixed();
}

/** Two decimals, or as many more as the price needs. */
export const formatPrice = remembered((price: Price): string => {
  const value = dollars(price);
  return value.toFixed(Math.max(2, value.decimalPlaces()));
});

/** Null unless the text is a positive decimal that is a whole count of $0.0001, up to the highest price. */
export function parsePrice(text: string): Price | null {
  if (!/^(\d+\.?\d*|\.\d+)$/.test(text.trim())) return null;
  const units = new Decimal(text.trim()).mul(DOLLAR);
  return units.isInteger() && units.gt(0) && units.lte(HIGHEST_PRICE) ? (units.toNumber() as Price) : null;
}

function grouped(digits: string): string {
  return digits.replace(/\B(?=(\d{3})+$)/g, ',');
}

export function formatShares(shares: Shares): string {
  return grouped(String(shares));
}

export function formatMoney(money: Money): string {
  const value = new Decimal(money).toDecimalPlaces(2);
  const [whole = '', fraction = ''] = value.abs().toFixed(2).split('.');
  return `${value.lt(0) ? '-' : ''}$${grouped(whole)}.${fraction}`;
}

const padded = (length: number): string[] =>
  Array.from({ length: 10 ** length }, (_, count) => String(count).padStart(length, '0'));
const [TWO_DIGITS, THREE_DIGITS] = [padded(2), padded(3)];

/** HH:MM:SS, with milliseconds where there are any. */
export function formatTime(time: Time): string {
  const seconds = Math.floor(time / SECOND);
  const minutes = Math.floor(time / MINUTE);
  const hours = Math.floor(time / HOUR);
  const whole = `${TWO_DIGITS[hours] ?? hours}:${TWO_DIGITS[minutes - 60 * hours]}:${TWO_DIGITS[seconds - 60 * minutes]}`;
  const milliseconds = time - seconds * SECOND;
  return milliseconds === 0 ? whole : `${whole}.${THREE_DIGITS[Math.floor(milliseconds)]}`;
}

const TIME = /^([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/;

/** A missing digit is a zero. */
function digitsAt(text: string, from: number, count: number): number {
  let value = 0;
  for (let at = from; at < from + count; at++) value = 10 * value + (at < text.length ? text.charCodeAt(at) & 15 : 0);
  return value;
}

/** Reads H:MM, H:MM:SS or H:MM:SS.fff. Digits past the millisecond are dropped. */
export function parseTime(written: string): Time | null {
  const text = written.trim();
  if (!TIME.test(text)) return null;
  const colon = text[1] === ':' ? 1 : 2;
  const whole = clock(digitsAt(text, 0, colon), digitsAt(text, colon + 1, 2), digitsAt(text, colon + 4, 2));
  return whole + digitsAt(text, colon + 7, 3);
}
