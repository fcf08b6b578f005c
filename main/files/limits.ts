import { errorAt, type InputError } from './input-error.ts';

export const MEGABYTE = 1024 * 1024;

/** Stated in the docs of each format. */
export const LIMITS = {
  jsonBytes: 256 * MEGABYTE,
  yamlBytes: 16 * MEGABYTE,
  nesting: 32,
  aliases: 10_000,
  aliasedValues: 500_000,
  symbols: 20_000,
  steps: 2_000_000,
  orderFileBytes: 64 * MEGABYTE,
  orderRows: 1_048_576,
  columns: 256,
  headers: 200,
  listedFaults: 1000,
  unpackedSheetBytes: 256 * MEGABYTE,
  unpackedFeedBytes: 65_536 * MEGABYTE,
  feedMessages: 10_000_000,
  packetBytes: MEGABYTE,
  lineBytes: 65_536,
} as const;

export function checkSize(fileName: string, bytes: number, limit: number, kind: string): void {
  if (bytes > limit) throw errorAt(fileName, null, `it is larger than ${limit / MEGABYTE} MB, the limit for ${kind}`);
}

export function tooManyRows(fileName: string): InputError {
  return errorAt(fileName, null, `it has over ${LIMITS.orderRows.toLocaleString('en-US')} rows, the limit`);
}

export function tooDeep(fileName: string): InputError {
  return errorAt(fileName, null, `it is nested more than ${LIMITS.nesting} levels deep`);
}
