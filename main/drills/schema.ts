import * as z from 'zod';
import { ORDER_TYPES } from '../../engine/commands.ts';
import type { BrokerObjective, Drill, FlowSettings, Objective } from '../../engine/exercise.ts';
import { SIDES } from '../../engine/price.ts';
import type { Scenario } from '../../engine/scenario.ts';
import { SECOND } from '../../engine/time.ts';
import { duration, flag, name, prose, shares, sharesOrNone, time, whole } from '../files/fields.ts';
import { type Problem, quoted } from '../files/input-error.ts';
import { checkTickets, ticketSchema } from './ticket-schema.ts';

/** The flow takes a turn in each symbol every second, so a whole market of it would not keep up with the clock. */
export const MOST_FLOW_SYMBOLS = 100;

export const flowSchema = z
  .strictObject({
    closingVolume: whole(1000, 10_000_000).describe('Shares paired at the close on a normal day; 100,000'),
    day: z.enum(['normal', 'rebalance']).describe('A rebalance day has eight times the volume'),
    volatility: whole(0, 300).describe("The fair value's standard deviation over 15 minutes, in basis points"),
    depth: whole(100, 100_000).describe('Shares at each price of the book, up to 1,000 round lots; 800'),
    spread: whole(1, 50).describe('In ticks; 2'),
    side: z.enum(SIDES).describe('Of the first imbalance, and of any news'),
    imbalance: sharesOrNone.describe('MOC shares left over at the first publication'),
    offsetting: whole(0, 500).describe('How strongly a published imbalance draws orders, in percent of the usual'),
    farInterest: whole(0, 500).describe('LOC interest far from the market, in percent of the closing volume; 90'),
    news: z.strictObject({ at: time, percent: whole(1, 75) }).describe('A jump in the fair value'),
    late: z
      .strictObject({
        imbalance: sharesOrNone,
        flip: flag.optional(),
        atPriced: shares.optional(),
        yielding: shares.optional(),
        closingIo: shares.optional(),
      })
      .describe("What the Floor brokers' last Closing D Orders leave at the reference price"),
  })
  .partial();

const text = prose;
const orderType = z.enum(ORDER_TYPES);

const objectiveSchema = z.discriminatedUnion('goal', [
  z.strictObject({
    goal: z.enum(['open', 'close']),
    text,
    symbol: name.optional(),
    by: z.enum(['dmm', 'exchange']).optional(),
  }),
  z.strictObject({ goal: z.literal('best-price'), text, ticks: whole(0, 1000).default(1) }),
  z.strictObject({ goal: z.literal('position'), text, shares: sharesOrNone }),
  z.strictObject({ goal: z.literal('order'), text, type: z.enum(['closing-d']), side: z.enum(SIDES), shares }),
  z.strictObject({
    goal: z.literal('fill'),
    text,
    shares,
    type: orderType.optional(),
    reason: z.enum(['taker', 'setter', 'displayed', 'undisplayed', 'dmm-liquidity']).optional(),
  }),
  z.strictObject({ goal: z.enum(['re-enter', 'replenish']), text, times: whole(1, 1000).default(1) }),
  z.strictObject({ goal: z.literal('quote'), text, percent: whole(1, 100) }),
  z.strictObject({ goal: z.enum(['indicate', 'publish', 'solicit', 'self-trade', 'alo-lock']), text }),
  z.strictObject({ goal: z.enum(['serve-tickets', 'keep-instructions']), text }),
  z.strictObject({ goal: z.literal('use'), text, type: z.enum([...ORDER_TYPES, 'reserve']) }),
]);

export const drillSchema = z.strictObject({
  lesson: whole(1, 1000).optional().describe('Its place in the course'),
  seat: z.enum(['dmm', 'broker']).default('dmm').describe('Where it is played from'),
  brief: prose,
  tickets: z.array(ticketSchema).min(1).max(20).optional().describe("Each Floor broker's customers"),
  objectives: z.array(objectiveSchema).min(1).max(12),
  hints: z.array(prose).max(12).default([]),
  teaches: z.array(name).max(30).default([]).describe('The rules that it teaches'),
  positionLimit: shares.default(5000).describe('The largest position to carry out of an auction, in each symbol'),
  pace: duration.default(30 * SECOND).describe('Seconds that an auction may wait at no cost in the score'),
});

/** For a seat to which the file gives no objective. */
const USUAL: Pick<Drill, 'objectives' | 'brokerObjectives'> = {
  objectives: [{ goal: 'close', text: 'Have every symbol closed.' }],
  brokerObjectives: [
    { goal: 'serve-tickets', text: 'Serve every ticket in full.' },
    { goal: 'keep-instructions', text: "Keep to every customer's instructions." },
  ],
};

function isBrokers(objective: Objective | BrokerObjective): objective is BrokerObjective {
  return ['serve-tickets', 'keep-instructions', 'use'].includes(objective.goal);
}

function drillOf(written: z.output<typeof drillSchema>, problems: Problem[]): Drill {
  const all: (Objective | BrokerObjective)[] = written.objectives;
  const objectives = all.filter((objective): objective is Objective => !isBrokers(objective));
  const brokerObjectives = all.filter(isBrokers);
  if ((written.seat === 'broker' ? brokerObjectives : objectives).length === 0) {
    const message = `none of these goals is for the drill's seat, which is ${written.seat}`;
    problems.push({ path: ['drill', 'objectives'], message });
  }
  return {
    ...written,
    ...USUAL,
    ...(objectives.length > 0 && { objectives }),
    ...(brokerObjectives.length > 0 && { brokerObjectives }),
  };
}

interface DrillKeys {
  seed?: number;
  end?: number;
  flow?: FlowSettings;
  drill?: z.output<typeof drillSchema>;
  symbols: { symbol: string; flow?: FlowSettings }[];
}

/** Adds a file's flow and drill to its scenario. A symbol's own flow is laid over the file's. */
export function addDrill(
  scenario: Scenario,
  { seed, end, flow, drill, symbols }: DrillKeys,
  problems: Problem[],
): void {
  const living = symbols.filter((listed) => flow ?? listed.flow);
  if (seed !== undefined) scenario.seed = seed;
  if (living.length > 0) scenario.flow = new Map(living.map((listed) => [listed.symbol, { ...flow, ...listed.flow }]));
  if (drill) scenario.drill = drillOf(drill, problems);
  if (end === undefined && (drill || scenario.flow)) {
    scenario.end = Math.max(scenario.end, scenario.close + (drill ? scenario.rules.lateAfterClose : 0));
  }
  if (living.length > MOST_FLOW_SYMBOLS) {
    problems.push({ path: ['symbols'], message: `at most ${MOST_FLOW_SYMBOLS} symbols may have flow` });
  }
  checkTickets(scenario, problems);
  drill?.objectives.forEach((objective, index) => {
    const named = 'symbol' in objective ? objective.symbol : undefined;
    if (named === undefined || symbols.some(({ symbol }) => symbol === named)) return;
    const path = ['drill', 'objectives', index, 'symbol'];
    problems.push({ path, message: `${quoted(named)} is not among the symbols` });
  });
}
