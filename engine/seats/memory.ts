import { DMM_LIQUIDITY, type AllocationStep, type EngineEvent, type EventOf } from '../events.ts';
import { moneyOf } from '../format.ts';
import { sign, type Price, type Shares } from '../price.ts';
import type { OpenShares } from './exposure.ts';
import { addToAllocation, noAllocation } from './preview.ts';
import type { AllocationRow, OwnFill, PositionView, SymbolView, TapeLine, TicketOptions } from './views.ts';
import { isWorded, tapeLine, whyFilled, type Worded } from './wording.ts';

const LINES_KEPT = 100;
const FIGURES_KEPT = 2400;

/** The latest items of a stream, so that a whole day takes no more memory than a minute. */
export class Recent<Item> {
  private items: Item[] = [];
  private readonly most: number;

  constructor(most: number) {
    this.most = most;
  }

  add(item: Item): void {
    if (this.items.push(item) >= 2 * this.most) this.items = this.items.slice(-this.most);
  }

  /** Zero is the newest. */
  fromNewest(back: number): Item | undefined {
    return this.items[this.items.length - 1 - back];
  }

  oldestFirst(): Item[] {
    return this.items.slice(-this.most);
  }

  newestFirst(): Item[] {
    return this.oldestFirst().reverse();
  }
}

/** What one seat has seen of one symbol. */
export class SymbolMemory {
  readonly sales = new Recent<SymbolView['sales'][number]>(LINES_KEPT);
  readonly fills = new Recent<OwnFill>(LINES_KEPT);
  /** The seat's own orders, oldest first. */
  readonly orderIds = new Set<string>();
  /** Those of them that were open when last looked at. */
  readonly openIds = new Set<string>();
  history = new Recent<SymbolView['history'][number]>(FIGURES_KEPT);
  lastAllocation: AllocationRow[] | null = null;
  /** Null until a risk check first needs it. */
  openShares: OpenShares | null = null;
  ticket: TicketOptions | null = null;
  shares: Shares = 0;
  /** In $0.0001. */
  private cash = 0n;
  /** A line is worded when it is first shown, which most never are. */
  private readonly lines = new Recent<{ key: number; event: Worded; line: TapeLine | null }>(LINES_KEPT);
  private allocating: AllocationRow[] | null = null;
  private historyOf: string | null = null;

  noteOrder(id: string): void {
    this.orderIds.add(id);
    this.openIds.add(id);
  }

  notePublic(event: EngineEvent): void {
    if (event.event === 'trade') this.sales.add({ at: event.at, price: event.price, qty: event.qty, side: event.side });
    else if (event.event === 'imbalance') this.noteFigures(event);
    else if (event.event === 'auction') {
      if (event.price !== null) this.sales.add({ at: event.at, price: event.price, qty: event.volume, side: null });
      this.lastAllocation = this.allocating ?? noAllocation();
      this.allocating = this.historyOf = null;
    }
  }

  noteAuctionFill({ reason, side, qty }: EventOf<'fill'>): void {
    addToAllocation((this.allocating ??= noAllocation()), reason as AllocationStep, side, qty);
  }

  noteOwnFill(fill: EventOf<'fill'>, key: number): void {
    const { at, id, side, qty, price, rule } = fill;
    this.shares += sign(side) * qty;
    this.cash -= BigInt(sign(side) * qty) * BigInt(price);
    this.fills.add({
      key,
      at,
      id: id === DMM_LIQUIDITY ? 'Liquidity' : id,
      side,
      qty,
      price,
      why: whyFilled(fill),
      rule,
    });
  }

  write(event: EngineEvent, key: number, program?: string): void {
    if (isWorded(event)) this.lines.add({ key, event, line: program ? tapeLine(event, key, program) : null });
  }

  tape(): TapeLine[] {
    return this.lines.newestFirst().map((entry) => (entry.line ??= tapeLine(entry.event, entry.key)));
  }

  position(mark: Price): PositionView {
    const value = BigInt(this.shares) * BigInt(mark);
    return { shares: this.shares, profit: moneyOf(this.cash + value), capital: moneyOf(value < 0n ? -value : value) };
  }

  private noteFigures(event: EventOf<'imbalance'>): void {
    if (this.historyOf !== event.auction) this.history = new Recent(FIGURES_KEPT);
    this.historyOf = event.auction;
    this.history.add(event);
  }
}
