import { nextAuction } from '../auction/figures.ts';
import { whyNotNow } from '../auction/timing.ts';
import { ALL_SYMBOLS, type Action, type Refusal } from '../commands.ts';
import { cutOffs } from '../day/cut-offs.ts';
import type { CustomerTicket } from '../ticket.ts';
import type { Engine } from '../engine.ts';
import { isBy, type EngineEvent } from '../events.ts';
import type { DeskLimits } from '../scenario.ts';
import type { Security } from '../security.ts';
import { exchangeQuote } from '../snapshot.ts';
import type { OrderState } from '../states.ts';
import { exposureOf, OpenShares } from './exposure.ts';
import { Blotter } from './blotter.ts';
import { boardRow, type BoardRow } from './board.ts';
import { depthRows, nationalQuote, ticketOptions } from './market-view.ts';
import { SymbolMemory } from './memory.ts';
import { auctionGlance, postView, type AuctionGlance } from './post.ts';
import { previewAuction, type AuctionTerms } from './preview.ts';
import { auctionRequest, type AuctionRequest } from './request.ts';
import { deskLimits, orderRisks, type Risk } from './risk.ts';
import { listed, refusalOf, requirePost, Sending, type Customers } from './sending.ts';
import type {
  AuctionPreview,
  Focus,
  Glance,
  PanelRow,
  Receipt,
  SeatAction,
  SeatName,
  SeatVerdict,
  SeatView,
  SymbolView,
} from './views.ts';
import { Wall } from './wall.ts';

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

/** One place in a market. Every view, answer and command of whoever holds it passes through here. */
export class Seat {
  readonly wall: Wall;
  /** How many of each it has been shown. */
  readonly tally = { refused: 0, finding: 0 };
  /** A model or a program alone reads no tape or chart, so its seat need remember only its own orders and fills. */
  keepsTape = true;
  private readonly engine: Engine;
  private readonly sending: Sending;
  private readonly limits: DeskLimits;
  /** Everything that the seat remembers, apart from the engine. */
  private readonly memories = new Map<string, SymbolMemory>();
  private readonly customers: Customers | null;
  private lastKey = 0;
  private ledger: Blotter | null = null;

  constructor(
    engine: Engine,
    name: SeatName,
    symbols?: string[],
    scripted: ReadonlySet<string> = new Set(),
    customers: Customers | null = null,
  ) {
    this.engine = engine;
    this.limits = deskLimits(engine.market);
    this.wall = new Wall(name, symbols);
    this.sending = new Sending(engine, this.wall, scripted, customers);
    this.customers = customers;
  }

  /** It holds what the seat sees once it is first asked for. It grows all day, so a replay or a model has none. */
  blotter(): Blotter {
    return (this.ledger ??= new Blotter(this.engine, this.wall));
  }

  /** `program` sent the command from this seat, and the tape names it. */
  observe(events: readonly EngineEvent[], program?: string): void {
    for (const event of events) {
      if (!this.keepsTape && !isBy(event, this.wall.member)) continue;
      if (event.event === 'fill' && event.auction) this.memory(event.symbol).noteAuctionFill(event);
      if (!this.wall.maySee(event)) continue;
      if (event.event === 'refused' || event.event === 'finding') this.tally[event.event]++;
      this.ledger?.note(event);
      if (event.symbol !== ALL_SYMBOLS) this.note(this.memory(event.symbol), event, program);
      else for (const symbol of this.engine.exchange.securities.keys()) this.note(this.memory(symbol), event);
    }
  }

  view(focus: Focus): SeatView {
    const { now, close, securities, findings } = this.engine.exchange;
    const all = [...securities.values()];
    const panel = this.panel().sort((a, b) => byUrgency(this.engine, a, b));
    const isDmm = ({ symbol }: { symbol: string }): boolean => this.wall.isDmmIn(symbol);
    return {
      seat: this.wall.name,
      now,
      close,
      cutOffs: cutOffs(this.engine.market).map(({ cutOff, at, label }) => ({ cutOff, at, label })),
      panel,
      symbol: this.symbolView(this.engine.security(focus.symbol ?? panel[0]?.symbol ?? ''), focus),
      reentries: all
        .filter(isDmm)
        .flatMap(({ symbol, conduct }) => conduct.reentries.map((owed) => ({ ...owed, symbol }))),
      findings: findings.filter(isDmm).slice(-FINDINGS_SHOWN),
      tickets: this.customers?.tickets() ?? null,
    };
  }

