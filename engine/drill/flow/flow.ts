import { nextAuction } from '../../auction/figures.ts';
import type { Command, NewsAction } from '../../commands.ts';
import type { Engine } from '../../engine.ts';
import type { Scenario } from '../../scenario.ts';
import { nextWholeSecond, type Time } from '../../time.ts';
import { answerSolicitation, enterPlanned, offset, repriceOnNews, steer } from './closing.ts';
import { gather, quote, take } from './continuous.ts';
import { DayPlan } from './plan.ts';
import { Turn } from './turn.ts';

export const DEFAULT_SEED = 1;

function act(turn: Turn): void {
  const { security, plan, now } = turn;
  const { late } = plan.settings;
  if (security.day.isPastBell) return answerSolicitation(turn);
  // A close that the file has shaped at the last call keeps its reference price until the bell.
  if (late && now > plan.lastCall) return;
  for (const { at, by } of plan.jumps) if (now === nextWholeSecond(at - 1)) repriceOnNews(turn, by);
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
  private readonly until: Time;
  private readonly turns: Turn[] = [];

  /** They know the rules, so they send nothing that would be refused. */
  constructor(engine: Engine, scenario: Scenario, sendIfLegal: (command: Command) => boolean) {
    const { symbols, flow, drill, start, end, close, rules } = scenario;
    this.engine = engine;
    this.doneTo = start - 1;
    this.until = drill ? end : close + rules.solicitationAfterClose;
    for (const listed of symbols) {
      const settings = flow?.get(listed.symbol);
      const plan = settings && new DayPlan(scenario, listed, settings, scenario.seed ?? DEFAULT_SEED);
      if (plan) this.turns.push(new Turn(engine.security(listed.symbol), plan, sendIfLegal));
    }
  }

  /** They act on it at their next turn. */
  hear({ at, symbol, percent }: Command & NewsAction): void {
    this.turns.find(({ security }) => security.symbol === symbol)?.plan.jumps.push({ at: at + 1, by: percent / 100 });
  }

  nextTurn(): Time {
    if (this.turns.length === 0 || this.engine.finished) return Infinity;
    const next = nextWholeSecond(this.doneTo);
    return next <= this.until ? next : Infinity;
  }

  takeTurn(): void {
    this.doneTo = this.engine.now;
    for (const turn of this.turns) act(turn.begin());
  }
}
