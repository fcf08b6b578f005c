import { ALL_SYMBOLS, type Action } from '../commands.ts';
import type { Engine } from '../engine.ts';
import type { EngineEvent } from '../events.ts';
import { percentAhead } from '../price.ts';
import type { Scenario } from '../scenario.ts';
import { auctionDuty, type AuctionDuty } from '../seats/post.ts';
import { MINUTE, nextWholeSecond, type Time } from '../time.ts';

/** A news halt has no set end, so the model gives orders this long to gather. */
const NEWS_HALT = 5 * MINUTE;
const INDICATION_PERCENT = 2;

type Send = (action: Action) => EngineEvent[];

/** Runs the auctions that the script leaves undone. It sees aggregated interest only, as 104(b)(3) allows. */
export class ModelDmm {
  private readonly engine: Engine;
  /** By symbol: the script's last step of any kind, and its last open or reopening. */
  private readonly lastStep = new Map<string, Time>();
  private readonly lastOpening = new Map<string, Time>();
  /** When each symbol that is not trading may next need a look. */
  private readonly waiting = new Map<string, Time>();
  private lastTurn: Time = -1;
  private earliest: Time | null = null;

  constructor(engine: Engine, { script, symbols, close, rules }: Scenario) {
    this.engine = engine;
    const symbolOf = new Map<string, string>();
    for (const step of script) {
      if (step.do === 'order' && step.at >= close) symbolOf.set(step.id, step.symbol);
      const symbol = 'symbol' in step ? step.symbol : 'id' in step ? symbolOf.get(step.id) : undefined;
      if (symbol !== undefined && step.do !== 'away') this.lastStep.set(symbol, step.at);
      if (step.do === 'auction' && step.at < close - rules.freezeBeforeClose)
        this.lastOpening.set(step.symbol, step.at);
    }
    for (const { symbol } of symbols) if (!engine.security(symbol).opened) this.waiting.set(symbol, rules.coreOpen);
  }

  /** It acts on whole seconds, from one second after the bell. A LULD pause can start with no command at all. */
  nextTurn(): Time {
    const { now, market, exchange } = this.engine;
    if (this.engine.finished) return Infinity;
    this.earliest ??= [...this.waiting.values()].reduce((a, b) => Math.min(a, b), nextWholeSecond(market.close));
    const due = Math.max(
      now,
      this.lastTurn + 1,
      Math.min(this.earliest, exchange.timers.nextAt + market.rules.luldPause),
    );
    return nextWholeSecond(due - 1);
  }

  observe(events: EngineEvent[]): void {
    for (const event of events) {
      if (event.event === 'halted' || event.event === 'extended')
        this.waiting.set(event.symbol, event.until ?? event.at + NEWS_HALT);
      else if (event.event === 'auction' || event.event === 'closed') this.waiting.delete(event.symbol);
      else continue;
      this.earliest = null;
    }
  }

  takeTurn(mode: 'algorithm' | 'auto', send: Send): void {
    const { now, market } = this.engine;
    this.lastTurn = now;
    const waited = [...this.waiting].filter(([, at]) => at <= now).map(([symbol]) => symbol);
    for (const symbol of now > market.close ? market.symbols.map((listed) => listed.symbol) : waited) {
      const duty = auctionDuty(this.engine.security(symbol));
      const scripted = duty?.kind === 'close' ? this.lastStep : this.lastOpening;
      if (!duty || Math.max(scripted.get(symbol) ?? 0, scripted.get(ALL_SYMBOLS) ?? 0) > now) continue;
      const action = mode === 'auto' ? asPerson(symbol, duty) : asAlgorithm(symbol, duty);
      if (action) send(action);
    }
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
  const around = duty.price ?? duty.reference;
  const [low, high] = [
    percentAhead('sell', around, INDICATION_PERCENT),
    percentAhead('buy', around, INDICATION_PERCENT),
  ];
  return { do: 'indicate', symbol, low, high, reason: 'The opening price needs an indication.' };
}