  /** The customers' tickets that have come so far, oldest first. */
  tickets(): CustomerTicket[] {
    return this.customers?.tickets() ?? [];
  }

  /** In the scenario's order. */
  panel(): PanelRow[] {
    return [...this.engine.exchange.securities.values()].map((security) => this.panelRow(security));
  }

  /** A row for each of the seat's own symbols. */
  board(): BoardRow[] {
    const { now, close, securities } = this.engine.exchange;
    return [...securities.values()]
      .filter(({ symbol }) => this.wall.has(symbol))
      .map((each) => boardRow(each, this.memory(each.symbol), this.wall.isAtPost(each), Math.min(now, close)));
  }

  /** All that a quoting algorithm is shown of a symbol, 104(b)(3): public data and its own orders, never the post. */
  glance(symbol: string): Glance {
    const security = listed(this.engine, symbol);
    const memory = this.memory(symbol);
    const orders = this.openOrders(memory);
    return {
      symbol,
      phase: security.day.phase,
      frozen: security.day.held !== null,
      roundLot: security.roundLot,
      lastSale: security.book.lastSale,
      quote: exchangeQuote(security),
      nbbo: nationalQuote(security),
      imbalance: security.auctions.hasPublished ? security.auctions.imbalance : null,
      regulatory: security.auctions.regulatory,
      orders,
      shares: memory.shares,
      reentries: this.wall.isDmmIn(symbol) ? security.conduct.reentries : [],
      ticket: (memory.ticket ??= ticketOptions(security, this.wall.member)),
      depth: (centre) => depthRows(security, centre, orders),
    };
  }

  /** Null but at the post, until the close. */
  auctionGlance(symbol: string): AuctionGlance | null {
    const security = listed(this.engine, symbol);
    return this.wall.isAtPost(security) && security.day.phase !== 'closed' ? auctionGlance(security) : null;
  }

  /** Null but at the post, while an auction is due. */
  auctionRequest(symbol: string, electronic = false): AuctionRequest | null {
    const security = listed(this.engine, symbol);
    return this.wall.isAtPost(security) ? auctionRequest(security, electronic) : null;
  }

  preview(terms: AuctionTerms): AuctionPreview {
    return previewAuction(requirePost(this.engine, this.wall, terms.symbol), terms, this.limits);
  }

  check(sent: SeatAction): SeatVerdict {
    const action = this.sending.admit(sent);
    const { refusal, warnings } = this.engine.check(action);
    const reworded = (said: Refusal): Refusal => this.sending.reworded(action, said);
    return {
      refusal: refusal && reworded(refusal),
      warnings: warnings.map(reworded),
      risks: refusal ? [] : this.risks(action),
    };
  }

  /** `submit` carries the action out, if the seat may send it at all. */
  act(sent: SeatAction, submit: (action: Action, risks: Risk[]) => EngineEvent[]): Receipt {
    const action = this.sending.admit(sent);
    const risks = this.risks(action);
    const refusal = refusalOf(action, submit(action, risks));
    if (refusal) return { refusal: this.sending.reworded(action, refusal), id: null };
    const id = action.do === 'order' ? this.wall.withOwnId(action).id : null;
    return { refusal: null, id, ...(risks.length > 0 && { risks }) };
  }

  /** The action as the engine will have it, unweighed by the desk's limits. Throws if the seat may not send it. */
  admit(sent: SeatAction): Action {
    return this.sending.admit(sent);
  }

  requireListed(symbol: string): void {
    listed(this.engine, symbol);
  }

  private risks(action: Action): Risk[] {
    if (action.do === 'auction')
      return action.by === 'exchange' || action.symbol === ALL_SYMBOLS ? [] : this.preview(action).risks;
    if (action.do !== 'order' && action.do !== 'replace') return [];
    const changed = action.do === 'replace' ? this.engine.orderState(action.id) : null;
    const security = listed(this.engine, action.do === 'order' ? action.symbol : (changed?.symbol ?? ''));
    const memory = this.memory(security.symbol);
    const position = this.wall.member.startsWith('broker') ? null : memory.shares;
    const resting = (memory.openShares ??= new OpenShares(memory.openIds)).read((id) => this.ownState(id));
    const exposure = exposureOf(action, changed, resting, position);
    return exposure ? orderRisks(this.limits, security, exposure) : [];
  }

