/** Builds Databento's DBN, byte by byte, from made-up figures. Times are Eastern, on 17 July 2025. */

import type { Figures } from './packets.ts';

const nanos = (time: string) => BigInt(Date.parse(`2025-07-17T${time}-04:00`)) * 1_000_000n;
const nanodollars = (dollars: number) => (dollars ? BigInt(Math.round(dollars * 1e9)) : 2n ** 63n - 1n);
const text = (value: string, length: number) => Buffer.from(value.padEnd(length, '\0'), 'latin1');
const words = (...values: number[]) => Buffer.from(new Uint32Array(values).buffer);

function record(type: number, length: number, at: string, instrument = 1) {
  const bytes = Buffer.alloc(length);
  bytes.set([length / 4, type, 2]);
  bytes.writeUInt32LE(instrument, 4);
  bytes.writeBigUInt64LE(nanos(at), 8);
  return bytes;
}

/** A time, action, side, price, size and id, and perhaps an instrument. */
export function mboRecord(row: string) {
  const [at = '', action, side, price, size, id = 0, instrument = 1] = row.split(' ');
  const bytes = record(0xa0, 56, at, Number(instrument));
  bytes.writeBigUInt64LE(BigInt(id), 16);
  bytes.writeBigInt64LE(nanodollars(Number(price)), 24);
  bytes.writeUInt32LE(Number(size), 32);
  bytes.write(`${action}${side}`, 38);
  return bytes;
}

export function imbalanceRecord({ at, reference, paired, total, side, clearing }: Figures) {
  const bytes = record(0x14, 112, at);
  bytes.writeBigInt64LE(nanodollars(reference), 24);
  bytes.writeBigInt64LE(nanodollars(clearing), 40);
  bytes.set(words(paired, total), 88);
  bytes.write(`C${side === 'S' ? 'A' : side}`, 104);
  return bytes;
}

export function statusRecord(at: string, action: number) {
  return record(0x12, 40, at).fill(action, 24, 25);
}

export function mappingRecord(symbol: string) {
  const bytes = record(0x16, 176, '04:00:00');
  bytes.write(symbol, 89);
  return bytes;
}

/** The symbols are instruments 1, 2 and so on; on the day before, they were others. */
export function dbn(records: Buffer[], { version = 3, schema = 0, symbols = ['QRS'] } = {}) {
  const length = version === 1 ? 22 : 71;
  const fixed = text('XNYS.PILLAR', 100);
  fixed.writeUInt16LE(schema, 16);
  fixed.set(version === 1 ? [1] : [1, 0, 0, length], version === 1 ? 50 : 42);
  const mappings = symbols.flatMap((symbol, index) => [
    ...[text(symbol, length), words(2)],
    ...[words(20250716, 20250717), text(String(symbols.length - index), length)],
    ...[words(20250717, 20250718), text(String(index + 1), length)],
  ]);
  const asked = symbols.map((symbol) => text(symbol, length));
  const body = Buffer.concat([fixed, words(0, symbols.length), ...asked, words(0, 0, symbols.length), ...mappings]);
  return Buffer.concat([Buffer.from('DBN'), Buffer.from([version]), words(body.length), body, ...records]);
}
