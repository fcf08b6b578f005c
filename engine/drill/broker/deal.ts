import type { Range, TicketPlan } from '../../exercise.ts';
import { opposite, roundToTick, sign, type Price, type Side } from '../../price.ts';
import type { Market, Scenario, SymbolSettings } from '../../scenario.ts';
import type { Wall } from '../../seats/wall.ts';
import { MINUTE, SECOND, type Time } from '../../time.ts';
import { Dice, diceOwner } from '../flow/dice.ts';
import { DEFAULT_SEED } from '../flow/flow.ts';
import { DayPlan } from '../flow/plan.ts';
import type { DealtTicket, TicketTerms } from '../../ticket.ts';

const CUSTOMERS = ['Index fund', 'Pension fund', 'Hedge fund', 'Insurer', 'Endowment', 'Mutual fund'];

/** A customer's word binds the broker this long after it comes, so that there is time to act on it. */
export const TIME_TO_ACT = 10 * SECOND;

/** From here no order for the close can be changed. */
export function lockedFrom({ close, rules }: Market): Time {
  return close - (rules.floorOrders ? rules.closingDEntryBeforeClose : rules.freezeBeforeClose);
}

/** For a drill that gives none. They ask nothing that its hours and its rulebook would bar. */
function usualTickets(scenario: Scenario, symbols: SymbolSettings[], dice: Dice): TicketPlan[] {
  const { start, end, close, rules, script } = scenario;
  const usual = { qty: [1000, 3000] as Range, changes: [] };
  if (end < close) {
    const { symbol, phase } = dice.pick(symbols);
    const halt = script.find((step) => step.do === 'halt' && [symbol, '*'].includes(step.symbol));
    const at = phase === 'pre-open' ? start : (halt?.at ?? start);
    const instruction = phase === 'pre-open' || halt ? 'open' : 'work';
    return [{ ...usual, symbol, instruction, at: [at, at], ...(instruction === 'work' && { qty: [500, 1000] }) }];
  }
  const before = (from: number, to: number): Range => [close - from * MINUTE, close - to * MINUTE];
  const changes = [
    { at: before(4, 3), qty: [3500, 5000] as Range, chance: 50 },
    { at: before(2, 1), pull: true, chance: 30 },
  ];
  const tickets: TicketPlan[] = [
    { ...usual, instruction: 'close', at: before(15, 12) },
    rules.floorOrders
      ? { ...usual, instruction: 'close', at: before(9, 7), through: 25, changes }
      : { ...usual, instruction: 'close', at: before(15, 12), through: 25 },
    { ...usual, instruction: 'offset', at: before(6, 5), through: 100 },
  ];
  return start < lockedFrom(scenario) - TIME_TO_ACT ? tickets : [];
}

/** One seat's tickets, in the order of their arrival. They depend only on the drill, the seed and the seat's name. */
export function deal(scenario: Scenario, wall: Wall): DealtTicket[] {
  const { drill, end, close, seed = DEFAULT_SEED } = scenario;
  const start = wall.from ?? scenario.start;
  if (wall.from !== undefined && start >= lockedFrom(scenario) - TIME_TO_ACT) return [];
  const dice = new Dice(diceOwner(seed, wall.name), 'tickets');
  const symbols = scenario.symbols.filter(
    ({ symbol, assigned, listing }) => wall.has(symbol) && assigned !== false && listing !== 'utp',
  );
  if (symbols.length === 0) return [];
  const draw = ([low, high]: Range, unit: number): number =>
    low === high ? low : Math.min(high, low + unit * Math.round(dice.between(0, high - low) / unit));

  const dealOne = (plan: TicketPlan): Omit<DealtTicket, 'id'>[] => {
    const listed = plan.symbol ? symbols.find(({ symbol }) => symbol === plan.symbol) : dice.pick(symbols);
    if (!listed) return [];
    const { symbol, roundLot = 100 } = listed;
    const settings = scenario.flow?.get(symbol);
    const day = settings && new DayPlan(scenario, listed, settings, seed);
    const heavy = day?.side ?? dice.side();
    const side: Side =
      plan.side === 'heavy' ? heavy : plan.side === 'light' ? opposite(heavy) : (plan.side ?? dice.side());
    const limitOf = ({ limit, through }: Pick<TicketPlan, 'limit' | 'through'>, at: Time): Price | undefined => {
      if (through === undefined) return limit;
      const market = day?.fairValue(at) ?? listed.lastSale ?? listed.priorClose;
      return roundToTick(market * (10_000 + sign(side) * through), 10_000);
    };
    const arrival = Math.max(start, plan.at ? draw(plan.at, SECOND) : start);
    let terms: TicketTerms = { at: arrival, qty: draw(plan.qty, roundLot), limit: limitOf(plan, arrival) ?? null };
    const versions: DealtTicket['versions'] = [terms];
    for (const change of plan.changes) {
      const at = draw(change.at, SECOND);
      if (!dice.chance(change.chance / 100) || at <= terms.at || terms.qty === 0) continue;
      const qty = change.pull ? 0 : change.qty ? draw(change.qty, roundLot) : terms.qty;
      versions.push((terms = { at, qty, limit: limitOf(change, at) ?? terms.limit }));
    }
    const { instruction, display = null, customer = dice.pick(CUSTOMERS) } = plan;
    const mayChange = plan.changes.length > 0;
    return [{ customer, symbol, side, instruction, display, mayChange, due: Math.min(close, end), versions }];
  };

  return (drill?.tickets ?? usualTickets({ ...scenario, start }, symbols, dice))
    .flatMap(dealOne)
    .sort((a, b) => a.versions[0].at - b.versions[0].at)
    .map((ticket, index) => ({ id: `T${index + 1}`, ...ticket }));
}
