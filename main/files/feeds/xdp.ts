import { DOLLAR, type Side } from '../../../engine/price.ts';
import { clock, SECOND } from '../../../engine/time.ts';
import { errorAt } from '../input-error.ts';
import { eastern } from './eastern.ts';
import { closingMessage, Damage, Feed, feedPrice } from './feed.ts';
import { readFrames } from './pcap.ts';
import { type Chunks, textAt } from './records.ts';
import { udpPayload } from './udp.ts';

const PACKET_HEADER = 16;
export const SYMBOL_MESSAGE = 3;
export const IMBALANCE_MESSAGE = 105;
/** As far as the last field that is read. */
const LEAST_LENGTH: Record<number, number> = { [SYMBOL_MESSAGE]: 32, [IMBALANCE_MESSAGE]: 44 };
const LONGEST_MESSAGE = 255;

export const NYSE_SIDES: Record<string, Side> = { B: 'buy', S: 'sell' };

/** NYSE gives an auction's time as hhmm. */
export function noteClose(feed: Feed, hhmm: number): void {
  if (hhmm >= 1000 && hhmm < 2400 && hhmm % 100 < 60) feed.close ??= clock(Math.floor(hhmm / 100), hhmm % 100);
}

/** A packet's messages, or null if they do not fill it exactly. */
function split(packet: Buffer): Buffer[] | null {
  const messages: Buffer[] = [];
  let offset = PACKET_HEADER;
  for (let left = packet.readUInt8(3); left > 0; left--) {
    const size = offset + 4 <= packet.length ? packet.readUInt16LE(offset) : 0;
    if (size < Math.max(4, size && (LEAST_LENGTH[packet.readUInt16LE(offset + 2)] ?? 0))) return null;
    messages.push(packet.subarray(offset, (offset += size)));
  }
  return offset === packet.length ? messages : null;
}

function startsAsOurs(packet: Buffer): boolean {
  if (packet.length < PACKET_HEADER + 4) return false;
  const [size, type] = [packet.readUInt16LE(PACKET_HEADER), packet.readUInt16LE(PACKET_HEADER + 2)];
  return size >= (LEAST_LENGTH[type] ?? Infinity) && size <= LONGEST_MESSAGE;
}

/** Null for another feed's packet. Cboe's also starts with its own length, so only the messages tell them apart. */
function messagesOf(frame: Buffer, linkType: number): Buffer[] | null {
  const udp = udpPayload(frame, linkType);
  if (!udp || udp.length < PACKET_HEADER || udp.data.length < 2 || udp.data.readUInt16LE() !== udp.length) return null;
  const isCut = udp.data.length < udp.length;
  const messages = isCut ? null : split(udp.data);
  if (messages || !startsAsOurs(udp.data)) return messages;
  throw new Damage(isCut ? 'a packet was cut short by the snapshot length' : 'the messages do not fit their packet');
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
    const messages = messagesOf(frame, linkType);
    if (messages) this.packets++;
    else this.feed.skippedPackets++;
    for (const message of messages ?? []) {
      const type = message.readUInt16LE(2);
      if (type === SYMBOL_MESSAGE) this.#symbol(message);
      if (type !== IMBALANCE_MESSAGE) continue;
      if (message.toString('latin1', 38, 39) === 'C') this.#closing(message);
      else this.feed.otherAuctions++;
    }
  }

  #symbol(message: Buffer): void {
    const index = message.readUInt32LE(4);
    const symbol = textAt(message, 8, 11);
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

export async function readXdp(chunks: Chunks, fileName: string): Promise<Feed> {
  const decoder = new Decoder(fileName);
  await readFrames(chunks, fileName, (frame, linkType) => decoder.frame(frame, linkType));
  if (decoder.packets === 0) throw errorAt(fileName, null, "the capture holds no packets of NYSE's feed");
  if (decoder.waiting.size > 0 && ![...decoder.feed.symbols.values()].some(({ closing }) => closing.length > 0)) {
    const cause = 'its closing messages have no symbol messages to name and scale them';
    throw errorAt(fileName, null, `${cause}; capture the feed from the start of its day`);
  }
  return decoder.feed;
}
