import { basename } from 'node:path';
import { RULEBOOKS } from '../../engine/rulebook.ts';
import type { Capture } from '../api.ts';
import { inTimeOrder } from './feeds/book-message.ts';
import { readDbn } from './feeds/dbn.ts';
import { isDbn } from './feeds/dbn-metadata.ts';
import { Feed } from './feeds/feed.ts';
import { isFeed, whyNoFeed } from './feeds/kinds.ts';
import { isPacketCapture } from './feeds/pcap.ts';
import { chunksOf, headOf } from './feeds/stream.ts';
import { readTextFeed, textLayout } from './feeds/text-feed.ts';
import { readXdp } from './feeds/xdp.ts';
import { errorAt } from './input-error.ts';
import type { Job } from './job.ts';
import { dayOf } from './rebuild/day.ts';
import { closeOf, startingPrice } from './rebuild/rebuild.ts';
import { total as totalOf } from './rebuild/volume.ts';

export type { Feed } from './feeds/feed.ts';
export { rebuildScenario } from './rebuild/rebuild.ts';

/** Whether a file is for `readCapture`, not `readScenario`. Its content decides, or a name that leaves no doubt. */
export async function isMarketData(path: string): Promise<boolean> {
  return /\.(pcap|pcapng|cap|dbn|gz|zst)$/i.test(path) || isFeed(await headOf(path), basename(path));
}

async function readFeed(path: string, job: Job): Promise<Feed> {
  const name = basename(path);
  const head = await headOf(path);
  if (head.length === 0) throw errorAt(name, null, 'the file is empty');
  if (isPacketCapture(head)) return readXdp(chunksOf(path, job), name);
  if (isDbn(head)) return readDbn(chunksOf(path, job), name);
  const layout = textLayout(head, name);
  if (layout) return readTextFeed(chunksOf(path, job), name, layout);
  throw errorAt(name, null, whyNoFeed(head));
}

function whyNothing({ otherAuctions, symbols }: Feed): string {
  const others = [...symbols.values()].reduce((sum, { book }) => sum + book.length, 0);
  const nothing = 'it holds no closing imbalance messages and no orders';
  if (others > 0) return `${nothing}, only cancels and the like (${others}); get the day from its start`;
  if (otherAuctions === 0) return nothing;
  return `${nothing}, only imbalances of other auctions (${otherAuctions}); get the last ten minutes of the day`;
}

/** Streams a market-data file, and keeps the symbols that have closing messages or orders. */
export async function readCapture(path: string, job: Job = {}): Promise<Feed> {
  const feed = await readFeed(path, job);
  for (const entry of feed.symbols.values()) {
    // A capture of both of a feed's lines has every message twice.
    entry.closing = entry.closing
      .sort((a, b) => a.at - b.at)
      .filter((message, index, all) => message.at !== all[index + 1]?.at);
    entry.book = inTimeOrder(entry.book);
  }
  const idle = [...feed.symbols.values()].filter(
    ({ closing, book }) =>
      closing.length === 0 && !book.some((message) => 'side' in message || message.kind === 'cross'),
  );
  if (idle.length === feed.symbols.size) throw errorAt(feed.name, null, whyNothing(feed));
  for (const { symbol } of idle) feed.symbols.delete(symbol);
  return feed;
}

/** Each symbol's last figures, or what it traded, the largest first. */
export function summarizeCapture(feed: Feed): Capture {
  const { name, skippedPackets } = feed;
  const close = closeOf(feed);
  const symbols = [...feed.symbols.values()].map((entry) => {
    const {
      reference = startingPrice(entry),
      paired = 0,
      total = 0,
      side = null,
      clearing = null,
    } = entry.closing.at(-1) ?? {};
    const { traded, hidden, halts } = dayOf(entry.book, { rules: RULEBOOKS['nyse-filed'], close });
    return { symbol: entry.symbol, reference, paired, total, side, clearing, traded: totalOf(traded), hidden, halts };
  });
  symbols.sort((a, b) => b.paired + b.total - a.paired - a.total || b.traded - a.traded);
  const isOrderFlow = [...feed.symbols.values()].every(({ closing }) => closing.length === 0);
  return { name, isOrderFlow, close, skippedPackets, symbols };
}
