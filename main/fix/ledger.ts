import { createHash } from 'node:crypto';
import type { FixStore } from '../../db/fix.ts';
import type { Shares } from '../../engine/price.ts';
import { joinFields, type Message } from './codec.ts';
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
  /** Oldest first. */
  requests: Request[];
}

const ECHO = new Set(ECHOED.filter((tag) => ![38, 44, 54, 386, 336].includes(tag)));

export function routeOf(message: Message): string {
  // prettier-ignore
  return joinFields([[50, message.get(49)], [57, message.get(50)], [116, message.get(116)], [128, message.get(115)]]);
}

export function echoOf(message: Message): string {
  // 386 counts a group, so 336 must follow it, however the client ordered them.
  // prettier-ignore
  return joinFields([...message.fields.filter(([tag]) => ECHO.has(tag)), [386, 1], [336, message.get(336)]]);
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

const ORDER_KEY = 'order ';

/** One SenderCompID's open orders, and the numbers that it has been given. */
export class Ledger {
  /** By the engine's id. */
  readonly orders = new Map<string, FixOrder>();
  private readonly name: string;
  private readonly store: FixStore;
  private readonly counts: Counts;
  /** By MPID and ClOrdID: each order's own, and those of its replaces that wait. */
  private readonly named = new Map<string, FixOrder>();
  private readonly names = new Map<FixOrder, string[]>();
  /** Each session counts by itself, so that its ids say nothing of others' business. This keeps the series apart. */
  private readonly series: number;

  constructor(name: string, kept: Map<string, unknown>, store: FixStore) {
    this.name = name;
    this.store = store;
    this.counts = (kept.get('counts') as Counts | undefined) ?? { orders: 0, reports: 0, blocked: [] };
    this.series = 1e9 * (100_000 + (createHash('sha256').update(name).digest().readUInt32BE() % 800_000));
    const orders = [...kept].flatMap(([key, order]) => (key.startsWith(ORDER_KEY) ? [order as FixOrder] : []));
    for (const order of orders.sort((a, b) => Number(a.orderId) - Number(b.orderId))) this.index(order);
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
    this.remove(order);
    if (order.leaves === 0 && order.requests.length === 0) return void this.orders.delete(order.id);
    this.index(order);
    this.store.keep(this.name, ORDER_KEY + order.id, order);
  }

  /** The order goes on under another id of the engine's. */
  move(order: FixOrder, id: string): void {
    this.remove(order);
    this.orders.delete(order.id);
    Object.assign(order, { id, carried: order.filled });
  }

  private index(order: FixOrder): void {
    const replaces = order.requests.flatMap(({ stated }) => stated ?? []);
    const names = order.leaves === 0 ? [] : [order, ...replaces].map(({ mpid, clOrdId }) => `${mpid} ${clOrdId}`);
    this.orders.set(order.id, order);
    this.names.set(order, names);
    for (const name of names) this.named.set(name, order);
  }

  private remove(order: FixOrder): void {
    for (const name of this.names.get(order) ?? []) this.named.delete(name);
    this.names.delete(order);
    this.store.keep(this.name, ORDER_KEY + order.id, null);
  }
}
