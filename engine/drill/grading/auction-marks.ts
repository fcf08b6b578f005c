import type { Drill } from '../../exercise.ts';
import { formatPrice, formatShares, formatTime } from '../../format.ts';
import { tickAbove } from '../../price.ts';
import type { Rulebook } from '../../rulebook.ts';
import { positionWords } from '../../seats/risk.ts';
import { MINUTE, SECOND, type Time } from '../../time.ts';
import type { Duty } from './record.ts';

/** A solicitation needs time to be answered. */
const SOLICITATION_ALLOWANCE = 3 * MINUTE;
/** A narrow band is judged as if it were this many ticks wide, so that one tick never costs everything. */
const LEAST_TICKS = 6;
/** An open has no band: a price this part further away than need be earns nothing. */
const OPEN_TOLERANCE = 0.01;

/** A mark from 0 to 1, and what took it below 1. Null where the auction gave nothing of the kind to judge. */
export type Mark = { value: number; fault: { at: Time; rule: string; message: string } | null } | null;

/** An auction that was run. */
export type Run = Duty & { run: NonNullable<Duty['run']> };

const VERBS = { open: 'opened', reopen: 'reopened', close: 'closed' };

/** 1 up to `full`, falling in a straight line to 0 at `none`. */
export function sliding(value: number, full: number, none: number): number {
  return value <= full ? 1 : Math.max(0, (none - value) / (none - full));
}

function marked(value: number, at: Time, rule: string, message: string): Mark {
  return { value, fault: value < 1 ? { at, rule, message } : null };
}

function timingRule({ kind }: Duty): string {
  return kind === 'close' ? '7.35B(a)' : '7.35A(a)';
}

export function neverRun(duty: Duty): Mark {
  const { symbol, kind, due } = duty;
  return marked(0, due, timingRule(duty), `${symbol} was due at ${formatTime(due)}, and was never ${VERBS[kind]}.`);
}

export function timeMark(duty: Run, { pace }: Drill, rules: Rulebook): Mark {
  const { symbol, kind, due, run, solicited } = duty;
  const allowed = pace + (solicited ? SOLICITATION_ALLOWANCE : 0);
  const waited = run.at - due;
  const late = `${symbol} ${VERBS[kind]} ${Math.ceil(waited / SECOND)} s after it was due`;
  const value = sliding(waited, allowed, allowed + rules.lateAfterClose);
  return marked(value, due, timingRule(duty), `${late}, against an allowance of ${allowed / SECOND} s.`);
}

export function priceMark({ symbol, kind, run, decision }: Run): Mark {
  if (!decision || run.price === null) return null;
  const { anchor, best, all, band } = decision;
  const needed = Math.abs(best.price - anchor);
  const furthest = Math.max(...all.map(({ price }) => Math.abs(price - anchor)));
  const room = Math.max(band ? furthest - needed : OPEN_TOLERANCE * anchor, LEAST_TICKS * (tickAbove(anchor) - anchor));
  const message =
    `${symbol} ${VERBS[kind]} at $${formatPrice(run.price)}. $${formatPrice(best.price)} was legal, and nearer ` +
    `${band ? 'the reference price of' : 'where orders cleared,'} $${formatPrice(anchor)}.`;
  const value = sliding(Math.abs(run.price - anchor), needed, needed + room);
  return marked(value, run.at, band ? '7.35B(g)(2)' : '7.35A(g)', message);
}

export function capitalMark({ symbol, kind, run, decision, solicited }: Run, { positionLimit }: Drill): Mark {
  if (!decision) return null;
  const { band, best, positionAfter } = decision;
  const shouldSolicit = band !== null && (band.low === null || band.high === null) && !solicited;
  const allowed = shouldSolicit ? positionLimit : Math.max(positionLimit, Math.abs(best.positionAfter));
  const held = positionWords(positionAfter);
  const remedy = shouldSolicit
    ? 'With no clearing price, a solicitation could have found the other side.'
    : `At $${formatPrice(best.price)} it could have been ${formatShares(Math.abs(best.positionAfter))}.`;
  const message = `${symbol} left you ${held}, over the limit of ${formatShares(positionLimit)}. ${remedy}`;
  const rule = shouldSolicit ? '7.35B(j)(2)' : kind === 'close' ? '7.35B(a)(2)' : '7.35A(g)';
  return marked(sliding(Math.abs(positionAfter), allowed, 2 * allowed), run.at, rule, message);
}
