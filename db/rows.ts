import { Decimal } from 'decimal.js';
import type { Command } from '../engine/commands.ts';
import type { EngineEvent } from '../engine/events.ts';
import { formatPrice, formatTime, parseTime } from '../engine/format.ts';
import { DOLLAR, type Price } from '../engine/price.ts';
import { remembered } from '../engine/remembered.ts';
import { clock, type Time } from '../engine/time.ts';

/** The columns that commands and events share. `detail` is a JSON object of the other fields. */
export type Cells = [at: string, name: string, symbol: string | null, orderId: string | null, detail: string];

/** Who sent a command: the seat, and the name of whoever held it. */
export interface Sender {
  seat: string;
  person: string;
}

type PriceKey<Item> = Item extends unknown
  ? { [Key in keyof Item]-?: NonNullable<Item[Key]> extends Price ? Key : never }[keyof Item]
  : never;

/** The type checker asks for any price field that is added to a command or an event. */
const PRICES: Record<PriceKey<Command | EngineEvent>, 'price'> = {
  price: 'price',
  discretion: 'price',
  bid: 'price',
  ask: 'price',
  last: 'price',
  low: 'price',
  high: 'price',
  reference: 'price',
  clearing: 'price',
  closingOnly: 'price',
  collarLow: 'price',
  collarHigh: 'price',
  officialClose: 'price',
  workingPrice: 'price',
  displayPrice: 'price',
};
const KINDS = new Map<string, string>([
  ...Object.entries(PRICES),
  ...['until', 'due'].map((key): [string, string] => [key, 'time']),
]);

const priceOf = remembered((text: string) => new Decimal(text).mul(DOLLAR).toNumber());

/** Unlike a time in a scenario, a deadline may fall after midnight. */
function timeOf(text: string): Time {
  const time = parseTime(text);
  if (time !== null) return time;
  const [hours = 0, minutes, seconds, milliseconds = 0] = text.split(/[:.]/).map(Number);
  return clock(hours, minutes, seconds) + milliseconds;
}

let last = { at: 0, text: formatTime(0) };

/** Rows come in time order, and many share an instant. */
function timeText(at: Time): string {
  if (at !== last.at) last = { at, text: formatTime(at) };
  return last.text;
}

export function toCells(item: Command | EngineEvent): Cells {
  const fields = item as unknown as Record<string, unknown>;
  const detail: Record<string, unknown> = {};
  for (const key in fields) {
    if (key === 'at' || key === 'do' || key === 'event' || key === 'symbol' || key === 'id') continue;
    const value = fields[key];
    const kind = typeof value === 'number' ? KINDS.get(key) : undefined;
    detail[key] =
      kind === undefined ? value : kind === 'price' ? formatPrice(value as Price) : formatTime(value as Time);
  }
  const { symbol = null, id = null } = item as { symbol?: string; id?: string | null };
  return [timeText(item.at), 'event' in item ? item.event : item.do, symbol, id, JSON.stringify(detail)];
}

function fromCells([at, name, symbol, id, detail]: Cells, nameKey: 'do' | 'event'): Record<string, unknown> {
  const fields: Record<string, unknown> = { at: timeOf(at) };
  fields[nameKey] = name;
  if (symbol !== null) fields.symbol = symbol;
  if (id !== null || name === 'refused') fields.id = id;
  const rest = JSON.parse(detail) as Record<string, unknown>;
  for (const key in rest) {
    const kind = KINDS.get(key);
    const value = rest[key];
    if (kind === undefined || typeof value !== 'string') fields[key] = value;
    else fields[key] = kind === 'price' ? priceOf(value) : timeOf(value);
  }
  return fields;
}

export function toCommand(cells: Cells): Command {
  return fromCells(cells, 'do') as unknown as Command;
}

export function toEvent(cells: Cells): EngineEvent {
  return fromCells(cells, 'event') as unknown as EngineEvent;
}
