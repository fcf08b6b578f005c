import { DOLLAR, type Side } from '../../../engine/price.ts';
import { clock, SECOND } from '../../../engine/time.ts';
import { errorAt } from '../input-error.ts';
import { eastern } from './eastern.ts';
import { closingMessage, Damage, Feed, feedPrice } from './feed.ts';
import { readFrames } from './pcap.ts';
import { udpPayload } from './udp.ts';

const PACKET_HEADER = 16;
const SYMBOL_MESSAGE = 3;
const IMBALANCE_MESSAGE = 105;
/** As far as the last field that is read. */
const LEAST_LENGTH: Record<number, number> = { [SYMBOL_MESSAGE]: 32, [IMBALANCE_MESSAGE]: 44 };

export const NYSE_SIDES: Record<string, Side> = { B: 'buy', S: 'sell' };

/** NYSE gives an auction's time as hhmm. */
export function noteClose(feed: Feed, hhmm: number): void {
  if (hhmm >= 1000 && hhmm < 2400 && hhmm % 100 < 60) feed.close ??= clock(Math.floor(hhmm / 100), hhmm % 100);
}

function* messagesOf(packet: Buffer): Generator<Buffer> {
  let offset = PACKET_HEADER;
  for (let left = packet.readUInt8(3); left > 0; left--) {
    const size = offset + 4 <= packet.length ? packet.readUInt16LE(offset) : 0;
    if (size < 4 || offset + size > packet.length) throw new Damage('a message overruns its packet');
    if (size < (LEAST_LENGTH[packet.readUInt16LE(offset + 2)] ?? 0)) throw new Damage('a message is too short');
    yield packet.subarray(offset, (offset += size));
  }
}

/** NYSE's XDP and Pillar feeds name a symbol once, and use its index from then on. */
class Decoder {
  readonly feed: Feed;
  readonly #symbols = new Map<number, { symbol: string; scale: number }>();
  /** Closing messages that came before their symbol's, by index. */
  readonly waiting = new Map<number, Buffer[]>();
  packets = 0;

  constructor(fileName: string) {
    this.feed = new Feed(fileName);
  }

  frame(frame: Buffer, linkType: number): void {
    const udp = udpPayload(frame, linkType);
    // A packet starts with its own length, which tells it from other UDP traffic.
    if (!udp || udp.length < PACKET_HEADER || udp.data.length < 2 || udp.data.readUInt16LE() !== udp.length) return;
    if (udp.data.length < udp.length) throw new Damage('a packet was cut short by the snapshot length');
    this.packets++;
    for (const message of messagesOf(udp.data)) {
      const type = message.readUInt16LE(2);
      if (type === SYMBOL_MESSAGE) this.#symbol(message);
      if (type === IMBALANCE_MESSAGE && message.toString('latin1', 38, 39) === 'C') this.#closing(message);
    }
  }

  #symbol(message: Buffer): void {
    const index = message.readUInt32LE(4);
    const symbol = message.toString('latin1', 8, 19).replace(/\0.*/s, '').trim();
    const scale = 10 ** message.readUInt8(24);
    const entry = this.feed.of(symbol);
    entry.priorClose = feedPrice((message.readUInt32LE(28) * DOLLAR) / scale) ?? undefined;
    entry.roundLot = message.readUInt16LE(26) || undefined;
    this.#symbols.set(index, { symbol, scale });
    for (const early of this.waiting.get(index) ?? []) this.#keep(early, symbol, scale);
    this.waiting.delete(index);
  }

  #closing(message: Buffer): void {
    this.feed.admit(eastern(message.readUInt32LE(4) * SECOND).date);
    const index = message.readUInt32LE(12);
    const known = this.#symbols.get(index);
    if (known) return this.#keep(message, known.symbol, known.scale);
    const queue = this.waiting.get(index) ?? [];
    queue.push(Buffer.from(message));
    this.waiting.set(index, queue);
  }

  #keep(message: Buffer, symbol: string, scale: number): void {
    const closing = closingMessage({
      at: eastern(message.readUInt32LE(4) * SECOND + message.readUInt32LE(8) / 1e6).at,
      reference: feedPrice((message.readUInt32LE(20) * DOLLAR) / scale),
      paired: message.readUInt32LE(24),
      total: message.readUInt32LE(28),
      side: NYSE_SIDES[message.toString('latin1', 39, 40)] ?? null,
      clearing: feedPrice((message.readUInt32LE(40) * DOLLAR) / scale),
    });
    noteClose(this.feed, message.readUInt16LE(36));
    if (closing) this.feed.of(symbol).closing.push(closing);
  }
}

export async function readXdp(chunks: AsyncIterable<Buffer> | Iterable<Buffer>, fileName: string): Promise<Feed> {
  const decoder = new Decoder(fileName);
  await readFrames(chunks, fileName, (frame, linkType) => decoder.frame(frame, linkType));
  if (decoder.packets === 0) throw errorAt(fileName, null, "the capture holds no packets of NYSE's feed");
  if (decoder.waiting.size > 0 && ![...decoder.feed.symbols.values()].some(({ closing }) => closing.length > 0)) {
    const cause = 'its closing messages have no symbol messages to name and scale them';
    throw errorAt(fileName, null, `${cause}; capture the feed from the start of its day`);
  }
  return decoder.feed;
}
