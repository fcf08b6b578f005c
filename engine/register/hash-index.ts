const FIRST_SIZE = 1024;
const HASHES_PER_WORD = 4;

/** Three bits of a word, picked by what the word's place leaves of the hash. */
function bitsOf(hash: number): number {
  const mixed = Math.imul(hash, 0x9e3779b1);
  return (1 << (mixed >>> 27)) | (1 << (mixed >>> 22)) | (1 << (mixed >>> 17));
}

/**
 * Finds rows by their hashes. Nearly every id that is looked for is new, and a Bloom filter, which is small enough to
 * stay in the processor's cache, says so. Rows go into the much larger table only when the filter cannot.
 */
export class HashIndex {
  size = 0;
  /** By row. */
  private hashes = new Int32Array(0);
  private filter = new Int32Array(1);
  /** Rows, from 1, by linear probing. */
  private table = new Int32Array(0);
  private tabled = 0;

  /** For the next row. */
  add(hash: number): void {
    if (this.size === this.hashes.length) this.grow();
    this.hashes[this.size++] = hash;
    this.mark(hash);
  }

  mayHave(hash: number): boolean {
    const bits = bitsOf(hash);
    return ((this.filter[hash & (this.filter.length - 1)] as number) & bits) === bits;
  }

  rowsWith(hash: number): number[] {
    const { hashes, table } = this;
    const mask = table.length - 1;
    while (this.tabled < this.size) {
      let at = (hashes[this.tabled] as number) & mask;
      while (table[at] !== 0) at = (at + 1) & mask;
      table[at] = ++this.tabled;
    }
    const rows: number[] = [];
    for (let at = hash & mask, row; (row = table[at]); at = (at + 1) & mask)
      if (hashes[row - 1] === hash) rows.push(row - 1);
    return rows;
  }

  private mark(hash: number): void {
    (this.filter[hash & (this.filter.length - 1)] as number) |= bitsOf(hash);
  }

  private grow(): void {
    const { hashes } = this;
    const room = Math.max(FIRST_SIZE, 2 * hashes.length);
    this.hashes = new Int32Array(room);
    this.hashes.set(hashes);
    this.filter = new Int32Array(room / HASHES_PER_WORD);
    this.table = new Int32Array(2 * room);
    this.tabled = 0;
    for (let row = 0; row < hashes.length; row++) this.mark(hashes[row] as number);
  }
}
