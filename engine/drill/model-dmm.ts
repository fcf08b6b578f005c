import { ALL_SYMBOLS, type Action } from '../commands.ts';
import type { Engine } from '../engine.ts';
import type { EngineEvent } from '../events.ts';
import type { Scenario } from '../scenario.ts';
import { auctionDuty, type AuctionDuty } from '../seats/post.ts';
import { nextWholeSecond, type Time } from '../time.ts';
import { NEWS_HALT } from './grading/record.ts';
import { indicationAround } from './model/auctions.ts';
import type { ModelTrainee } from './model/trainee.ts';

/**
 * `exchange` runs only the Exchange's own auctions, and `algorithm` also what may be run electronically. `auto` does all
 * that a person would.
 */
export type DmmMode = 'none' | 'exchange' | 'algorithm' | 'auto';

type Send = (action: Action) => EngineEvent[];

/** Runs the auctions that the script leaves undone. It sees aggregated interest only, as 104(b)(3) allows. */
export class ModelDmm {
  /** Turns up to this instant have been taken. */
  lastTurn: Time = -1;
  private readonly engine: Engine;
  private readonly scenario: Scenario;
  /** Only in a drill or a living market. Anywhere else the model adds nothing but auctions and indications. */
  private readonly trainee: ModelTrainee | null;
  /** By symbol: the script's last step of any kind, and its last open or reopening. */
  private readonly lastStep = new Map<string, Time>();
  private readonly lastOpening = new Map<string, Time>();
  /** When each symbol that is not trading may next need a look. */
  private readonly waiting = new Map<string, Time>();
  private earliest: Time | null = null;

  constructor(engine: Engine, scenario: Scenario, trainee: ModelTrainee | null) {
    const { script, symbols, close, rules } = scenario;
    this.engine = engine;
    this.scenario = scenario;
    this.trainee = trainee;
    const symbolOf = new Map<string, string>();
    for (const step of script) {
      if (step.do === 'order' && step.at >= close) symbolOf.set(step.id, step.symbol);
      const symbol = 'symbol' in step ? step.symbol : 'id' in step ? symbolOf.get(step.id) : undefined;
      if (symbol !== undefined && step.do !== 'away') this.lastStep.set(symbol, step.at);
      if (step.do === 'auction' && step.at < close - rules.freezeBeforeClose)
        this.lastOpening.set(step.symbol, step.at);
    }
    for (const { symbol } of symbols) if (!engine.security(symbol).day.opened) this.waiting.set(symbol, rules.coreOpen);
  }

  /** It acts on whole seconds, from one second after the bell. A LULD pause can start with no command at all. */
  nextTurn(): Time {
    const { now, market, exchange } = this.engine;
    if (this.engine.finished) return Infinity;
    const next = nextWholeSecond(Math.max(now - 1, this.lastTurn));
    if (this.isWorking(next)) return next;
    this.earliest ??= [...this.waiting.values()].reduce((a, b) => Math.min(a, b), nextWholeSecond(market.close));
    const due = Math.max(
      now,
      this.lastTurn + 1,
      Math.min(this.earliest, exchange.timers.nextAt + market.rules.luldPause),
    );
    return nextWholeSecond(due - 1);
  }

  observe(events: EngineEvent[]): void {
    this.trainee?.observe(events);
    for (const event of events) {
      switch (event.event) {
        case 'solicitation':
          this.trainee?.noteSolicitation(event);
          continue;
        case 'halted':
        case 'extended':
          this.waiting.set(event.symbol, event.until ?? event.at + NEWS_HALT);
          break;
        case 'auction':
        case 'closed':
          this.waiting.delete(event.symbol);
          break;
        default:
          continue;
      }
      this.earliest = null;
    }
  }

  takeTurn(modeIn: (symbol: string) => DmmMode, send: Send): void {
    const { now, market } = this.engine;
    this.lastTurn = now;
    if (this.isWorking(now)) this.trainee?.work(now, send, (symbol) => modeIn(symbol) === 'auto');
    if (now <= market.close && this.waiting.size === 0) return;
    const waited = [...this.waiting].filter(([, at]) => at <= now).map(([symbol]) => symbol);
    for (const symbol of now > market.close ? market.symbols.map((listed) => listed.symbol) : waited) {
      const mode = modeIn(symbol);
      if (mode === 'none') continue;
      const duty = auctionDuty(this.engine.security(symbol));
      const scripted = duty?.kind === 'close' ? this.lastStep : this.lastOpening;
      if (!duty || Math.max(scripted.get(symbol) ?? 0, scripted.get(ALL_SYMBOLS) ?? 0) > now) continue;
      if (mode === 'exchange' && duty.by !== 'exchange') continue;
      const action = mode === 'auto' ? this.inPerson(symbol, duty) : asAlgorithm(symbol, duty);
      if (action) send(action);
    }
  }

  private isWorking(at: Time): boolean {
    const { drill, end, close } = this.scenario;
    return this.trainee !== null && at < close && (!drill || at <= end);
  }

  private inPerson(symbol: string, duty: AuctionDuty): Action | null {
    const { drill, end } = this.scenario;
    const { now } = this.engine;
    const isByHand = duty.by === 'dmm' && duty.manualBecause !== null;
    return this.trainee && drill && now <= end && isByHand
      ? this.trainee.auction(symbol, drill, now)
      : asPerson(symbol, duty);
  }
}

function auction(symbol: string, { price, liquidity }: AuctionDuty, electronic: boolean): Action {
  return { do: 'auction', symbol, by: 'dmm', ...(price && { price }), ...liquidity, electronic };
}

function asAlgorithm(symbol: string, duty: AuctionDuty): Action | null {
  if (duty.by === 'exchange') return { do: 'auction', symbol, by: 'exchange' };
  return duty.manualBecause === null ? auction(symbol, duty, true) : null;
}

function asPerson(symbol: string, duty: AuctionDuty): Action | null {
  if (duty.by === 'exchange' || duty.manualBecause === null) return asAlgorithm(symbol, duty);
  if (duty.indication === 'in-order') return auction(symbol, duty, false);
  if (duty.indication === 'too-recent') return null;
  return indicationAround(symbol, duty.price ?? duty.reference);
}
