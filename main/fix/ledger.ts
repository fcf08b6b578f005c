import { createHash } from 'node:crypto';
import type { FixStore } from '../../db/fix.ts';
import type { Shares } from '../../engine/price.ts';
import { field, type Message } from './codec.ts';
import type { Reason } from './reasons.ts';
import { ECHOED } from './tags.ts';
import type { Terms } from './terms.ts';

/** An order as a D or a G stated it. */
export interface Stated {
  clOrdId: string;
  terms: Terms;
  /** The header fields and the tags that its reports repeat, joined, but for those that `terms` hold. */
  route: string;
  echo: string;
  mpid: string;
  mmid?: string;
  /** Self-trade prevention matches orders that have the same. */
  unit: string;
  tif: string;
}

/** Something that the engine was asked about an order, and has yet to answer in full. */
export interface Request {
  do: 'order' | 'cancel' | 'replace';
  clOrdId: string;
  /** Only if the client named the order, as it does not in a bulk cancel. */
  origClOrdId?: string;
  /** What a replace would make of it. */
  stated?: Stated;
  reason?: Reason;
  /** The client has been told that it waits. */
  isPending?: true;
  /** A cancel that only makes way for the order's new terms. */
  isSilent?: true;
}

export interface FixOrder extends Stated {
  /** The engine's id. */
  id: string;
  orderId: string;
  filled: Shares;
  /** Filled under earlier ids of the engine's. */
  carried: Shares;
  /** LeavesQty. It is zero once the client has been told that the order is over. */
  leaves: Shares;
  /** Of those, shares that are cancelled while others are still away. */
  cut: Shares;
  /** Its MPID and ClOrdID, and those of its replaces that wait, while it is open. */
  names: string[];
  /** Oldest first. */
  requests: Request[];
}

const ECHO = new Set(ECHOED.filter((tag) => ![38, 44, 54, 386, 336].includes(tag)));

export function routeOf(message: Message): string {
  return (
    field(50, message.get(49)) +
    field(57, message.get(50)) +
    field(116, message.get(116)) +
    field(128, message.get(115))
  );
}

export function echoOf(message: Message): string {
  const echoed = message.fields.map(([tag, value]) => (ECHO.has(tag) ? field(tag, value) : '')).join('');
  // 386 counts a group, so 336 must follow it, however the client ordered them.
  return echoed + field(386, 1) + field(336, message.get(336));
}

export function statedIn(message: Message, terms: Terms): Stated {
  const mpid = message.get(115) ?? '';
  const desk = message.get(20013) === '1' ? undefined : message.get(116);
  return {
    clOrdId: message.get(11) ?? '',
    terms,
    route: routeOf(message),
    echo: echoOf(message),
    mpid,
    mmid: message.get(50),
    unit: desk === undefined ? mpid : `${mpid}/${desk}`,
    tif: message.get(59) ?? '0',
  };
}

interface Counts {
  orders: number;
  reports: number;
  blocked: string[];
}

/** One SenderCompID's open orders, and the numbers that it has been given. */
export class Ledger {
  /** By the engine's id. */
  readonly orders = new Map<string, FixOrder>();
  private readonly name: string;
  private readonly scope: string;
  private readonly store: FixStore;
  private readonly counts: Counts;
  /** By each of its names. */
  private readonly named = new Map<string, FixOrder>();
  /** Each session counts by itself, so that its ids say nothing of others' business. This keeps the series apart. */
  private readonly series: number;

  constructor(name: string, kept: Map<string, unknown>, store: FixStore) {
    this.name = name;
    this.store = store;
    this.counts = (kept.get('counts') as Counts | undefined) ?? { orders: 0, reports: 0, blocked: [] };
    this.series = 1e9 * (100_000 + (createHash('sha256').update(name).digest().readUInt32BE() % 800_000));
    this.scope = `${name} orders`;
    for (const order of store.kept(this.scope).values() as Iterable<FixOrder>) {
      this.orders.set(order.id, order);
      for (const each of order.names) this.named.set(each, order);
    }
  }

  next(series: 'orders' | 'reports'): string {
    this.store.keep(this.name, 'counts', this.counts);
    return String(this.series + ++this.counts[series]);
  }

  find(mpid: string, clOrdId: string): FixOrder | undefined {
    return this.named.get(`${mpid} ${clOrdId}`);
  }

  isBlocked(mpid: string): boolean {
    return this.counts.blocked.includes(mpid);
  }

  block(mpid: string, isBlocked: boolean): void {
    this.counts.blocked = [...this.counts.blocked.filter((each) => each !== mpid), ...(isBlocked ? [mpid] : [])];
    this.store.keep(this.name, 'counts', this.counts);
  }

  /** Call it after any change to an order. One that is over, and owes no answer, is forgotten. */
  update(order: FixOrder): void {
    const names = order.leaves === 0 ? [] : [`${order.mpid} ${order.clOrdId}`];
    for (const { stated } of order.requests)
      if (stated && order.leaves > 0) names.push(`${order.mpid} ${stated.clOrdId}`);
    for (const name of order.names) if (!names.includes(name)) this.named.delete(name);
    for (const name of names) if (!order.names.includes(name)) this.named.set(name, order);
    order.names = names;
    if (order.leaves === 0 && order.requests.length === 0) return this.forget(order.id);
    this.orders.set(order.id, order);
    this.store.keep(this.scope, order.id, order);
  }

  /** The order goes on under another id of the engine's. */
  move(order: FixOrder, id: string): void {
    this.forget(order.id);
    Object.assign(order, { id, carried: order.filled });
  }

  private forget(id: string): void {
    this.orders.delete(id);
    this.store.keep(this.scope, id, null);
  }
}
