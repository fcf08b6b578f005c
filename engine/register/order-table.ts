import type { Order } from '../book/order.ts';

const FIRST_SIZE = 64;

let lastId = '';
let lastHash = fnv(lastId);

/** FNV-1a, cut to a small integer that is never zero. */
function fnv(id: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < id.length; index++) hash = Math.imul(hash ^ id.charCodeAt(index), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff || 1;
}

/** One command asks for the same id several times over. */
export function hashOf(id: string): number {
  if (id !== lastId) lastHash = fnv((lastId = id));
  return lastHash;
}

/**
 * Orders by id, by linear probing. A `Map` whose keys come and go keeps rebuilding itself, and reads other keys on its
 * way. This reads only hashes, which lie together.
 */
export class OrderTable {
  size = 0;
  /** Zero where there is no order. */
  private hashes = new Int32Array(FIRST_SIZE);
  private orders = new Array<Order | null>(FIRST_SIZE).fill(null);

  get(id: string): Order | null {
    const { hashes, orders } = this;
    const hash = hashOf(id);
    const mask = hashes.length - 1;
    for (let at = hash & mask; hashes[at] !== 0; at = (at + 1) & mask)
      if (hashes[at] === hash && orders[at]?.id === id) return orders[at] ?? null;
    return null;
  }

  /** For an id that is not in the table. */
  add(order: Order): void {
    if (2 * ++this.size > this.hashes.length) this.grow();
    this.place(order, (order.hash = hashOf(order.id)));
  }

  delete(order: Order): void {
    const { hashes, orders } = this;
    const mask = hashes.length - 1;
    let gap = order.hash & mask;
    for (; orders[gap] !== order; gap = (gap + 1) & mask) if (hashes[gap] === 0) return;
    // An order that had to pass the gap moves back into it.
    for (let at = (gap + 1) & mask, hash: number; (hash = hashes[at] as number) !== 0; at = (at + 1) & mask) {
      if (((at - hash) & mask) < ((at - gap) & mask)) continue;
      hashes[gap] = hash;
      orders[gap] = orders[at] ?? null;
      gap = at;
    }
    hashes[gap] = 0;
    orders[gap] = null;
    this.size--;
  }

  /** In no order. */
  all(): Order[] {
    return this.orders.filter((order) => order !== null);
  }

  private place(order: Order, hash: number): void {
    const { hashes } = this;
    const mask = hashes.length - 1;
    let at = hash & mask;
    while (hashes[at] !== 0) at = (at + 1) & mask;
    hashes[at] = hash;
    this.orders[at] = order;
  }

  private grow(): void {
    const { hashes, orders } = this;
    this.hashes = new Int32Array(2 * hashes.length);
    this.orders = new Array<Order | null>(2 * hashes.length).fill(null);
    orders.forEach((order, at) => order && this.place(order, hashes[at] as number));
  }
}
