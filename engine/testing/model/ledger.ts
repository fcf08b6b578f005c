import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import type { Engine } from '../../engine.ts';
import { DMM_LIQUIDITY, type EngineEvent } from '../../events.ts';

/** Every order's shares and the DMM's position, kept from the events alone. */
export class Ledger {
  /** The ids of the orders that still have open shares. */
  readonly live = new Set<string>();
  private readonly orders = new Map<string, { open: number; filled: number }>();
  private readonly positions = new Map<string, number>();

  record(events: EngineEvent[]): void {
    const balances = new Map<string, number>();
    const add = (map: Map<string, number>, key: string, qty: number) => map.set(key, (map.get(key) ?? 0) + qty);
    for (const event of events) {
      if ('qty' in event) ok(Number.isInteger(event.qty) && event.qty > 0, `a ${event.event} of ${event.qty} shares`);
      if (event.event === 'fill' && event.by === 'dmm') {
        add(this.positions, event.symbol, event.side === 'buy' ? event.qty : -event.qty);
      }
      if (event.event === 'fill' && event.reason !== 'away')
        add(balances, `${event.side} ${event.symbol} ${event.price}`, event.qty);
      else if (event.event === 'trade' || (event.event === 'auction' && event.price !== null)) {
        const printed = event.event === 'trade' ? event.qty : event.volume;
        for (const side of ['buy', 'sell']) add(balances, `${side} ${event.symbol} ${event.price}`, -printed);
      }
      this.recordForOrder(event);
    }
    deepStrictEqual(
      [...balances].filter(([, shares]) => shares !== 0),
      [],
      'bought, sold and printed shares differ',
    );
  }

  expectAgreement(engine: Engine): void {
    for (const id of this.live) {
      const { open, filled, status, displayed } = engine.orderState(id)!;
      const kept = this.orders.get(id)!;
      ok(
        open === kept.open && filled === kept.filled,
        `${id} has ${open} open and ${filled} filled, against its events`,
      );
      ok(
        (status === 'open') === open > 0 && displayed <= open,
        `${id} is ${status}, and shows ${displayed} of ${open}`,
      );
      if (open === 0) this.live.delete(id);
    }
    for (const [symbol, shares] of this.positions) strictEqual(engine.symbolState(symbol).dmmPosition, shares);
  }

  private recordForOrder(event: EngineEvent): void {
    if (!('id' in event) || event.id === DMM_LIQUIDITY || event.event === 'refused' || event.event === 'held') return;
    if (event.event === 'accepted') this.orders.set(event.id, { open: event.qty, filled: 0 });
    const order = this.orders.get(event.id)!;
    this.live.add(event.id);
    if (event.event === 'fill') order.filled += event.qty;
    if (event.event === 'replaced') order.open = event.open;
    const isGone = event.event === 'routed' && event.rule !== '7.37(c)';
    if (event.event === 'fill' || event.event === 'cancelled' || isGone) order.open -= event.qty;
    ok(order.open >= 0, `${event.id} gave up more shares than it had`);
  }
}
