import { statSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename, parse } from 'node:path';
import { isMarketData } from './capture.ts';
import { errorAt, quoted, readFailure, type Source } from './input-error.ts';
import type { Job } from './job.ts';
import { checkSize, LIMITS } from './limits.ts';
import { loadDocument, type LoadedScenario } from './load.ts';
import { checkSaid, isFixLog, isOrderFile, type OrderFile, readOrders } from './orders/order-file.ts';
import { orderScenario } from './orders/to-scenario.ts';
import { otherKind } from './other-kinds.ts';
import { applyOverrides, checkOverrides, isRecord, type Overrides } from './overrides.ts';
import { parseSource } from './source.ts';
import { decodeText } from './text.ts';

export { InputError } from './input-error.ts';
export type { LoadedScenario } from './load.ts';
export type { Overrides } from './overrides.ts';
export type { ScenarioDocument } from './scenario-schema.ts';

/** A scenario's clock has 24 hours, but whoever writes 3:45 for 03:45 has probably forgotten that. */
function earlyTimeNotes(data: Record<string, unknown>, lineOf: Source['lineOf'], fileName: string): string[] {
  const [first] = Array.isArray(data.script) ? (data.script as unknown[]) : [];
  const times = [
    { path: ['start'], text: data.start },
    { path: ['close'], text: data.close },
    { path: ['script', 0, 'at'], text: isRecord(first) && first.at },
  ];
  return times
    .filter(({ text }) => typeof text === 'string' && /^[1-6]:/.test(text))
    .map(
      ({ path, text }) =>
        errorAt(fileName, lineOf(path), `${quoted(text)} is read as morning, on the 24-hour clock`).message,
    );
}

/** Reads YAML or JSON. Throws an InputError that names the line of the first problem. */
export function parseScenario(text: string, fileName: string, overrides: Overrides = {}): LoadedScenario {
  checkOverrides(overrides);
  const { data, lineOf } = parseSource(text, fileName);
  if (data === null) throw errorAt(fileName, null, 'the file is empty');
  if (!isRecord(data)) throw errorAt(fileName, null, 'this is not a scenario, which has "symbols" and a "script"');
  if (typeof data.format === 'number' && data.format > 1)
    throw errorAt(
      fileName,
      lineOf(['format']),
      `format ${data.format} needs a newer Bellpost; this one reads format 1`,
    );
  data.title ??= parse(fileName).name;
  applyOverrides(data, overrides);
  const loaded = loadDocument(data);
  if (!Array.isArray(loaded)) return { ...loaded, notes: earlyTimeNotes(data, lineOf, fileName) };
  const [{ path, message } = { path: [], message: 'this is not a scenario' }] = loaded;
  throw errorAt(fileName, lineOf(path), message);
}

async function readBytes(path: string): Promise<Buffer> {
  try {
    checkSize(basename(path), (await stat(path)).size, LIMITS.jsonBytes, 'a scenario');
    return await readFile(path);
  } catch (error) {
    throw readFailure(path, error);
  }
}

/** A scenario, ready to start; or an order file, which may yet have faults or lack its prior closes. */
export async function readInput(path: string, overrides: Overrides, job: Job): Promise<LoadedScenario | OrderFile> {
  const fileName = basename(path);
  if (/\.(gz|zst)$/i.test(fileName))
    throw errorAt(fileName, null, 'unpack it, or if it is market data, make a scenario of it with "bellpost import"');
  if (/\.bellpost$/i.test(fileName))
    throw errorAt(fileName, null, 'this is a session; open it in the console, or use "bellpost verify" or "export"');
  // A pipe can be read only once.
  if (
    !/\.(ya?ml|json)$/i.test(fileName) &&
    statSync(path, { throwIfNoEntry: false })?.isFile() &&
    (await isMarketData(path))
  )
    throw errorAt(fileName, null, 'this is market data; make a scenario of it with "bellpost import"');
  const bytes = await readBytes(path);
  if (isFixLog(bytes, fileName, overrides.columns)) return readOrders(bytes, fileName, job, overrides.columns);
  const kind = otherKind(bytes);
  if (kind) throw errorAt(fileName, null, kind);
  if (isOrderFile(bytes, fileName, overrides.columns)) return readOrders(bytes, fileName, job, overrides.columns);
  return parseScenario(decodeText(bytes, fileName), fileName, overrides);
}

/** Reads a scenario file or an order file. */
export async function readScenario(path: string, overrides: Overrides = {}, job: Job = {}): Promise<LoadedScenario> {
  const input = await readInput(path, overrides, job);
  if (!('faults' in input)) {
    if (overrides.columns)
      throw errorAt(basename(path), null, 'this is a scenario, and only an order file has columns');
    return input;
  }
  checkSaid(input, overrides.columns);
  return orderScenario(input, overrides);
}
