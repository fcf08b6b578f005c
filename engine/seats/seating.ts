import type { Engine } from '../engine.ts';
import type { Scenario } from '../scenario.ts';
import { listed } from './sending.ts';
import type { SeatName, SeatPlan } from './views.ts';
import { Wall } from './wall.ts';

/** A slash would let one seat's order ids pass for another's. */
const SEAT_NAME = /^(dmm|(dmm|broker|book):[^/]+)$/;

/** Where someone who plays alone sits first. */
export function soloSeat({ drill }: Pick<Scenario, 'drill'>): SeatName {
  return drill?.seat === 'broker' ? 'broker:you' : 'dmm';
}

/** The seats of someone who plays alone. In a broker's drill the model has the post. */
export function soloPlan({ drill }: Scenario): SeatPlan[] {
  return [{ name: 'dmm', model: drill?.seat === 'broker' }, { name: 'broker:you' }];
}

/** Ids that no seat may be given, because the script has or will. */
export function scriptedIds({ script }: Scenario): Set<string> {
  const ids = new Set<string>();
  for (const step of script) if ('id' in step && step.id.includes('#')) ids.add(step.id);
  return ids;
}

/** Who is who in one market. Throws if the plan would give two seats the same orders. */
export function wallsOf(engine: Engine, plan: SeatPlan[]): Map<SeatName, Wall> {
  const walls = new Map<SeatName, Wall>();
  for (const { name, symbols, from } of plan) {
    if (!SEAT_NAME.test(name)) throw new Error(`${name} is no seat: use dmm, dmm:NAME, broker:NAME or book:NAME.`);
    if (walls.has(name)) throw new Error(`Two seats are named ${name}.`);
    for (const symbol of symbols ?? []) listed(engine, symbol);
    walls.set(name, new Wall(name, symbols, from));
  }
  const dmms = [...walls.values()].filter(({ member }) => member === 'dmm');
  const shared = engine.market.symbols.find(({ symbol }) => dmms.filter((wall) => wall.has(symbol)).length > 1);
  if (shared) throw new Error(`${shared.symbol} is dealt to two DMMs.`);
  return walls;
}
