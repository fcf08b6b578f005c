import { type Action, ALL_SYMBOLS } from '../../engine/commands.ts';
import type { Engine } from '../../engine/engine.ts';
import type { EngineEvent } from '../../engine/events.ts';
import type { Scenario } from '../../engine/scenario.ts';
import { Seat } from '../../engine/seats/seat.ts';
import type { AuctionPreview, Focus, SeatName, SeatView, SymbolView } from '../../engine/seats/views.ts';
import type { Time } from '../../engine/time.ts';
import type { Previewed, SeatAction } from '../api.ts';
import { InputError } from '../files/input-error.ts';

export const SEATS = ['dmm', 'broker:you'] as const satisfies SeatName[];

/** Where the person sits, what they look at, and what that seat may send. */
export class Desk {
  seat: SeatName;
  private focus: Focus = { symbol: null, auctionCentre: null, depthCentre: null };
  private readonly engine: Engine;
  private readonly dmm: Seat;
  private readonly broker: Seat;
  /** Ids that the console must not take, because the script has or will. */
  private readonly scripted = new Set<string>();
  private lastNumber = 0;
  /** When the person last turned to another symbol. */
  private turnedAt: Time | null = null;

  constructor(engine: Engine, scenario: Scenario, seat: SeatName) {
    this.engine = engine;
    this.seat = seat;
    this.dmm = new Seat(engine, SEATS[0]);
    this.broker = new Seat(engine, SEATS[1]);
    for (const step of scenario.script) if ('id' in step && step.id.startsWith('#')) this.scripted.add(step.id);
  }

  observe(events: EngineEvent[]): void {
    this.dmm.observe(events);
    this.broker.observe(events);
  }

  view(): SeatView {
    const view = (this.seat === 'dmm' ? this.dmm : this.broker).view(this.focus);
    // The panel reorders itself by urgency, but the screen must not change symbol under the person's hands.
    this.focus.symbol = view.symbol.symbol;
    return view;
  }

  look(focus: Partial<Focus>): void {
    if (focus.symbol) this.isAssigned(focus.symbol);
    const moved = focus.symbol !== undefined && focus.symbol !== this.focus.symbol;
    if (moved) this.turnedAt = this.engine.now;
    this.focus = { ...this.focus, ...(moved && { auctionCentre: null, depthCentre: null }), ...focus };
  }

  preview(args: Parameters<Seat['preview']>[0]): AuctionPreview {
    this.requirePost(args.symbol);
    return this.dmm.preview(args);
  }

  /** For a symbol that was just turned to, the preview at its starting price with the least liquidity. */
  firstPreview({ symbol, post }: SymbolView): Previewed | undefined {
    const price = post?.auction?.startingPrice;
    const row = post?.auction?.ladder.find((each) => each.price === price);
    if (!row || this.turnedAt !== this.engine.now) return undefined;
    const args = { symbol, price: row.price, ...row.least };
    return { args, liquidity: row.least, preview: this.preview(args) };
  }

  /** Throws if this seat may not send it at all. Whether the market's rules allow it is for the engine to say. */
  toAction(action: SeatAction): Action {
    switch (action.do) {
      case 'order':
        this.isAssigned(action.symbol);
        return { ...action, id: this.freeId(), by: this.seat };
      case 'cancel':
      case 'reduce':
      case 'replace':
        // One answer whether the order is another's or nobody's, so that asking reveals nothing.
        if (this.engine.orderState(action.id)?.by !== this.seat) throw new InputError('This seat has no such order.');
        return action;
      case 'accept': {
        this.requirePost(action.symbol);
        const id = this.dmm.oralId(action.symbol, action.ticket);
        if (id === null) throw new InputError('That oral interest is no longer waiting.');
        return { do: 'accept', id };
      }
      default:
        this.requirePost(action.symbol, action.do === 'auction');
        return action;
    }
  }

  private freeId(): string {
    for (; ; this.lastNumber++) {
      const id = `#${this.lastNumber + 1}`;
      if (!this.scripted.has(id) && !this.engine.orderState(id)) return id;
    }
  }

  /** Throws for a symbol that is not in the session. */
  private isAssigned(symbol: string): boolean {
    const settings = this.engine.market.symbols.find((listed) => listed.symbol === symbol);
    if (!settings) throw new InputError(`This session has no symbol ${symbol}.`);
    return settings.assigned !== false;
  }

  private requirePost(symbol: string, orAll = false): void {
    if (this.seat !== 'dmm') throw new InputError("Only the DMM may do that. Take the DMM's seat first.");
    if (orAll && symbol === ALL_SYMBOLS) return;
    if (!this.isAssigned(symbol)) throw new InputError(`${symbol} is assigned to another DMM.`);
  }
}
