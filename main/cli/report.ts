import type { TicketOutcome } from '../../engine/drill/broker/outcome.ts';
import type { Grade } from '../../engine/drill/grading/grade.ts';
import type { EngineEvent, EventOf, Imbalance } from '../../engine/events.ts';
import { formatPrice, formatTime } from '../../engine/format.ts';
import type { Price } from '../../engine/price.ts';
import type { OrderState, Snapshot, SymbolState } from '../../engine/states.ts';
import type { Imbalance as ImbalanceReport, OrderReport } from '../programs/public.ts';
import { stateHash } from '../session/state-hash.ts';

/** What the report needs that the engine's final state does not hold. */
export class Tally {
  readonly refused: Pick<EventOf<'refused'>, 'at' | 'step' | 'rule' | 'message'>[] = [];
  /** By id: how each order that went to its listing market for the close was sent. */
  readonly routedAs = new Map<string, 'moc' | 'loc'>();
  /** By symbol; null unless the history was asked for. */
  readonly imbalances: Map<string, EventOf<'imbalance'>[]> | null;

  constructor(history: boolean) {
    this.imbalances = history ? new Map() : null;
  }

  observe(events: EngineEvent[]): void {
    for (const event of events) {
      if (event.event === 'refused') this.refused.push(event);
      if (event.event === 'routed' && event.to !== 'away') this.routedAs.set(event.id, event.to);
      if (event.event !== 'imbalance' || !this.imbalances) continue;
      if (!this.imbalances.has(event.symbol)) this.imbalances.set(event.symbol, []);
      this.imbalances.get(event.symbol)?.push(event);
    }
  }
}

export function decimal(price: Price | null): string | null {
  return price === null ? null : formatPrice(price);
}

export function imbalanceReport(imbalance: Imbalance): ImbalanceReport {
  const { reference, paired, total, side, unpaired, unpairedSide, clearing, closingOnly } = imbalance;
  return {
    reference: formatPrice(reference),
    paired,
    total,
    side,
    unpaired,
    unpairedSide,
    clearing: decimal(clearing),
    closingOnly: decimal(closingOnly),
  };
}

function symbolReport(state: SymbolState, { imbalances }: Tally): object {
  const history = imbalances && (imbalances.get(state.symbol) ?? []);
  return {
    phase: state.phase,
    bid: decimal(state.bid),
    bidQty: state.bidQty,
    ask: decimal(state.ask),
    askQty: state.askQty,
    lastSale: decimal(state.lastSale),
    imbalance: state.imbalance && imbalanceReport(state.imbalance),
    imbalances: history?.map((event) => ({ at: formatTime(event.at), ...imbalanceReport(event) })),
    regulatory: state.regulatory && { qty: state.regulatory.qty, side: state.regulatory.side },
    band: state.band && { low: decimal(state.band.low), high: decimal(state.band.high) },
    auctions: state.auctions.map((auction) => ({
      kind: auction.kind,
      by: auction.by,
      price: decimal(auction.price),
      volume: auction.volume,
      dmmBought: auction.dmmBought,
      dmmSold: auction.dmmSold,
      reference: decimal(auction.reference),
      collarLow: decimal(auction.collarLow),
      collarHigh: decimal(auction.collarHigh),
    })),
    officialClose: decimal(state.officialClose),
    dmmPosition: state.dmmPosition,
  };
}

export function orderReport({ status, filled, open, displayed, workingPrice, displayPrice }: OrderState): OrderReport {
  return { status, filled, open, displayed, workingPrice: decimal(workingPrice), displayPrice: decimal(displayPrice) };
}

function ticketReport(ticket: TicketOutcome): object {
  return {
    id: ticket.id,
    customer: ticket.customer,
    symbol: ticket.symbol,
    side: ticket.side,
    instruction: ticket.instruction,
    qty: ticket.qty,
    limit: decimal(ticket.limit),
    owed: ticket.owed,
    filled: ticket.filled,
    excused: ticket.excused,
    average: decimal(ticket.average),
    benchmark: decimal(ticket.benchmark),
    cost: ticket.cost,
    basisPoints: ticket.basisPoints,
    broken: ticket.broken,
  };
}

function gradeReport({ score, parts, objectives, mistakes, tickets }: Grade): object {
  return {
    score,
    parts: parts.map(({ name, points, most, note }) => ({ name, points, most, note })),
    objectives: objectives.map(({ text, met }) => ({ text, met })),
    mistakes: mistakes.map(({ at, symbol, part, rule, cost, message }) => {
      return { at: formatTime(at), symbol, part, rule, cost, message };
    }),
    ...(tickets && { tickets: tickets.map(ticketReport) }),
  };
}

/** What `run --json` prints. People script against these names: add to them, and change none. */
export function jsonReport(snapshot: Snapshot, tally: Tally, grade: Grade | null = null): object {
  return {
    symbols: Object.fromEntries(snapshot.symbols.map((state) => [state.symbol, symbolReport(state, tally)])),
    orders: Object.fromEntries(
      snapshot.orders.map((order) => [
        order.id,
        { ...orderReport(order), routedAs: tally.routedAs.get(order.id) ?? null },
      ]),
    ),
    refused: tally.refused.map(({ step, rule, message }) => ({ step, rule, message })),
    findings: snapshot.findings.map(({ symbol, at, rule, message }) => ({ symbol, at: formatTime(at), rule, message })),
    grade: grade && gradeReport(grade),
    stateHash: stateHash(snapshot),
  };
}
