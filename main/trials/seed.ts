import type { Member } from '../../engine/commands.ts';
import { Simulation, type Entry } from '../../engine/drill/simulation.ts';
import type { EngineEvent } from '../../engine/events.ts';
import { sign } from '../../engine/price.ts';
import type { Scenario } from '../../engine/scenario.ts';
import type { SeatName } from '../../engine/seats/views.ts';
import { ProgramError } from '../programs/limits.ts';
import { playWith, seatingFor } from '../programs/play.ts';
import type { Sitter } from '../programs/program-seat.ts';

export const MEASURES = ['score', 'move', 'position', 'findings'] as const;
export type Measure = (typeof MEASURES)[number];

/** One seed, as one player did. Its figures are null if the program failed. */
export type Outcome = Record<Measure, number | null> & { error: string | null };

export function failed(error: string): Outcome {
  return { score: null, move: null, position: null, findings: null, error };
}

function isMeasured(event: EngineEvent, member: Member): boolean {
  const { event: name } = event;
  return name === 'fill' ? event.by === member : name === 'auction' || (name === 'finding' && member === 'dmm');
}

/** The largest move of an auction from its reference price, in basis points; and shares held, long or short. */
function measured(events: EngineEvent[], end: number): Omit<Outcome, 'score' | 'error'> {
  const positions = new Map<string, number>();
  let [move, findings] = [0, 0];
  for (const event of events.filter(({ at }) => at <= end)) {
    if (event.event === 'finding') findings++;
    else if (event.event === 'fill')
      positions.set(event.symbol, (positions.get(event.symbol) ?? 0) + sign(event.side) * event.qty);
    else if (event.event === 'auction' && event.price !== null)
      move = Math.max(move, Math.round((100_000 * Math.abs(event.price - event.reference)) / event.reference) / 10);
  }
  return { move, position: [...positions.values()].reduce((total, shares) => total + Math.abs(shares), 0), findings };
}

/** With no sitter, the model plays. */
export async function playSeed(scenario: Scenario, seat: SeatName, sitter: Sitter | null): Promise<Outcome> {
  const events: EngineEvent[] = [];
  const record = (entry: Entry): void => {
    for (const event of entry.events) if (isMeasured(event, seat as Member)) events.push(event);
  };
  let simulation: Simulation;
  if (sitter) {
    try {
      simulation = await playWith(scenario, { seat, sitter, record, endsWithDrill: true });
    } catch (error) {
      if (error instanceof ProgramError) return failed(error.message);
      throw error;
    }
  } else {
    const { seats } = seatingFor(scenario, seat);
    simulation = new Simulation(scenario, { dmm: 'auto', broker: seat === 'dmm' ? 'none' : 'auto', seats, record });
    simulation.runToEnd();
  }
  const end = simulation.drillRecord?.end ?? Infinity;
  return { score: simulation.grade(seat)?.score ?? null, ...measured(events, end), error: null };
}
