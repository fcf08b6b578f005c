import type { Command, OrderType, Source } from '../../commands.ts';
import { insidePercent } from '../../duties/quoting.ts';
import type { Engine } from '../../engine.ts';
import { isBy, type AuctionKind, type Band, type EngineEvent, type EventOf } from '../../events.ts';
import type { Drill } from '../../exercise.ts';
import { sign, type Price, type Shares } from '../../price.ts';
import type { Scenario } from '../../scenario.ts';
import { auctionGlance } from '../../seats/post.ts';
import { MINUTE, type Time } from '../../time.ts';
import { weighChoices, type Choices } from '../choices.ts';

/** A news halt has no set end, so orders are given this long to gather. */
export const NEWS_HALT = 5 * MINUTE;

/** The goals that are settled at an auction. */
export const AT_THE_AUCTION = ['open', 'close', 'best-price', 'position', 'solicit'];

/** An auction that fell due. */
export interface Duty {
  symbol: string;
  kind: AuctionKind;
  due: Time;
  solicited: boolean;
  run: EventOf<'auction'> | null;
  /** Null unless its price was the DMM's to choose by hand, or to leave to the Exchange. */
  decision: Decision | null;
  /** Only of a close that was run. */
  carried?: Carried;
}

/** What the DMM took into the night. */
export interface Carried {
  position: Shares;
  price: Price;
  /** At the bell. Null if the symbol was not trading then. */
  midpoint: Price | null;
}

/** What the DMM's seat showed as the auction was sent. */
export interface Decision extends Choices {
  band: Band | null;
  positionAfter: Shares;
}

interface Standing {
  symbol: string;
  position: Shares;
  inside: number;
}

export type OwnEvent = EngineEvent & { orderType?: OrderType };

/** What the DMM did in a drill, and what it could see when it did. It is built from commands, so a log rebuilds it. */
export class DrillRecord {
  readonly duties: Duty[] = [];
  /** The events of the DMM's own doing, and its findings. */
  readonly events: OwnEvent[] = [];
  /** In $0.0001: what its fills gained against the market as it stood, and what they were worth. */
  edge = 0;
  traded = 0;
  /** Nothing after this is graded. */
  end: Time;
  private readonly engine: Engine;
  private readonly scenario: Scenario;
  private readonly drill: Drill;
  private readonly orderTypes = new Map<string, OrderType>();
  /** By symbol: the midpoint before the latest command, or the anchor of the auction being run. */
  readonly marks = new Map<string, Price>();
  private readonly weighed = new Map<string, Omit<Decision, 'positionAfter'>>();
  private readonly halted = new Set<string>();
  private readonly dealt: ReadonlySet<string> | undefined;
  private atTheEnd: Standing[] | null = null;

  /** `dealt` is one DMM's symbols, where there are several DMMs. */
  constructor(engine: Engine, scenario: Scenario, drill: Drill, dealt?: ReadonlySet<string>) {
    this.dealt = dealt;
    this.engine = engine;
    this.scenario = scenario;
    this.drill = drill;
    this.end = scenario.end;
    const { symbols, start, close, rules } = scenario;
    for (const { symbol } of symbols) {
      if (!engine.security(symbol).day.opened) this.fallDue(symbol, 'open', Math.max(start, rules.coreOpen));
      this.fallDue(symbol, 'close', close);
    }
  }

  covers(symbol: string): boolean {
    return this.dealt?.has(symbol) ?? true;
  }

  get isOver(): boolean {
    return this.engine.finished || this.engine.now >= this.end;
  }

  /** The DMM's position, and its time at the NBBO, in each of its symbols, up to the drill's end. */
  get symbols(): Standing[] {
    if (this.atTheEnd) return this.atTheEnd;
    const assigned = [...this.engine.exchange.securities.values()].filter(
      ({ assigned, symbol }) => assigned && this.covers(symbol),
    );
    return assigned.map((security) => ({
      symbol: security.symbol,
      position: security.book.dmmPosition,
      inside: insidePercent(security) ?? 0,
    }));
  }

  before(command: Command, source: Source): void {
    if (command.at > this.end) this.atTheEnd = this.symbols;
    if (this.weighed.size > 0) this.weighed.clear();
    if (this.atTheEnd || command.do !== 'auction' || source === 'script' || command.electronic) return;
    if (!this.scenario.rules.dmmRunsAuctions || this.engine.check(command).refusal) return;
    for (const symbol of new Set(this.duties.filter(({ run }) => !run).map((duty) => duty.symbol))) {
      if (command.symbol === symbol || command.symbol === '*') this.weigh(symbol);
    }
  }

