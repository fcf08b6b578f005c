/** Ids mostly count upward, so those that differ only in their last character get neighbouring slots. */
function hashOf(id: string): number {
  const last = id.length - 1;
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < last; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return ((hash ^ (hash >>> 15)) + 2 * id.charCodeAt(last)) | 0;
}

/**
 * Numbers ids from 0, in the order that they come. Every order asks it once whether its id is new, and a Map answers
 * that by visiting other keys all over the heap. Here the hashes lie side by side, so the answer is one read.
 */
export class IdIndex {
  readonly ids: string[] = [];
  /** Pairs of a hash and a number plus one, by open addressing. Under half are in use. */
  private slots = new Int32Array(64);

  /** -1 for an id that it does not have. */
  numberOf(id: string): number {
    const { slots } = this;
    const hash = hashOf(id);
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const number = (slots[slot + 1] ?? 0) - 1;
      if (number < 0 || (slots[slot] === hash && this.ids[number] === id)) return number;
    }
  }

  add(id: string): number {
    if (4 * this.ids.length >= this.slots.length) this.grow();
    this.put(hashOf(id), this.ids.push(id));
    return this.ids.length - 1;
  }

  private put(hash: number, numberPlusOne: number): void {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = hash;
    slots[slot + 1] = numberPlusOne;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += 2) if (old[slot + 1]) this.put(old[slot] ?? 0, old[slot + 1] ?? 0);
  }
}
