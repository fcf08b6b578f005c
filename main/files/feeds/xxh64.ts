const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const P5 = 0x27d4eb2f165667c5n;
const STRIPE = 32;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, bits: bigint): bigint => wrap(value << bits) | (value >> (64n - bits));
const round = (sum: bigint, lane: bigint): bigint => wrap(rotate(wrap(sum + lane * P2), 31n) * P1);

/** XXH64 with no seed: zstd's checksum, which fzstd does not check. */
export class Xxh64 {
  readonly #sums = new BigUint64Array([P1 + P2, P2, 0n, -P1]);
  #rest: Buffer = Buffer.alloc(0);
  #length = 0;

  update(chunk: Uint8Array): void {
    const bytes = Buffer.concat([this.#rest, chunk]);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const lanes = (bytes.length - (bytes.length % STRIPE)) / 8;
    const sums = this.#sums;
    for (let lane = 0; lane < lanes; lane++)
      sums[lane & 3] = round(sums[lane & 3] ?? 0n, view.getBigUint64(lane * 8, true));
    this.#rest = bytes.subarray(lanes * 8);
    this.#length += chunk.length;
  }

  #merged(): bigint {
    const [a = 0n, b = 0n, c = 0n, d = 0n] = this.#sums;
    const start = wrap(rotate(a, 1n) + rotate(b, 7n) + rotate(c, 12n) + rotate(d, 18n));
    return this.#sums.reduce((hash, sum) => wrap((hash ^ round(0n, sum)) * P1 + P4), start);
  }

  /** The low 32 bits, which are all that zstd keeps. */
  digest(): number {
    let hash = wrap((this.#length < STRIPE ? P5 : this.#merged()) + BigInt(this.#length));
    let rest = this.#rest;
    for (; rest.length >= 8; rest = rest.subarray(8))
      hash = wrap(rotate(hash ^ round(0n, rest.readBigUInt64LE()), 27n) * P1 + P4);
    for (; rest.length >= 4; rest = rest.subarray(4))
      hash = wrap(rotate(hash ^ wrap(BigInt(rest.readUInt32LE()) * P1), 23n) * P2 + P3);
    for (const byte of rest) hash = wrap(rotate(hash ^ wrap(BigInt(byte) * P5), 11n) * P1);
    hash = wrap((hash ^ (hash >> 33n)) * P2);
    hash = wrap((hash ^ (hash >> 29n)) * P3);
    return Number(BigInt.asUintN(32, hash ^ (hash >> 32n)));
  }
}