  private note(memory: SymbolMemory, event: EngineEvent, program?: string): void {
    if (event.event === 'accepted' || event.event === 'held') memory.noteOrder(event.id);
    if (memory.openShares && 'id' in event && event.id !== null) memory.openShares.touched.add(event.id);
    const shown = 'id' in event ? this.wall.withOwnId(event) : event;
    memory.notePublic(shown);
    memory.write(shown, ++this.lastKey, program);
    if (shown.event === 'fill') memory.noteOwnFill(shown, this.lastKey);
  }

  private memory(symbol: string): SymbolMemory {
    let memory = this.memories.get(symbol);
    if (!memory) this.memories.set(symbol, (memory = new SymbolMemory()));
    return memory;
  }

  private panelRow(security: Security): PanelRow {
    const { symbol, assigned, rules } = security;
    const { phase, officialClose } = security.day;
    const { lastSale } = security.book;
    const { imbalance, hasPublished } = security.auctions;
    const mayRun =
      phase !== 'trading' &&
      this.wall.isAtPost(security) &&
      !whyNotNow(security, rules.dmmRunsAuctions ? 'dmm' : 'exchange');
    const figures = hasPublished && phase !== 'closed' ? imbalance : null;
    return {
      symbol,
      phase,
      assigned: assigned && this.wall.has(symbol),
      lastSale,
      officialClose,
      unpaired: figures?.unpairedSide ? { side: figures.unpairedSide, qty: figures.unpaired } : null,
      side: figures?.side ?? null,
      due: mayRun ? nextAuction(security) : null,
      position: this.memories.get(symbol)?.shares ?? 0,
    };
  }

  private ownState(id: string): OrderState | null {
    const order = this.engine.orderState(id);
    return order && this.wall.owns(order) ? order : null;
  }

  /** Newest first. */
  private openOrders(memory: SymbolMemory): OrderState[] {
    const open: OrderState[] = [];
    for (const id of memory.openIds) {
      const order = this.ownState(id);
      if (order?.status === 'open') open.push(this.wall.withOwnId(order));
      else memory.openIds.delete(id);
    }
    return open.reverse();
  }

  /** The latest few, newest first. */
  private endedOrders({ orderIds, openIds }: SymbolMemory): OrderState[] {
    const ended = [...orderIds].filter((id) => !openIds.has(id)).reverse();
    for (const id of ended.splice(ENDED_ORDERS_KEPT)) orderIds.delete(id);
    return ended.flatMap((id) => this.ownState(id) ?? []).map((order) => this.wall.withOwnId(order));
  }

  private symbolView(security: Security, focus: Focus): SymbolView {
    const { symbol, settings } = security;
    const { phase, halt, luld, officialClose } = security.day;
    const { results: auctions } = security.auctions;
    const memory = this.memory(symbol);
    const { orders, shares, reentries, depth, ...common } = this.glance(symbol);
    const isAtPost = this.wall.isAtPost(security);
    return {
      ...common,
      listing: settings.listing ?? 'nyse',
      priorClose: settings.priorClose,
      halt: halt && { reason: halt.reason, until: halt.until },
      luld: luld && phase === 'trading' ? { low: luld.low, high: luld.high } : null,
      shortSalePeriod: security.book.shortSalePeriod,
      solicitation: security.day.solicitation,
      indication: security.day.indication,
      history: memory.history.oldestFirst(),
      depth: depth(focus.depthCentre),
      sales: memory.sales.newestFirst(),
      tape: memory.tape(),
      orders: [...orders, ...this.endedOrders(memory)],
      fills: memory.fills.newestFirst(),
      position: memory.position(officialClose ?? common.lastSale),
      auctions: auctions.map((result) => (isAtPost ? result : { ...result, dmmBought: 0, dmmSold: 0 })),
      officialClose,
      post: isAtPost ? postView(security, focus.auctionCentre, memory.lastAllocation, this.limits) : null,
    };
  }
}
