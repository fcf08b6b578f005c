import * as z from 'zod';
import { lockedFrom, TIME_TO_ACT } from '../../engine/drill/broker/deal.ts';
import { INSTRUCTIONS, type Range, type TicketPlan } from '../../engine/exercise.ts';
import { formatTime } from '../../engine/format.ts';
import { isOnTick, SIDES } from '../../engine/price.ts';
import type { Scenario } from '../../engine/scenario.ts';
import { field, type Field, flag, name, price, shares, time, whole } from '../files/fields.ts';
import { type Problem, quoted } from '../files/input-error.ts';

/** One value, or two with "to" between them, for the seed to pick from. */
function range(expected: string, one: Field<number>): Field<Range> {
  return field(expected, (text) => {
    const ends = text.split(/\s+to\s+/).map((end) => one.safeParse(end).data);
    const [low, high] = [ends[0], ends.at(-1)];
    return ends.length <= 2 && low !== undefined && high !== undefined && low <= high ? [low, high] : null;
  });
}

const at = range('a time of day, or a range such as "15:52:00 to 15:53:00"', time);
const qty = range('whole shares, or a range such as "4000 to 6000"', shares);
const limited = {
  limit: price.optional(),
  through: field('basis points through the market, from -1000 to 1000', (text) =>
    /^-?\d+$/.test(text) && Math.abs(Number(text)) <= 1000 ? Number(text) : null,
  ).optional(),
};

export const ticketSchema = z.strictObject({
  customer: name.optional(),
  symbol: name.optional(),
  at: at.optional(),
  side: z
    .enum([...SIDES, 'heavy', 'light'])
    .optional()
    .describe('heavy is the side of the first imbalance'),
  qty,
  instruction: z.enum(INSTRUCTIONS).default('close'),
  ...limited,
  display: shares.optional().describe('The most to show on the book at once'),
  changes: z
    .array(
      z.strictObject({
        at,
        qty: qty.optional(),
        ...limited,
        pull: flag.optional(),
        chance: whole(1, 100).default(100),
      }),
    )
    .max(10)
    .default([]),
});

type Complain = (path: (string | number)[], message: string) => void;

function checkLimit({ limit, through }: Pick<TicketPlan, 'limit' | 'through'>, complain: Complain): void {
  if (limit === undefined) return;
  if (through !== undefined) complain(['limit'], 'give "limit" or "through", and not both');
  else if (!isOnTick(limit)) complain(['limit'], 'a limit of $1.00 or more is in whole cents');
}

function checkTicket(ticket: TicketPlan, scenario: Scenario, complain: Complain): void {
  const { symbols, start, end, close } = scenario;
  const listed = symbols.find(({ symbol }) => symbol === ticket.symbol);
  if (ticket.symbol !== undefined && !listed) complain(['symbol'], `${quoted(ticket.symbol)} is not among the symbols`);
  if (listed?.assigned === false || listed?.listing === 'utp')
    complain(['symbol'], 'a ticket needs a symbol that is assigned to our DMM');
  const isForClose = ticket.instruction === 'close' || ticket.instruction === 'offset';
  if (isForClose && end <= close) complain(['instruction'], 'the drill ends before the close');
  const last = Math.min(end, ticket.instruction === 'close' ? lockedFrom(scenario) : close) - TIME_TO_ACT;
  let [, before] = ticket.at ?? [start, start];
  if (before > last && scenario.rules.floorOrders)
    complain(['at'], `it must come by ${formatTime(last)}, to leave time to work it`);
  checkLimit(ticket, complain);
  ticket.changes.forEach((change, index) => {
    const within: Complain = (path, message) => complain(['changes', index, ...path], message);
    if (change.at[0] <= before) within(['at'], `it must come after ${formatTime(before)}; changes go in time order`);
    [, before] = change.at;
    const isAmended = (change.qty ?? change.limit ?? change.through) !== undefined;
    if (isAmended === (change.pull ?? false))
      within([], 'a change has either "pull: true", or a new "qty", "limit" or "through"');
    checkLimit(change, within);
  });
}

export function checkTickets(scenario: Scenario, problems: Problem[]): void {
  scenario.drill?.tickets?.forEach((ticket, index) => {
    checkTicket(ticket, scenario, (path, message) =>
      problems.push({ path: ['drill', 'tickets', index, ...path], message }),
    );
  });
}
