import { nextAuction } from '../auction/figures.ts';
import { whyNotNow } from '../auction/timing.ts';
import { ALL_SYMBOLS } from '../commands.ts';
import { cutOffs } from '../day/cut-offs.ts';
import type { Engine } from '../engine.ts';
import { type EngineEvent } from '../events.ts';
import type { Security } from '../security.ts';
import { exchangeQuote } from '../snapshot.ts';
import type { OrderState } from '../states.ts';
import { depthRows, nationalQuote, ticketOptions } from './market-view.ts';
import { SymbolMemory } from './memory.ts';
import { postView } from './post.ts';
import { previewAuction, type AuctionTerms } from './preview.ts';
import type { AuctionPreview, Focus, PanelRow, SeatName, SeatView, SymbolView } from './views.ts';

const ENDED_ORDERS_KEPT = 50;
const FINDINGS_SHOWN = 200;

/**
 * An auction that waits for a person comes first, then the larger Unpaired Quantity by value. That is taken at the
 * prior close, so that no trade makes two symbols swap places.
 */
function byUrgency(engine: Engine, a: PanelRow, b: PanelRow): number {
  const tier = ({ due, phase }: PanelRow): number => (due ? 0 : phase === 'closed' ? 2 : 1);
  const value = ({ unpaired, symbol }: PanelRow): number =>
    (unpaired?.qty ?? 0) * engine.security(symbol).settings.priorClose;
  return tier(a) - tier(b) || Number(b.assigned) - Number(a.assigned) || value(b) - value(a);
}

/** The wall between seats, Rule 98 and 104(e)(ii): a view is built only from what its seat may see. */
export class Seat {
  /** Everything that the seat remembers, apart from the engine. */
  readonly memories = new Map<string, SymbolMemory>();
  private readonly engine: Engine;
  private readonly name: SeatName;
  private lastKey = 0;

  constructor(engine: Engine, name: SeatName) {
    this.engine = engine;
    this.name = name;
  }

  observe(events: readonly EngineEvent[]): void {
    for (const event of events) {
      if (event.event === 'fill' && event.auction) this.memory(event.symbol).noteAuctionFill(event);
      if (!this.maySee(event)) continue;
      const symbols = event.symbol === ALL_SYMBOLS ? this.engine.exchange.securities.keys() : [event.symbol];
      for (const symbol of symbols) this.note(this.memory(symbol), event);
    }
  }

  /** A quoting algorithm is shown no post, 104(b)(3). */
  view(focus: Focus, withPost = true): SeatView {
    const { now, close, securities, findings } = this.engine.exchange;
    const all = [...securities.values()];
    const panel = all.map((security) => this.panelRow(security)).sort((a, b) => byUrgency(this.engine, a, b));
    const isDmm = this.name === 'dmm';
    return {
      seat: this.name,
      now,
      close,
      cutOffs: cutOffs(this.engine.market).map(({ cutOff, at, label }) => ({ cutOff, at, label })),
      panel,
      symbol: this.symbolView(this.engine.security(focus.symbol ?? panel[0]?.symbol ?? ''), focus, withPost),
      reentries: isDmm
        ? all.flatMap(({ symbol, conduct }) => conduct.reentries.map((owed) => ({ ...owed, symbol })))
        : [],
      findings: isDmm ? findings.slice(-FINDINGS_SHOWN) : [],
    };
  }

  preview(terms: AuctionTerms): AuctionPreview {
    return previewAuction(this.engine.security(terms.symbol), terms);
  }

  /** The order behind a ticket of oral interest. It is for the host, and is never sent to the seat. */
  oralId(symbol: string, ticket: number): string | null {
    return this.engine.security(symbol).oral[ticket - 1]?.id ?? null;
  }

  private maySee(event: EngineEvent): boolean {
    switch (event.event) {
      case 'refused':
        if (event.id !== null) return event.by === this.name;
        return this.name === 'dmm' && event.action !== 'away' && event.action !== 'halt';
      case 'approval':
      case 'reentry-owed':
      case 'reentry-met':
      case 'finding':
        return this.name === 'dmm';
      default:
        return !('id' in event) || event.by === this.name;
    }
  }

  private note(memory: SymbolMemory, event: EngineEvent): void {
    memory.notePublic(event);
    memory.write(event, ++this.lastKey);
    if (event.event === 'fill') memory.noteOwnFill(event, this.lastKey);
    if (event.event === 'accepted' || event.event === 'held') memory.orderIds.add(event.id);
  }

  private memory(symbol: string): SymbolMemory {
    const memory = this.memories.get(symbol) ?? new SymbolMemory();
    this.memories.set(symbol, memory);
    return memory;
  }

  private isAtPost(security: Security): boolean {
    return this.name === 'dmm' && security.assigned;
  }

  private panelRow(security: Security): PanelRow {
    const { symbol, phase, assigned, lastSale, officialClose, imbalance, hasPublished, rules } = security;
    const mayRun =
      phase !== 'trading' &&
      this.isAtPost(security) &&
      !whyNotNow(security, rules.dmmRunsAuctions ? 'dmm' : 'exchange');
    const side = hasPublished && phase !== 'closed' ? imbalance?.unpairedSide : null;
    return {
      symbol,
      phase,
      assigned,
      lastSale,
      officialClose,
      unpaired: imbalance && side ? { side, qty: imbalance.unpaired } : null,
      due: mayRun ? nextAuction(security) : null,
      position: this.memories.get(symbol)?.shares ?? 0,
    };
  }

  private ownOrders({ orderIds }: SymbolMemory): OrderState[] {
    const own = [...orderIds]
      .flatMap((id) => this.engine.orderState(id) ?? [])
      .filter(({ by }) => by === this.name)
      .reverse();
    const ended = own.filter(({ status }) => status !== 'open');
    for (const { id } of ended.splice(ENDED_ORDERS_KEPT)) orderIds.delete(id);
    return [...own.filter(({ status }) => status === 'open'), ...ended];
  }

  private symbolView(security: Security, focus: Focus, withPost: boolean): SymbolView {
    const { symbol, phase, roundLot, lastSale, settings, halt, luld, officialClose, auctions } = security;
    const memory = this.memory(symbol);
    const orders = this.ownOrders(memory);
    const isAtPost = this.isAtPost(security);
    return {
      symbol,
      phase,
      roundLot,
      listing: settings.listing ?? 'nyse',
      lastSale,
      priorClose: settings.priorClose,
      quote: exchangeQuote(security),
      nbbo: nationalQuote(security),
      halt: halt && { reason: halt.reason, until: halt.until },
      luld: luld && phase === 'trading' ? { low: luld.low, high: luld.high } : null,
      shortSalePeriod: security.shortSalePeriod,
      frozen: security.held !== null,
      solicitation: security.solicitation,
      indication: security.indication,
      imbalance: security.hasPublished ? security.imbalance : null,
      regulatory: security.regulatory,
      history: memory.history.oldestFirst(),
      depth: depthRows(security, focus.depthCentre, orders),
      sales: memory.sales.newestFirst(),
      tape: memory.tape.newestFirst(),
      orders,
      fills: memory.fills.newestFirst(),
      position: memory.position(officialClose ?? lastSale),
      ticket: ticketOptions(security, this.name),
      auctions: auctions.map((result) => (isAtPost ? result : { ...result, dmmBought: 0, dmmSold: 0 })),
      officialClose,
      post: isAtPost && withPost ? postView(security, focus.auctionCentre, memory.lastAllocation) : null,
    };
  }
}
