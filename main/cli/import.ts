import { lstatSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { identity, isSameFile } from '../../db/identity.ts';
import { putInPlace } from '../../db/rename.ts';
import { formatTime, parseTime } from '../../engine/format.ts';
import { type RulebookName, RULEBOOKS } from '../../engine/rulebook.ts';
import { clock, type Time } from '../../engine/time.ts';
import { readCapture, rebuildScenario } from '../files/capture.ts';
import { errorAt } from '../files/input-error.ts';
import { measureMatch } from '../files/rebuild/match.ts';
import { measureVolume } from '../files/rebuild/volume.ts';
import { scenarioText } from '../files/write.ts';
import { type ImportReport, reportLines } from './import-report.ts';
import { printable, withProgress } from './terminal.ts';

interface ImportOptions {
  out: string;
  symbol?: string[];
  rulebook: RulebookName;
  close?: Time;
  json?: boolean;
}

const WRITE_FAILURES: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'this is a folder, not a file',
  EBUSY: 'it is open in another program; close it there',
  ENOSPC: 'the disk is full',
};
/** Under such a name a scenario would not open again, and might replace someone's data. */
const OTHER_KINDS = /\.(bellpost|csv|tsv|xlsx|pcap|pcapng|dbn|gz|zst)$/i;
const EARLIEST_CLOSE = clock(10);

/** A failure leaves what was there before. A device, a pipe or a link is written to, never replaced. */
function writeWhole(path: string, text: string): void {
  const draft = identity(path) && !lstatSync(path).isFile() ? path : `${path}.${process.pid}.part`;
  try {
    writeFileSync(draft, text);
    if (draft !== path) putInPlace(draft, path);
  } catch (error) {
    if (draft !== path && identity(draft)) rmSync(draft);
    throw errorAt(path, null, WRITE_FAILURES[(error as NodeJS.ErrnoException).code ?? ''] ?? 'it cannot be written');
  }
}

async function importFeed(path: string, { out, symbol = [], rulebook, close, json }: ImportOptions): Promise<void> {
  if (isSameFile(out, path)) throw errorAt(out, null, 'this is the feed; choose another --out');
  if (OTHER_KINDS.test(out)) throw errorAt(out, null, 'import writes a scenario, whose name ends in .yaml or .json');
  const feed = await withProgress(`Reading ${printable(basename(path))}`, (job) => readCapture(path, job));
  const { scenario, document } = await withProgress('Rebuilding orders', (job) =>
    rebuildScenario(feed, { symbols: symbol, rulebook, close }, job),
  );
  const holds = (kind: 'closing' | 'book'): boolean =>
    scenario.symbols.some(({ symbol: name }) => feed.of(name)[kind].length > 0);
  const report: ImportReport = {
    out,
    rulebook,
    symbols: scenario.symbols.length,
    steps: scenario.script.length,
    close: formatTime(scenario.close),
    skippedPackets: feed.skippedPackets,
    match: holds('closing')
      ? await withProgress('Checking the figures', (job) => measureMatch(feed, scenario, job))
      : null,
    volume: holds('book')
      ? await withProgress('Checking the trades', (job) => measureVolume(feed, scenario, job))
      : null,
  };
  writeWhole(out, scenarioText(document, out));
  console.log(json ? JSON.stringify(report, null, 2) : reportLines(report).map(printable).join('\n'));
}

function parseClose(text: string): Time {
  const time = parseTime(text);
  if (time !== null && time >= EARLIEST_CLOSE) return time;
  throw new InvalidArgumentError('Give a time from 10:00 on, Eastern, on the 24-hour clock, such as 13:00.');
}

function addSymbols(list: string, before: string[] = []): string[] {
  return [...before, ...list.trim().split(/\s*,\s*/)];
}

export function addImport(program: Command): void {
  const rulebook = new Option('--rulebook <name>', 'use only steps that this rulebook accepts');
  program
    .command('import')
    .description(
      'make a scenario from market data: pcap, pcapng, NYSE TAQ, Databento (DBN, CSV) or LOBSTER; also as .gz or .zst',
    )
    .argument('<feed>')
    .requiredOption('--out <file>', 'the scenario to write, as .yaml or .json')
    .option('--symbol <symbol>', 'only this symbol; repeat it, or put commas between', addSymbols)
    .addOption(rulebook.choices(Object.keys(RULEBOOKS)).default('nyse-filed'))
    .option('--close <time>', "the bell, in place of the feed's or that of NYSE's calendar", parseClose)
    .option('--json', 'print the report as JSON')
    .action(importFeed);
}
