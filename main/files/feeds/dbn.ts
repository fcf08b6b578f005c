import type { Price, Shares } from '../../../engine/price.ts';
import { errorAt } from '../input-error.ts';
import { Databento, type Header, isSnapshot, NANODOLLARS_A_UNIT, otherSchema } from './databento.ts';
import { type Metadata, readMetadata } from './dbn-metadata.ts';
import { Damage, Feed, feedPrice } from './feed.ts';
import { type Chunks, readRecords, textAt } from './records.ts';

const TYPES = { status: 0x12, imbalance: 0x14, error: 0x15, mapping: 0x16, system: 0x17, mbo: 0xa0 };
const HEADER = 16;
const LEAST_LENGTH = { [TYPES.status]: 40, [TYPES.imbalance]: 112, [TYPES.mapping]: 80, [TYPES.mbo]: 56 };
/** By a status record's action: trading, halted, paused, suspended. */
const STATUSES: Record<number, 'halt' | 'resume'> = { 7: 'resume', 8: 'halt', 9: 'halt', 10: 'halt' };
const UNSET = { price: 2n ** 63n - 1n, time: 2n ** 64n - 1n, shares: 2 ** 32 - 1 };

function priceAt(record: Buffer, offset: number): Price | null {
  const nanodollars = record.readBigInt64LE(offset);
  return nanodollars === UNSET.price ? null : feedPrice(Number(nanodollars) / NANODOLLARS_A_UNIT);
}

function sharesAt(record: Buffer, offset: number): Shares {
  return record.readUInt32LE(offset) % UNSET.shares;
}

function letterAt(record: Buffer, offset: number): string {
  return String.fromCharCode(record.readUInt8(offset));
}

class Decoder {
  readonly #databento: Databento;
  readonly #metadata: Metadata;

  constructor(feed: Feed, metadata: Metadata) {
    this.#databento = new Databento(feed);
    this.#metadata = metadata;
  }

  record(bytes: Buffer): number {
    if (bytes.length < HEADER) return 0;
    const [length, type] = [4 * bytes.readUInt8(0), bytes.readUInt8(1)];
    if (length < (LEAST_LENGTH[type] ?? HEADER)) throw new Damage(`a record claims to be ${length} bytes long`);
    const { schema } = this.#metadata;
    if (schema && !Object.values(TYPES).includes(type)) throw new Damage(`a record of type ${type} is not ${schema}`);
    if (bytes.length < length) return 0;
    if (type === TYPES.mbo) this.#mbo(bytes);
    if (type === TYPES.imbalance) this.#imbalance(bytes);
    if (type === TYPES.mapping) this.#mapping(bytes.subarray(0, length));
    const status = type === TYPES.status && STATUSES[bytes.readUInt16LE(24)];
    if (status) this.#databento.status(this.#header(bytes, 16), status);
    return length;
  }

  /** `receivedAt` is the offset of the record's time of receipt. */
  #header(record: Buffer, receivedAt: number, flags = 0): Header {
    const isByReceipt = isSnapshot(flags) || record.readBigUInt64LE(8) === UNSET.time;
    const instant = Number(record.readBigUInt64LE(isByReceipt ? receivedAt : 8) / 1_000_000n);
    return { symbol: this.#symbol(record.readUInt32LE(4), instant), publisher: record.readUInt16LE(2), instant };
  }

  /** Nasdaq's ids change from day to day. */
  #symbol(id: number, instant: number): string {
    const mappings = this.#metadata.mappings.get(id) ?? [];
    if (mappings.length < 2) return mappings[0]?.symbol ?? String(id);
    const day = new Date(instant);
    const date = day.getUTCFullYear() * 10_000 + (day.getUTCMonth() + 1) * 100 + day.getUTCDate();
    return mappings.find(({ from, until }) => from <= date && date < until)?.symbol ?? String(id);
  }

  /** The live feed names its instruments as it goes. */
  #mapping(record: Buffer): void {
    const { version, symbolLength, mappings } = this.#metadata;
    const symbol = textAt(record, HEADER + symbolLength + (version === 1 ? 0 : 2), symbolLength);
    mappings.set(record.readUInt32LE(4), [{ from: 0, until: Infinity, symbol }]);
  }

  #mbo(record: Buffer): void {
    const flags = record.readUInt8(36);
    this.#databento.mbo({
      ...this.#header(record, 40, flags),
      orderId: String(record.readBigUInt64LE(16)),
      price: priceAt(record, 24),
      size: sharesAt(record, 32),
      flags,
      action: letterAt(record, 38),
      side: letterAt(record, 39),
    });
  }

  #imbalance(record: Buffer): void {
    this.#databento.imbalance(letterAt(record, 104), () => ({
      ...this.#header(record, 16),
      reference: priceAt(record, 24),
      clearing: priceAt(record, 40),
      paired: sharesAt(record, 88),
      total: sharesAt(record, 92),
      side: letterAt(record, 105),
    }));
  }
}

/** Databento Binary Encoding: metadata, then records that each start with their length and type. */
export async function readDbn(chunks: Chunks, fileName: string): Promise<Feed> {
  const feed = new Feed(fileName);
  let decoder: Decoder | undefined;
  await readRecords(chunks, fileName, 'the DBN file', (bytes) => {
    if (decoder) return decoder.record(bytes);
    const metadata = readMetadata(bytes);
    if (!metadata) return 0;
    const { schema, length } = metadata;
    if (schema && schema !== 'mbo' && schema !== 'imbalance') throw errorAt(fileName, null, otherSchema(schema));
    decoder = new Decoder(feed, metadata);
    return length;
  });
  return feed;
}
