import { nextAuction } from '../../auction/figures.ts';
import type { Action } from '../../commands.ts';
import type { Engine } from '../../engine.ts';
import type { Scenario } from '../../scenario.ts';
import { nextWholeSecond, type Time } from '../../time.ts';
import { answerSolicitation, enterPlanned, offset, repriceOnNews, steer } from './closing.ts';
import { gather, quote, take } from './continuous.ts';
import { DayPlan } from './plan.ts';
import { Turn } from './turn.ts';

export const DEFAULT_SEED = 1;
/** In one symbol. What a second holds beyond this is not sent. */
export const MOST_COMMANDS_A_SECOND = 300;

function act(turn: Turn): void {
  const { security, plan, now } = turn;
  const { news, late } = plan.settings;
  if (security.day.isPastBell) return answerSolicitation(turn);
  // A close that the file has shaped at the last call keeps its reference price until the bell.
  if (late && now > plan.lastCall) return;
  if (news && now === nextWholeSecond(news.at - 1)) repriceOnNews(turn);
  enterPlanned(turn);
  if (security.day.held) return;
  quote(turn);
  if (security.day.phase === 'trading') take(turn);
  else if (nextAuction(security) !== 'close') gather(turn);
  offset(turn);
  steer(turn);
}

/** The other traders. They act on whole seconds, and what they do depends only on the seed and the market's state. */
export class Flow {
  /** Turns up to this instant have been taken. */
  doneTo: Time;
  private readonly engine: Engine;
  private readonly seed: number;
  private readonly until: Time;
  private readonly plans = new Map<string, DayPlan>();

  constructor(engine: Engine, scenario: Scenario) {
    const { symbols, flow, drill, start, end, close, rules } = scenario;
    this.engine = engine;
    this.seed = scenario.seed ?? DEFAULT_SEED;
    this.doneTo = start - 1;
    this.until = drill ? end : close + rules.solicitationAfterClose;
    for (const listed of symbols) {
      const settings = flow?.get(listed.symbol);
      if (settings) this.plans.set(listed.symbol, new DayPlan(scenario, listed, settings, this.seed));
    }
  }

  nextTurn(): Time {
    if (this.plans.size === 0 || this.engine.finished) return Infinity;
    const next = nextWholeSecond(this.doneTo);
    return next <= this.until ? next : Infinity;
  }

  /** They know the rules, so they send nothing that would be refused. */
  takeTurn(send: (action: Action) => void): void {
    const { engine, seed } = this;
    this.doneTo = engine.now;
    for (const [symbol, plan] of this.plans) {
      let left = MOST_COMMANDS_A_SECOND;
      const sendIfLegal = (action: Action): void => {
        if (left === 0 || engine.check(action).refusal) return;
        left--;
        send(action);
      };
      act(new Turn(engine.security(symbol), plan, seed, sendIfLegal));
    }
  }
}
