import type { Action } from '../../commands.ts';
import type { Engine } from '../../engine.ts';
import type { EngineEvent } from '../../events.ts';
import type { Drill, Goal } from '../../exercise.ts';
import type { Scenario } from '../../scenario.ts';
import { Seat } from '../../seats/seat.ts';
import { SECOND, type Time } from '../../time.ts';
import { byHand, indication, type Post } from './auctions.ts';
import { keepQuote, pursue, reenter } from './quoting.ts';

/** With flow but no drill there is no brief to give one. */
const POSITION_LIMIT = 5000;
const SECONDS_BETWEEN_LOOKS = 10;

/** The model DMM in a living market. It sits at the DMM's seat, and is shown nothing but that seat's view. */
export class ModelTrainee {
  private readonly seat: Pick<Seat, 'observe' | 'glance' | 'auctionGlance' | 'preview'>;
  private readonly scenario: Scenario;
  /** The objectives still to meet, as the console shows them. */
  private readonly unmet: () => Goal[];
  private readonly solicitedAt = new Map<string, Time>();

  constructor(engine: Engine, scenario: Scenario, unmet: () => Goal[]) {
    this.seat = Object.assign(new Seat(engine, 'dmm'), { keepsTape: false });
    this.scenario = scenario;
    this.unmet = unmet;
  }

  observe(events: EngineEvent[]): void {
    this.seat.observe(events);
  }

  noteSolicitation({ symbol, at }: EngineEvent): void {
    this.solicitedAt.set(symbol, at);
  }

  /** Its work before the bell, but for the auctions themselves. */
  work(now: Time, send: (action: Action) => void, isOwn: (symbol: string) => boolean): void {
    const { symbols, flow, drill, close, rules } = this.scenario;
    const second = Math.floor(now / SECOND);
    let goals: Goal[] | undefined;
    for (const { symbol, assigned, quotingDuty, listing } of symbols) {
      if (assigned === false || listing === 'utp' || !(drill || flow?.has(symbol)) || !isOwn(symbol)) continue;
      const looks = drill !== undefined && second % SECONDS_BETWEEN_LOOKS === 0;
      if (quotingDuty === false && !looks) continue;
      goals ??= this.unmet().filter(({ goal }) => goal !== 'order' || now < close - rules.closingDEntryBeforeClose);
      const view = this.seat.glance(symbol);
      const trader = { view, goals, positionLimit: drill?.positionLimit ?? POSITION_LIMIT, second, send };
      const [owed] = view.reentries;
      if (owed) reenter(trader, owed);
      if (quotingDuty !== false) keepQuote(trader);
      if (!looks) continue;
      pursue({ ...trader, view: this.seat.glance(symbol) });
      const isDue = now >= close - rules.manualImbalanceBeforeClose && now < close - rules.freezeBeforeClose;
      if (isDue && goals.some(({ goal }) => goal === 'publish')) {
        send({ do: 'publish', symbol, reason: 'The imbalance is large.' });
      }
      const step = view.phase !== 'trading' && indication(this.post(symbol, drill, now));
      if (step) send(step);
    }
  }

  auction(symbol: string, drill: Drill, now: Time): Action | null {
    return byHand(this.post(symbol, drill, now));
  }

  private post(symbol: string, drill: Drill, now: Time): Post {
    const preview: Post['preview'] = (terms) => this.seat.preview({ symbol, ...terms });
    return {
      symbol,
      auction: this.seat.auctionGlance(symbol),
      preview,
      drill,
      now,
      solicitedAt: this.solicitedAt.get(symbol),
    };
  }
}
