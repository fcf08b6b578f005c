import { cutOffs } from '../day/cut-offs.ts';
import type { Scenario } from '../scenario.ts';
import { SECOND, type Time } from '../time.ts';
import type { Marking } from './marking.ts';

/** At a cut-off it is too late, so a broker is set down this long before it. */
const LAST_CALL = 15 * SECOND;

/** Where a skip may stop. In a drill that takes in what falls due, and the end unless it would forfeit an auction. */
export function stopsOf(scenario: Scenario, marking: Marking | null, now: Time): Time[] {
  const stops = cutOffs(scenario);
  if (!marking) return stops.map(({ at }) => at);
  const { duties, end } = marking.whole;
  const record = marking.recordOf();
  if (record && 'accounts' in record) {
    const calls = record.accounts.flatMap(({ ticket }) => ticket.versions.map(({ at }) => at));
    const doors = stops.flatMap(({ cutOff, at }) =>
      cutOff === 'freeze' || cutOff === 'no-closing-d' ? at - LAST_CALL : [],
    );
    return [...calls, ...doors, end].filter((at) => at <= end);
  }
  const dues = duties.flatMap(({ due, run }) => (run ? [] : [due]));
  const last = dues.every((due) => due > now) ? [end] : [];
  // A halt makes an auction fall due, which a skip must not pass.
  const halts = scenario.script.flatMap((step) => (step.do === 'halt' ? step.at : []));
  return [...stops.map(({ at }) => at), ...halts, ...dues, ...last].filter((at) => at <= end);
}
