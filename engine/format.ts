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

function twoDigits(count: number): string {
  return `${count < 10 ? '0' : ''}${Math.floor(count)}`;
}

/** HH:MM:SS, with milliseconds where there are any. */
export function formatTime(time: Time): string {
  const whole = `${twoDigits(time / HOUR)}:${twoDigits((time % HOUR) / MINUTE)}:${twoDigits((time % MINUTE) / SECOND)}`;
  return time % SECOND === 0 ? whole : `${whole}.${String(time % SECOND).padStart(3, '0')}`;
}

/** Reads H:MM, H:MM:SS or H:MM:SS.fff. Digits past the millisecond are dropped. */
export function parseTime(text: string): Time | null {
  const match = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)?$/.exec(text.trim());
  if (!match) return null;
  const [, hours, minutes, seconds = '0', fraction = ''] = match;
  return clock(Number(hours), Number(minutes), Number(seconds)) + Number(fraction.padEnd(3, '0').slice(0, 3));
}