  after(command: Command, source: Source, events: EngineEvent[]): void {
    const isOwn = source === 'person' || source === 'algorithm';
    const { at, symbol = events.at(-1)?.symbol } = command as Partial<Record<'symbol', string>> & Command;
    for (const event of events) {
      if (at > this.end && event.at > this.end) return;
      if (this.dealt?.has(event.symbol) === false) continue;
      switch (event.event) {
        case 'refused':
          if (isOwn && (event.by ?? 'dmm') === 'dmm') this.events.push(event);
          break;
        case 'approval':
          if (isOwn) this.events.push(event);
          break;
        case 'finding':
        case 'reentry-met':
          this.events.push(event);
          break;
        case 'halted':
        case 'extended':
        case 'solicitation':
        case 'auction':
          this.noteDuty(event);
          break;
        default:
          if (isBy(event, 'dmm')) this.noteOwn(event, source, isOwn);
      }
    }
    const security = symbol === undefined ? undefined : this.engine.exchange.securities.get(symbol);
    if (security?.day.phase !== 'trading' || !this.covers(security.symbol)) return;
    const bid = security.book.national('buy');
    const ask = security.book.national('sell');
    if (bid && ask) this.marks.set(security.symbol, Math.round((bid + ask) / 2) as Price);
  }

  private noteOwn(event: Extract<EngineEvent, { id: string }>, source: Source, isOwn: boolean): void {
    if (event.event === 'accepted' && isOwn) this.orderTypes.set(event.id, event.type);
    const orderType = this.orderTypes.get(event.id);
    // A position that the script hands over is not the trainee's doing.
    if (!orderType && source === 'script') return;
    this.events.push({ ...event, orderType });
    if (event.event !== 'fill') return;
    const mark = (event.auction ? this.weighed.get(event.symbol)?.anchor : this.marks.get(event.symbol)) ?? event.price;
    this.edge += sign(event.side) * (mark - event.price) * event.qty;
    this.traded += event.price * event.qty;
  }

  private weigh(symbol: string): void {
    const security = this.engine.security(symbol);
    if (security.day.phase === 'closed') return;
    const auction = auctionGlance(security);
    const choices = weighChoices(auction, this.drill.positionLimit);
    if (choices) this.weighed.set(symbol, { ...choices, band: auction.band });
  }

  private noteDuty(event: EngineEvent): void {
    const { symbol } = event;
    const waiting = (kind?: AuctionKind): Duty | undefined =>
      this.duties.find((duty) => duty.symbol === symbol && !duty.run && (duty.kind === 'close') === (kind === 'close'));
    if (event.event === 'halted' || event.event === 'extended') {
      this.halted.add(symbol);
      const earlier = waiting();
      this.drop(earlier);
      if (event.event === 'halted' && event.reason === 'mwcb3') this.drop(waiting('close'));
      else this.fallDue(symbol, earlier?.kind ?? 'reopen', event.until ?? event.at + NEWS_HALT);
    } else if (event.event === 'solicitation') {
      const duty = waiting('close');
      if (duty) duty.solicited = true;
    } else if (event.event === 'auction') {
      const weighed = this.weighed.get(symbol);
      const decision = weighed ? { ...weighed, positionAfter: this.engine.security(symbol).book.dmmPosition } : null;
      Object.assign(
        waiting(event.kind) ?? {},
        { run: event, decision },
        event.kind === 'close' && { carried: this.carried(event) },
      );
      this.halted.delete(symbol);
      if (event.kind !== 'close' && this.hasNothingLeft()) this.end = event.at;
    }
  }

  private carried({ symbol, price, reference }: EventOf<'auction'>): Carried {
    const midpoint = this.halted.has(symbol) ? null : (this.marks.get(symbol) ?? null);
    return { position: this.engine.security(symbol).book.dmmPosition, price: price ?? reference, midpoint };
  }

  /** A drill about an open need not be waited out. */
  private hasNothingLeft(): boolean {
    const isScriptDone = (this.scenario.script.at(-1)?.at ?? 0) <= this.engine.now;
    const isAboutAuctions = this.drill.objectives.every(({ goal }) => [...AT_THE_AUCTION, 'indicate'].includes(goal));
    return this.drill.seat === 'dmm' && isScriptDone && isAboutAuctions && this.duties.every(({ run }) => run);
  }

  private drop(duty: Duty | undefined): void {
    if (duty) this.duties.splice(this.duties.indexOf(duty), 1);
  }

  /** 7.35(d): what would reopen in the last ten minutes goes to the close. */
  private fallDue(symbol: string, kind: AuctionKind, due: Time): void {
    const { end, close, rules } = this.scenario;
    if (due > end || !this.covers(symbol) || !this.engine.security(symbol).assigned) return;
    if (kind !== 'close' && due >= close - rules.freezeBeforeClose) return;
    this.duties.push({ symbol, kind, due, solicited: false, run: null, decision: null });
  }
}
