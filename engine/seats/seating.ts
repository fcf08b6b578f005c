import type { Engine } from '../engine.ts';
import type { Scenario } from '../scenario.ts';
import { Seat } from './seat.ts';
import { listed } from './sending.ts';
import type { SeatName, SeatPlan } from './views.ts';
import { SOLO_SEATS } from './wall.ts';

/** A slash would let one seat's order ids pass for another's. */
const SEAT_NAME = /^(dmm|(dmm|broker|book):[^/]+)$/;

/** The seats of one market. Throws if the plan would give two of them the same orders. */
export function seatsAt(
  engine: Engine,
  { script, symbols: all }: Scenario,
  plan: SeatPlan[] = SOLO_SEATS.map((name) => ({ name })),
): Map<SeatName, Seat> {
  const scripted = new Set<string>();
  for (const step of script) if ('id' in step && step.id.includes('#')) scripted.add(step.id);
  const seats = new Map<SeatName, Seat>();
  for (const { name, symbols } of plan) {
    if (!SEAT_NAME.test(name)) throw new Error(`${name} is no seat: use dmm, dmm:NAME, broker:NAME or book:NAME.`);
    if (seats.has(name)) throw new Error(`Two seats are named ${name}.`);
    for (const symbol of symbols ?? []) listed(engine, symbol);
    seats.set(name, new Seat(engine, name, symbols, scripted));
  }
  const dmms = [...seats.values()].filter(({ wall }) => wall.member === 'dmm');
  const shared = all.find(({ symbol }) => dmms.filter(({ wall }) => wall.has(symbol)).length > 1);
  if (shared) throw new Error(`${shared.symbol} is dealt to two DMMs.`);
  return seats;
}
