import { lstatSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { formatShares } from '../../engine/format.ts';
import { type RulebookName, RULEBOOKS } from '../../engine/rulebook.ts';
import { readCapture, rebuildScenario } from '../files/capture.ts';
import { errorAt } from '../files/input-error.ts';
import type { Job } from '../files/job.ts';
import { type Match, measureMatch } from '../files/rebuild/match.ts';
import { scenarioText } from '../files/write.ts';
import { printable } from './terminal.ts';

interface ImportOptions {
  out: string;
  symbol?: string[];
  rulebook: RulebookName;
  json?: boolean;
}

const WRITE_FAILURES: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'this is a folder, not a file',
  ENOSPC: 'the disk is full',
};
/** Under such a name a scenario would not open again, and might replace someone's data. */
const OTHER_KINDS = /\.(bellpost|csv|tsv|xlsx|pcap|pcapng|gz)$/i;
/** In a log, a line for each tenth of a slow stage stands in for the line that a terminal redraws. */
const LOGGED_AFTER_MS = 5000;

async function withProgress<Result>(label: string, work: (job: Job) => Promise<Result>): Promise<Result> {
  const { stderr } = process;
  const began = performance.now();
  let shown = -1;
  const onProgress = (done: number): void => {
    const percent = stderr.isTTY ? Math.floor(done * 100) : Math.floor(done * 10) * 10;
    if (percent === shown || (!stderr.isTTY && performance.now() - began < LOGGED_AFTER_MS)) return;
    shown = percent;
    stderr.write(stderr.isTTY ? `\r${label}: ${percent}%` : `${label}: ${percent}%\n`);
  };
  try {
    return await work({ onProgress });
  } finally {
    if (stderr.isTTY) stderr.write('\r\x1b[K');
  }
}

function identity(path: string): string | null {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return null;
  }
}

/** A failure leaves what was there before. A device, a pipe or a link is written to, never replaced. */
function writeWhole(path: string, text: string): void {
  const draft = identity(path) && !lstatSync(path).isFile() ? path : `${path}.${process.pid}.part`;
  try {
    writeFileSync(draft, text);
    if (draft !== path) renameSync(draft, path);
  } catch (error) {
    if (draft !== path && identity(draft)) rmSync(draft);
    throw errorAt(path, null, WRITE_FAILURES[(error as NodeJS.ErrnoException).code ?? ''] ?? 'it cannot be written');
  }
}

function counted(count: number, noun: string): string {
  return `${formatShares(count)} ${noun}${count === 1 ? '' : 's'}`;
}

function matchLines({ messages, matched, symbols, wrongAtBell, refused }: Match, rulebook: RulebookName): string[] {
  const share = messages > 0 ? ` (${(Math.floor((1000 * matched) / messages) / 10).toFixed(1)}%)` : '';
  const tally = `${formatShares(matched)} of ${counted(messages, 'closing message')}${share}`;
  const wrong = wrongAtBell.length > 0 ? `; not for ${wrongAtBell.join(', ')}` : '';
  return [
    'The feed holds no orders: these are rebuilt so that our engine publishes its figures.',
    `Matched ${tally} within a second, under ${rulebook}.`,
    `The last message stands at the bell for ${symbols - wrongAtBell.length} of ${counted(symbols, 'symbol')}${wrong}.`,
    ...(refused > 0 ? [`The rulebook refuses ${counted(refused, 'step')}.`] : []),
  ];
}

async function importFeed(path: string, { out, symbol = [], rulebook, json }: ImportOptions): Promise<void> {
  if (identity(out) && identity(out) === identity(path))
    throw errorAt(out, null, 'this is the feed; choose another --out');
  if (OTHER_KINDS.test(out)) throw errorAt(out, null, 'import writes a scenario, whose name ends in .yaml or .json');
  const feed = await withProgress(`Reading ${printable(basename(path))}`, (job) => readCapture(path, job));
  const { scenario, document } = await withProgress('Rebuilding orders', (job) =>
    rebuildScenario(feed, { symbols: symbol, rulebook }, job),
  );
  const hasClosing = scenario.symbols.some(({ symbol: name }) => feed.of(name).closing.length > 0);
  const match = hasClosing
    ? await withProgress('Checking the figures', (job) => measureMatch(feed, scenario, job))
    : null;
  writeWhole(out, scenarioText(document, out));
  const [symbols, steps] = [scenario.symbols.length, scenario.script.length];
  if (json) return console.log(JSON.stringify({ out, rulebook, symbols, steps, match }, null, 2));
  const wrote = `Wrote ${out}: ${counted(symbols, 'symbol')} and ${counted(steps, 'step')}, up to the bell.`;
  console.log([wrote, ...(match ? matchLines(match, rulebook) : [])].map(printable).join('\n'));
}

function addSymbols(list: string, before: string[] = []): string[] {
  return [...before, ...list.trim().split(/\s*,\s*/)];
}

export function addImport(program: Command): void {
  const rulebook = new Option('--rulebook <name>', 'use only steps that this rulebook accepts');
  program
    .command('import')
    .description('make a scenario from market data: pcap, pcapng, NYSE TAQ, Databento or LOBSTER, gzipped or not')
    .argument('<feed>')
    .requiredOption('--out <file>', 'the scenario to write, as .yaml or .json')
    .option('--symbol <symbol>', 'only this symbol; repeat it, or put commas between', addSymbols)
    .addOption(rulebook.choices(Object.keys(RULEBOOKS)).default('nyse-filed'))
    .option('--json', 'print the report as JSON')
    .action(importFeed);
}
