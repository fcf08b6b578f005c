import { basename } from 'node:path';
import type { Capture } from '../api.ts';
import type { Feed } from './feeds/feed.ts';
import { isPacketCapture } from './feeds/pcap.ts';
import { chunksOf, headOf } from './feeds/stream.ts';
import { readTextFeed, textLayout } from './feeds/text-feed.ts';
import { readXdp } from './feeds/xdp.ts';
import { errorAt } from './input-error.ts';
import type { Job } from './job.ts';
import { startingPrice } from './rebuild/rebuild.ts';

export type { Feed } from './feeds/feed.ts';
export { rebuildScenario } from './rebuild/rebuild.ts';

/** How Databento packs its downloads. */
const ZSTD = Buffer.from('28b52ffd', 'hex');

/** Whether a file is for `readCapture`, not `readScenario`. Its content decides, or a name that leaves no doubt. */
export async function isMarketData(path: string): Promise<boolean> {
  if (/\.(pcap|pcapng|cap|gz|zst)$/i.test(path)) return true;
  const head = await headOf(path);
  return isPacketCapture(head) || textLayout(head) !== null;
}

async function readFeed(path: string, job: Job): Promise<Feed> {
  const name = basename(path);
  const head = await headOf(path);
  if (head.length === 0) throw errorAt(name, null, 'the file is empty');
  if (head.subarray(0, ZSTD.length).equals(ZSTD)) throw errorAt(name, null, 'it is packed with zstd; unpack it first');
  if (isPacketCapture(head)) return readXdp(chunksOf(path, job), name);
  const layout = textLayout(head);
  if (layout) return readTextFeed(chunksOf(path, job), name, layout);
  throw errorAt(name, null, "this is not a pcap of NYSE's feed, nor a NYSE TAQ, Databento or LOBSTER file");
}

/** Streams a market-data file, and keeps the symbols that have closing messages or orders. */
export async function readCapture(path: string, job: Job = {}): Promise<Feed> {
  const feed = await readFeed(path, job);
  for (const [symbol, entry] of feed.symbols) {
    // A capture of both of a feed's lines has every message twice.
    entry.closing = entry.closing
      .sort((a, b) => a.at - b.at)
      .filter((message, index, all) => message.at !== all[index + 1]?.at);
    if (entry.closing.length === 0 && !entry.book.some(({ kind }) => kind === 'add')) feed.symbols.delete(symbol);
  }
  if (feed.symbols.size === 0) throw errorAt(feed.name, null, 'it holds no closing imbalance messages and no orders');
  return feed;
}

/** Each symbol's last figures, the largest closes first. */
export function summarizeCapture(feed: Feed): Capture {
  const symbols = [...feed.symbols.values()].map((entry) => {
    const {
      reference = startingPrice(entry),
      paired = 0,
      total = 0,
      side = null,
      clearing = null,
    } = entry.closing.at(-1) ?? {};
    return { symbol: entry.symbol, reference, paired, total, side, clearing };
  });
  const isOrderFlow = [...feed.symbols.values()].every(({ closing }) => closing.length === 0);
  return { name: feed.name, isOrderFlow, symbols: symbols.sort((a, b) => b.paired + b.total - a.paired - a.total) };
}
