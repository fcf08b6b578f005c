import { DEFAULT_SEED } from '../../engine/drill/flow/flow.ts';
import type { HostState } from '../api.ts';
import { presenceAt } from '../fix/traffic.ts';
import { OTHER_BRIEFS } from '../drills/proctor.ts';
import type { Viewer } from '../host/viewer.ts';
import type { ClassHeading, InstructorView, TraineeView } from './api.ts';
import type { Classroom } from './classroom.ts';
import { gridOf, roleIn, symbolsAt } from './grid.ts';
import type { Trainee } from './record.ts';

/** The parts of the state that only an operator has. */
export const NO_OPERATOR = { capture: null, orders: null, review: null, job: null, problem: null };

function headingOf({ record, round, fix }: Classroom): ClassHeading {
  const { title, drill } = round.loaded.scenario;
  const { number, format, mode, stage } = record.round;
  const official = record.isOfficial ? record.instructor : null;
  return {
    title,
    format,
    mode,
    stage,
    official,
    isDrill: drill !== undefined,
    round: number,
    fix: fix && presenceAt(fix),
  };
}

/** A seat's screen, by the class's clock. */
export function screenOf(
  { record, round }: Classroom,
  viewer: Viewer | null,
  whose: number | null,
): HostState['session'] {
  const view = viewer?.view();
  if (!view) return null;
  const { number, speed, stage, mode } = record.round;
  const path = `class/${number}/${whose ?? ''}/${view.seat}`;
  // With the seed, anyone could play the exam's market ahead of the class.
  const drill = view.drill && mode === 'exam' && stage !== 'over' ? { ...view.drill, seed: null } : view.drill;
  const finished = view.finished || stage === 'over';
  return { ...view, path, drill, finished, speed, paused: round.clock.paused || finished, canSkip: false };
}

/** The model's run would give an exam's answer to those who are still at it. */
export function hasDebrief({ record, round }: Classroom, trainee: Trainee): boolean {
  const { mode, stage } = record.round;
  const isOver = round.marketOf(trainee)?.session?.proctor.isOver ?? false;
  return isOver && round.seatOf(trainee) !== null && (mode === 'practice' || stage === 'over');
}

export function traineeView(classroom: Classroom, trainee: Trainee | null, removed: boolean): TraineeView {
  const { record, round } = classroom;
  const { drill, start } = round.loaded.scenario;
  const market = trainee && round.marketOf(trainee);
  const seat = trainee && round.seatOf(trainee);
  const session = market?.session;
  const role = trainee && roleIn(classroom, trainee);
  const symbols = session && seat ? symbolsAt(session, session.seat(seat)) : [];
  return {
    ...headingOf(classroom),
    as: 'trainee',
    // A SenderCompID is half of a logon, so it is not for whoever has only the address.
    ...(!trainee && { fix: null }),
    you: trainee && role && { name: trainee.name, role, seat, symbols },
    removed,
    joined: record.trainees.length,
    brief: drill && role ? (drill.seat === role ? drill.brief : OTHER_BRIEFS[role]) : null,
    catchingUp: market && !market.isLive ? ((session?.now ?? start) - start) / (round.clock.now - start || 1) : null,
    objectives: ((role === 'broker' ? drill?.brokerObjectives : drill?.objectives) ?? []).map(({ text }) => text),
    hasDebrief: trainee !== null && hasDebrief(classroom, trainee),
    requests: record.round.requests.filter((request) => request.trainee === trainee?.id),
    news: (trainee ? record.round.thrown : []).flatMap((thrown) =>
      thrown.kind === 'news' ? { at: thrown.at, symbol: thrown.symbol, headline: thrown.headline } : [],
    ),
  };
}

export function instructorView(classroom: Classroom, watching: InstructorView['watching']): InstructorView {
  const { record, round } = classroom;
  const { symbols, close, seed, flow, drill } = round.loaded.scenario;
  const { speed, requests, thrown, stage } = record.round;
  return {
    ...headingOf(classroom),
    ...classroom.addresses,
    as: 'instructor',
    code: record.code,
    drill: record.drill,
    name: record.instructor,
    seed: seed ?? (flow || drill ? DEFAULT_SEED : null),
    symbols: symbols.map(({ symbol, priorClose }) => ({ symbol, priorClose })),
    now: round.clock.now,
    close,
    paused: round.clock.paused,
    speed,
    nextStop: stage === 'playing' ? round.nextStop() : null,
    grid: gridOf(classroom),
    watching,
    requests,
    thrown,
    fault: round.fault ?? classroom.unsaved,
  };
}
