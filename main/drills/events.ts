import * as z from 'zod';
import { pickEvents, type ChanceEvent } from '../../engine/drill/flow/events.ts';
import { formatTime } from '../../engine/format.ts';
import type { Scenario } from '../../engine/scenario.ts';
import { name, time, whole } from '../files/fields.ts';
import { type Problem, quoted } from '../files/input-error.ts';
import { flowSchema } from './schema.ts';

const percent = whole(1, 50);

const outcomeSchema = z.strictObject({
  halt: z.enum(['news', 'luld']).optional().describe('The symbol halts, or pauses'),
  move: z
    .tuple([percent, percent])
    .optional()
    .describe('Its fair value jumps up or down, by a percentage in this range'),
  flow: flowSchema.optional().describe("Laid over the symbol's flow, for the whole session"),
});

export const eventsSchema = z
  .array(
    z.strictObject({
      between: z.tuple([time, time]).optional().describe('The earliest and latest time; by default, the start'),
      symbols: z.array(name).min(1).optional().describe('Those that it may strike; by default, all that have flow'),
      oneOf: z.array(outcomeSchema).min(1).max(20).describe('Equally likely outcomes; {} is that nothing happens'),
    }),
  )
  .max(20);

/** Every outcome is checked, so that a file which loads on one seed loads on all. */
function problemsOf({ between, symbols, oneOf }: ChanceEvent, { start, close, end, flow }: Scenario): Problem[] {
  const problems: Problem[] = [];
  const last = Math.min(close, end);
  if (between && !(start <= between[0] && between[0] <= between[1] && between[1] < last)) {
    const message = `give two times in order, from ${formatTime(start)} and before ${formatTime(last)}`;
    problems.push({ path: ['between'], message });
  }
  if (!flow) problems.push({ path: [], message: 'an event strikes a symbol that has "flow", and none has' });
  symbols?.forEach((symbol, index) => {
    if (flow?.has(symbol)) return;
    problems.push({ path: ['symbols', index], message: `${quoted(symbol)} is not among the symbols that have flow` });
  });
  oneOf.forEach(({ move }, index) => {
    if (!move || move[0] <= move[1]) return;
    problems.push({ path: ['oneOf', index, 'move'], message: 'give the smaller percentage first' });
  });
  return problems;
}

/** Writes what the seed picks into the scenario's script and flow. */
export function addEvents(scenario: Scenario, events: ChanceEvent[], problems: Problem[]): void {
  events.forEach((event, index) => {
    for (const { path, message } of problemsOf(event, scenario))
      problems.push({ path: ['events', index, ...path], message });
  });
  if (events.length > 0 && problems.length === 0) Object.assign(scenario, pickEvents(scenario, events));
}
