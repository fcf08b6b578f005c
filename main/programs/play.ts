import { Simulation, type DmmMode, type Entry } from '../../engine/drill/simulation.ts';
import type { Scenario } from '../../engine/scenario.ts';
import { soloSeat } from '../../engine/seats/seating.ts';
import type { SeatName, SeatPlan } from '../../engine/seats/views.ts';
import { END_OF_DAY, MINUTE, nextWholeSecond, SECOND, type Time } from '../../engine/time.ts';
import { InputError } from '../files/input-error.ts';
import { ProgramSeat, type Sitter } from './program-seat.ts';

const AFTER_THE_BELL = 5 * MINUTE;

export interface Playing {
  seat: SeatName;
  sitter: Sitter;
  /** The name that the log gives it. */
  person?: string;
  record?(entry: Entry): void;
  /** Takes the steps that the seat could not send, such as a cancel of an order that it never had. */
  stopped?: { at: Time; step: number | null; rule: string; message: string }[];
  /** For a trial, which needs only the score. */
  endsWithDrill?: boolean;
}

/** The seat that was asked for, or else the one that the scenario is played from. */
export function seatFor(scenario: Scenario, name?: string): SeatName {
  if (name === undefined) return soloSeat(scenario);
  if (!/^(dmm|broker:[^/\p{Cc}]{1,64})$/u.test(name)) throw new InputError('A seat is dmm or broker:NAME.');
  return name as SeatName;
}

/** Who else is in the market. Beside a broker, the model has the post. */
export function seatingFor(scenario: Scenario, seat: SeatName): { dmm: DmmMode; seats?: SeatPlan[] } {
  if (seat === soloSeat(scenario)) return { dmm: seat === 'dmm' ? 'exchange' : 'none' };
  if (seat === 'dmm') return { dmm: 'exchange', seats: [{ name: seat }, { name: 'broker:you', model: true }] };
  return { dmm: 'none', seats: [{ name: 'dmm', model: true }, { name: seat }] };
}

/** Runs a scenario with a program in a seat. The market waits for each answer, so speed never changes a result. */
export async function playWith(scenario: Scenario, playing: Playing): Promise<Simulation> {
  const { seat, sitter, person = sitter.name, record, stopped, endsWithDrill } = playing;
  const simulation: Simulation = new Simulation(scenario, {
    ...seatingFor(scenario, seat),
    record: (entry) => {
      program.observe(entry.events);
      record?.(entry);
    },
  });
  const { engine } = simulation;
  simulation.seat(seat).keepsTape = false;
  const program = new ProgramSeat(scenario, engine, simulation.seat(seat), sitter);
  const last = Math.min(END_OF_DAY, Math.max(scenario.end, scenario.close + AFTER_THE_BELL));
  try {
    await program.begin();
    for (let at = nextWholeSecond(scenario.start - 1); at <= last; at += SECOND) {
      simulation.runTo(at);
      if (engine.finished || (endsWithDrill && at > (simulation.drillRecord?.end ?? at))) break;
      const refusals = program.send(await program.ask(), (action, risks) =>
        simulation.submit(action, { source: 'algorithm', sender: { seat, person }, risks }),
      );
      for (const { rule, message } of refusals) stopped?.push({ at, step: null, rule, message });
      if (engine.finished) break;
    }
    // A script's last steps may come after the close.
    if ((scenario.script.at(-1)?.at ?? 0) > engine.now && !endsWithDrill) simulation.runTo(scenario.end);
  } finally {
    await sitter.player.end();
  }
  return simulation;
}
