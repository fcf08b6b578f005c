import * as z from 'zod';
import type { SeatName } from '../../engine/seats/views.ts';
import type { HostState } from '../api.ts';
import { drillPath, listDrills, newSeed } from '../drills/course.ts';
import { InputError, parseScenario, readScenario } from '../files/scenario.ts';
import { FIX_CALLS } from '../fix/traffic.ts';
import { bind, type Calls } from '../host/calls.ts';
import { Connection } from '../host/connection.ts';
import { mode, name, none, speed } from '../host/schemas.ts';
import { SEAT_CALLS } from '../host/seat-calls.ts';
import { FORMATS, type InstructorApi } from './api.ts';
import { CLASS_CALLS } from './calls.ts';
import type { Classroom } from './classroom.ts';
import { gradebookOf } from './gradebook.ts';
import { Lectern } from './lectern.ts';
import { answer } from './official.ts';
import { projectorOf } from './projector.ts';
import { tidyName } from './roster.ts';
import { surprise } from './surprises.ts';
import { NO_OPERATOR } from './views.ts';

const id = z.int();
const seat = name.transform((text) => text as SeatName);

/** Another drill is known by its name alone, so that this table reaches no other file. */
async function goAgain(classroom: Classroom, args: Parameters<InstructorApi['goAgain']>[0]): Promise<void> {
  const { record, round, home } = classroom;
  const seed = args.seed === 'new' ? newSeed() : args.seed === 'same' ? round.loaded.scenario.seed : args.seed;
  const path = args.drill === undefined ? undefined : drillPath(args.drill, home);
  if (path === null) throw new InputError(`There is no drill named ${args.drill}.`);
  const loaded = path
    ? await readScenario(path, { seed })
    : parseScenario(JSON.stringify(round.loaded.document), 'The scenario', { seed });
  const mode = args.mode ?? record.round.mode;
  if (mode === 'exam' && !loaded.scenario.drill) throw new InputError('Only a drill can be an exam.');
  classroom.goAgain(loaded, { drill: args.drill ?? record.drill, format: args.format ?? record.round.format, mode });
}

export const INSTRUCTOR_CALLS: Calls<Lectern, InstructorApi> = {
  ...FIX_CALLS,
  classControl: {
    args: z.strictObject({ paused: z.boolean(), speed }).partial(),
    run: async ({ classroom }, args) => {
      classroom.control(args);
      await classroom.round.clock.arrived();
    },
  },
  classSkip: { args: none, run: ({ classroom }) => classroom.skip() },
  finishRound: { args: none, run: ({ classroom }) => classroom.finish() },
  goAgain: {
    args: z.strictObject({
      seed: z.enum(['same', 'new']).or(z.int().min(0)),
      drill: name.optional(),
      format: z.enum(FORMATS).optional(),
      mode: mode.optional(),
    }),
    run: ({ classroom }, args) => goAgain(classroom, args),
  },
  classDrills: {
    args: none,
    asks: true,
    run: async ({ classroom }) =>
      (await listDrills(classroom.home)).drills.map(({ name, title, seat }) => ({ name, title, seat })),
  },
  moveTrainee: {
    args: z.strictObject({ id, to: seat }),
    run: ({ classroom: { roster } }, args) => roster.move(roster.byId(args.id), args.to),
  },
  removeTrainee: {
    args: z.strictObject({ id }),
    run: ({ classroom: { roster } }, args) => roster.remove(roster.byId(args.id)),
  },
  releaseSeat: {
    args: z.strictObject({ id }),
    run: ({ classroom: { roster } }, args) => roster.release(roster.byId(args.id)),
  },
  watch: { args: z.strictObject({ id, seat }).partial(), run: (lectern, args) => lectern.watch(args) },
  takeSeat: { args: z.strictObject({ seat: seat.nullable() }), run: (lectern, args) => lectern.takeSeat(args.seat) },
  throwIn: { args: surprise, run: ({ classroom }, args) => classroom.throwIn(args) },
  beOfficial: {
    args: z.strictObject({ name: name.nullable() }),
    run: ({ classroom }, args) => {
      if (args.name !== null) classroom.record.instructor = tidyName(args.name);
      classroom.record.isOfficial = args.name !== null;
      classroom.save();
    },
  },
  answerRequest: {
    args: z.strictObject({ id, approve: z.boolean(), reason: z.string().max(500).optional() }),
    run: ({ classroom }, args) => answer(classroom, args),
  },
  projector: {
    args: z.strictObject({ names: z.boolean() }),
    asks: true,
    run: ({ classroom }, { names }) => projectorOf(classroom, names),
  },
  classGradebook: {
    args: none,
    asks: true,
    run: ({ classroom }) => gradebookOf(classroom.library.paths(), { withPaths: false }),
  },
};

/** A connection that runs the class. It has none of the operator's calls: no file, no review and no program. */
export function connectInstructor(classroom: Classroom, send: (state: HostState) => void): Connection {
  const lectern = new Lectern(classroom);
  return new Connection(classroom.host, {
    holder: classroom,
    calls: [
      ...bind(SEAT_CALLS, () => lectern.seated()),
      ...bind({ ...CLASS_CALLS, ...INSTRUCTOR_CALLS }, () => lectern),
    ],
    session: () => lectern.viewer?.session ?? null,
    show: () => send({ ...NO_OPERATOR, ...lectern.state() }),
  });
}
