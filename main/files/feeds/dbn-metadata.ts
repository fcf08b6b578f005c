import { MEGABYTE } from '../limits.ts';
import { Damage } from './feed.ts';
import { textAt } from './records.ts';

const PRELUDE = 8;
const FIXED_FIELDS = 108;
const LONGEST = 64 * MEGABYTE;
const MIXED = 0xffff;
const SYMBOL_LENGTH_V1 = 22;
const BY_INSTRUMENT_ID = 0;

/** By number. */
const SCHEMAS = (
  'mbo mbp-1 mbp-10 tbbo trades ohlcv-1s ohlcv-1m ohlcv-1h ohlcv-1d definition statistics status imbalance ' +
  'ohlcv-eod cmbp-1 cbbo-1s cbbo-1m tcbbo bbo-1s bbo-1m'
).split(' ');

/** From one UTC date up to another, each as yyyymmdd, an instrument's id stands for this symbol. */
export interface Mapping {
  from: number;
  until: number;
  symbol: string;
}

export interface Metadata {
  length: number;
  version: number;
  /** Null for a recording of the live feed, which mixes schemas. */
  schema: string | null;
  symbolLength: number;
  mappings: Map<number, Mapping[]>;
}

export function isDbn(head: Buffer): boolean {
  return head.toString('latin1', 0, 3) === 'DBN' && (head[3] ?? Infinity) < 9;
}

function mappingsOf(bytes: Buffer, symbolLength: number, isById: boolean): Metadata['mappings'] {
  let offset = FIXED_FIELDS;
  const skip = (length: number): number => {
    if (offset + length > bytes.length) throw new Damage('the metadata is shorter than its fields');
    return (offset += length) - length;
  };
  const number = (): number => bytes.readUInt32LE(skip(4));
  const text = (): string => textAt(bytes, skip(symbolLength), symbolLength);
  skip(number());
  // The symbols that were asked for, those found in part, and those not found.
  for (let list = 0; list < 3; list++) skip(number() * symbolLength);
  const mappings: Metadata['mappings'] = new Map();
  for (let symbols = number(); symbols > 0; symbols--) {
    const asked = text();
    for (let intervals = number(); intervals > 0; intervals--) {
      const [from, until, found] = [number(), number(), text()];
      const [id, symbol] = isById ? [Number(asked), found] : [Number(found), asked];
      if (found) mappings.set(id, [...(mappings.get(id) ?? []), { from, until, symbol }]);
    }
  }
  return mappings;
}

/** What leads a DBN file of version 1, 2 or 3; null if it has not all arrived. */
export function readMetadata(bytes: Buffer): Metadata | null {
  if (bytes.length < PRELUDE) return null;
  const [version, length] = [bytes.readUInt8(3), PRELUDE + bytes.readUInt32LE(4)];
  if (version < 1 || version > 3) throw new Damage(`its version is ${version}, not 1 to 3; download it as CSV`);
  if (length < FIXED_FIELDS || length > LONGEST) throw new Damage(`the metadata claims to be ${length} bytes long`);
  if (bytes.length < length) return null;
  const code = bytes.readUInt16LE(24);
  const symbolLength = version === 1 ? SYMBOL_LENGTH_V1 : bytes.readUInt16LE(53);
  const isById = bytes.readUInt8(version === 1 ? 58 : 50) === BY_INSTRUMENT_ID;
  const mappings = mappingsOf(bytes.subarray(0, length), symbolLength, isById);
  const schema = code === MIXED ? null : (SCHEMAS[code] ?? `number ${code}`);
  return { length, version, schema, symbolLength, mappings };
}
