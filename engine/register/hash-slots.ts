/** Ids mostly count upward, so those that differ only in their last character get neighbouring slots. */
export function hashOf(id: string): number {
  const last = id.length - 1;
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < last; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return ((hash ^ (hash >>> 15)) + id.charCodeAt(last)) & 0x3fffffff;
}

/**
 * Numbers by hash, in an open-addressed table. Every order asks whether its id is new, and a Map answers that by
 * visiting other keys all over the heap. Here the hashes lie side by side, so the answer is one read.
 */
export class HashSlots {
  /** Pairs of a hash and a number plus one. */
  private pairs = new Int32Array(128);
  private mask = 63;
  private used = 0;

  /** The first slot with this hash, looking from `from`; -1 if there is none. */
  find(hash: number, from: number): number {
    const { pairs, mask } = this;
    for (let slot = from & mask; pairs[2 * slot + 1] !== 0; slot = (slot + 1) & mask) {
      if (pairs[2 * slot] === hash) return slot;
    }
    return -1;
  }

  numberAt(slot: number): number {
    return (this.pairs[2 * slot + 1] ?? 0) - 1;
  }

  add(hash: number, number: number): void {
    // Neighbouring ids fill runs of slots, which must have room to stay short.
    if (3 * ++this.used > this.mask) this.grow();
    this.put(hash, number + 1);
  }

  private put(hash: number, numberPlusOne: number): void {
    const { pairs, mask } = this;
    let slot = hash & mask;
    while (pairs[2 * slot + 1] !== 0) slot = (slot + 1) & mask;
    pairs[2 * slot] = hash;
    pairs[2 * slot + 1] = numberPlusOne;
  }

  private grow(): void {
    const old = this.pairs;
    this.pairs = new Int32Array(2 * old.length);
    this.mask = old.length - 1;
    for (let at = 0; at < old.length; at += 2) if (old[at + 1] !== 0) this.put(old[at] ?? 0, old[at + 1] ?? 0);
  }
}
