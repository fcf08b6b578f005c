import type { Meta } from '../../db/meta.ts';
import { rewoundFrom } from '../../db/queries.ts';
import { readSession, type SessionReader } from '../../db/reader.ts';
import { teacherOf } from '../../engine/citation.ts';
import { unlessUnreadable } from '../unless-unreadable.ts';
import type { Attempt, Course, ListedDrill } from './api.ts';

const RECENT_ATTEMPTS = 10;

export function attemptOf(reader: SessionReader, result: Meta['result']): Attempt[] {
  if (typeof result?.score !== 'number') return [];
  return [
    {
      path: reader.path,
      title: reader.meta('title'),
      startedAt: reader.meta('createdAt'),
      mode: reader.meta('mode'),
      rewound: rewoundFrom(reader) !== null,
      interrupted: reader.has('interrupted'),
      score: result.score,
      lost: result.lost ?? {},
    },
  ];
}

/** A class's sessions are its trainees', and belong in the gradebook. */
function attemptIn(reader: SessionReader): Attempt[] {
  return reader.has('result') && !reader.has('class') ? attemptOf(reader, reader.meta('result')) : [];
}

/** Oldest first. A file that cannot be read is left out: opening it says why. */
export function attemptsIn(paths: string[]): Attempt[] {
  const attempts = paths.flatMap((path) => unlessUnreadable(() => readSession(path, attemptIn)) ?? []);
  return attempts.sort((a, b) => a.startedAt.localeCompare(b.startedAt));
}

export function weakestRule(all: Attempt[], drills: ListedDrill[]): Course['weakest'] {
  const attempts = all.slice(-RECENT_ATTEMPTS);
  const totals = new Map<string, number>();
  for (const [rule, points] of attempts.flatMap(({ lost }) => Object.entries(lost))) {
    totals.set(rule, (totals.get(rule) ?? 0) + points);
  }
  const [rule, points = 0] = [...totals].sort(([, a], [, b]) => b - a)[0] ?? [];
  if (rule === undefined || points < 1) return null;
  const lostIn = attempts.findLast(({ lost }) => rule in lost)?.title;
  const played = drills.find(({ title }) => title === lostIn);
  const course = drills.filter(({ seat }) => seat === (played?.seat ?? seat));
  const drill = teacherOf(rule, course) ?? played ?? null;
  return { rule, points: Math.round(points), attempts: attempts.length, drill };
}
