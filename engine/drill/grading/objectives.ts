import { sideOf } from '../../book/order.ts';
import type { Goal, Objective } from '../../exercise.ts';
import { tickIndex } from '../../price.ts';
import type { DrillRecord, Duty, OwnEvent } from './record.ts';

/** How far an objective has come. The DMM's seat is shown this as the drill runs. */
export interface ObjectiveStanding {
  text: string;
  done: number;
  wanted: number;
  met: boolean;
  rule: string;
}

const RULES: Record<Goal['goal'], string> = {
  open: '7.35A(a)',
  close: '7.35B(a)',
  'best-price': '7.35B(g)(2)',
  position: '7.35B(a)(2)',
  order: '7.31(c)(2)(C)',
  fill: '7.36(h)',
  're-enter': '104(d)(2)',
  replenish: '7.31(d)(1)',
  quote: '104(a)(1)(A)',
  indicate: '7.35A(d)',
  publish: '7.35B(d)(2)',
  solicit: '7.35B(j)(2)',
  'self-trade': '7.35B(h)(3)(A)',
  'alo-lock': '7.31E(e)(2)(B)(ii)',
};

type Count = [done: number, wanted: number];

function share<Item>(items: Item[], holds: (item: Item) => unknown): Count {
  return [items.filter(holds).length, Math.max(1, items.length)];
}

function isNearBest({ run, decision }: Duty, ticks: number): boolean {
  if (!run?.price || !decision) return run !== null;
  return Math.abs(tickIndex(run.price) - tickIndex(decision.best.price)) <= ticks;
}

function count(goal: Goal, record: DrillRecord): Count {
  const { duties, events } = record;
  const total = (amount: (event: OwnEvent) => number | boolean): number =>
    events.reduce((sum, event) => sum + Number(amount(event)), 0);
  switch (goal.goal) {
    case 'open':
    case 'close': {
      const due = duties.filter(({ kind }) => (kind === 'close') === (goal.goal === 'close'));
      const named = due.filter(({ symbol }) => symbol === (goal.symbol ?? symbol));
      return share(named, ({ run }) => run && run.by === (goal.by ?? run.by));
    }
    case 'best-price':
      return share(duties, (duty) => isNearBest(duty, goal.ticks));
    case 'position': {
      const isSettled = (symbol: string): boolean =>
        duties.length > 0 ? duties.every((duty) => duty.run || duty.symbol !== symbol) : record.isOver;
      return share(record.symbols, ({ symbol, position }) => isSettled(symbol) && Math.abs(position) <= goal.shares);
    }
    case 'order': {
      const entered = (event: OwnEvent): number | boolean =>
        event.event === 'accepted' && event.type === goal.type && sideOf(event.side) === goal.side && event.qty;
      return [total(entered), goal.shares];
    }
    case 'fill': {
      const filled = (event: OwnEvent): number | boolean =>
        event.event === 'fill' &&
        event.reason === (goal.reason ?? event.reason) &&
        event.orderType === (goal.type ?? event.orderType) &&
        event.qty;
      return [total(filled), goal.shares];
    }
    case 're-enter':
      return [total(({ event }) => event === 'reentry-met'), goal.times];
    case 'replenish':
      return [total(({ event }) => event === 'replenished'), goal.times];
    case 'quote':
      return [Math.floor(Math.min(100, ...record.symbols.map(({ inside }) => inside))), goal.percent];
    case 'indicate':
    case 'publish':
    case 'solicit': {
      // An indication that did not hold the price, or stood too briefly, did not do its job.
      const isFaulted = events.some((event) => event.event === 'finding' && event.rule === RULES[goal.goal]);
      return [isFaulted ? 0 : total((event) => event.event === 'approval' && event.action === goal.goal), 1];
    }
    case 'self-trade':
    case 'alo-lock':
      return [total((event) => event.event === 'cancelled' && event.rule === RULES[goal.goal]), 1];
  }
}

function ruleOf(goal: Goal, { duties }: DrillRecord): string {
  if ('by' in goal && goal.by === 'exchange') return '7.35C(a)';
  if ('type' in goal && goal.type === 'alo') return '7.31E(e)(2)';
  if (goal.goal === 'fill' && goal.type === 'limit' && !goal.reason) return RULES.quote;
  if (goal.goal === 'best-price' && duties.every(({ kind }) => kind !== 'close')) return '7.35A(g)';
  return RULES[goal.goal];
}

export function standingOf(objective: Objective, record: DrillRecord): ObjectiveStanding {
  const [done, wanted] = count(objective, record);
  const rule = ruleOf(objective, record);
  return { text: objective.text, done: Math.min(done, wanted), wanted, met: done >= wanted, rule };
}
