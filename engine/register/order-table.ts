import type { Order } from '../book/order.ts';

const FIRST_SIZE = 64;

let lastId = '';
let lastHash = fnv(lastId);

/** FNV-1a, cut to a small integer. */
function fnv(id: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < id.length; index++) hash = Math.imul(hash ^ id.charCodeAt(index), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

/** One command asks for the same id several times over. */
export function hashOf(id: string): number {
  if (id !== lastId) lastHash = fnv((lastId = id));
  return lastHash;
}

function emptyBuckets(size: number): (Order | null)[] {
  return new Array<Order | null>(size).fill(null);
}

/** Orders by id. A `Map` whose keys come and go keeps rebuilding itself, so the chains run through the orders. */
export class OrderTable {
  size = 0;
  private buckets = emptyBuckets(FIRST_SIZE);

  get(id: string): Order | null {
    const hash = hashOf(id);
    let order = this.buckets[hash & (this.buckets.length - 1)] ?? null;
    while (order !== null && (order.hash !== hash || order.id !== id)) order = order.nextInBucket;
    return order;
  }

  /** For an id that is not in the table. */
  add(order: Order): void {
    if (2 * ++this.size > this.buckets.length) this.grow();
    order.hash = hashOf(order.id);
    this.link(order);
  }

  delete(order: Order): void {
    const bucket = order.hash & (this.buckets.length - 1);
    let before = this.buckets[bucket] ?? null;
    if (before === order) this.buckets[bucket] = order.nextInBucket;
    else {
      while (before !== null && before.nextInBucket !== order) before = before.nextInBucket;
      if (before === null) return;
      before.nextInBucket = order.nextInBucket;
    }
    order.nextInBucket = null;
    this.size--;
  }

  /** In no order. */
  all(): Order[] {
    const orders: Order[] = [];
    for (const first of this.buckets)
      for (let order = first; order !== null; order = order.nextInBucket) orders.push(order);
    return orders;
  }

  private link(order: Order): void {
    const bucket = order.hash & (this.buckets.length - 1);
    order.nextInBucket = this.buckets[bucket] ?? null;
    this.buckets[bucket] = order;
  }

  private grow(): void {
    const orders = this.all();
    this.buckets = emptyBuckets(2 * this.buckets.length);
    for (const order of orders) this.link(order);
  }
}
