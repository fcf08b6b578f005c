import { basename } from 'node:path';
import type { Meta } from '../../db/meta.ts';
import { readSession, type SessionReader } from '../../db/reader.ts';
import type { SeatName } from '../../engine/seats/views.ts';
import { attemptOf } from '../drills/progress.ts';
import { csvText, type Cell } from '../files/spreadsheet.ts';
import { Progress } from '../host/jobs.ts';
import type { Gradebook } from './api.ts';
import { roleOf } from './floor.ts';
import { nameKey } from './roster.ts';

type Line = Gradebook['trainees'][number];
type Attempt = Line['attempts'][number];
type Marked = { name: string; attempt: Attempt };

/** The CSV's, by header. */
const COLUMNS: Record<string, (attempt: Attempt, line: Line) => Cell> = {
  trainee: (_, { name }) => name,
  drill: ({ title }) => title,
  started: ({ startedAt }) => startedAt,
  format: ({ format }) => format,
  mode: ({ mode }) => mode,
  seat: ({ seat }) => seat,
  seed: ({ seed }) => seed,
  score: ({ score }) => score,
  lost: ({ lost }) =>
    Object.entries(lost)
      .map(([rule, points]) => `${rule}: ${points}`)
      .join('; '),
  'still wrong': (_, { stillWrong }) => stillWrong.map(({ rule }) => `Rule ${rule}`).join('; '),
  file: ({ path }) => basename(path),
};

function markedIn(reader: SessionReader): Marked[] {
  if (!reader.has('class') || !reader.has('result')) return [];
  const { format = 'posts', trainee } = reader.meta('class') ?? {};
  const mark = (name: unknown, seat: SeatName, result: Meta['result']): Marked[] =>
    attemptOf(reader, result).flatMap((attempt) =>
      typeof name === 'string' ? { name, attempt: { ...attempt, format, seat, seed: reader.meta('seed') } } : [],
    );
  if (format === 'posts') return mark(trainee, reader.meta('seat'), reader.meta('result'));
  const results = reader.meta('results') ?? {};
  const people = Object.entries(reader.meta('people') ?? {}) as [SeatName, string][];
  return people.flatMap(([seat, name]) => mark(name, seat, results[seat]));
}

/** A rule is put right by playing the same drill again, in the same role, and losing nothing to it. */
function stillWrongIn(attempts: Attempt[]): Line['stillWrong'] {
  const latest = new Map(attempts.map((attempt) => [`${roleOf(attempt.seat)} ${attempt.title}`, attempt]));
  const lost = new Map<string, number>();
  for (const [rule, points] of [...latest.values()].flatMap((attempt) => Object.entries(attempt.lost))) {
    if (points > 0) lost.set(rule, Math.round(10 * ((lost.get(rule) ?? 0) + points)) / 10);
  }
  return [...lost]
    .map(([rule, points]) => ({ rule, points, times: attempts.filter((each) => (each.lost[rule] ?? 0) > 0).length }))
    .sort((a, b) => b.points - a.points);
}

function csvOf(trainees: Line[]): string {
  const cells = Object.values(COLUMNS);
  const rows = trainees.flatMap((line) => line.attempts.map((attempt) => cells.map((cell) => cell(attempt, line))));
  return `\uFEFF${csvText([Object.keys(COLUMNS), ...rows])}`;
}

/** Of the classes' sessions among these. One that cannot be read is left out: the inbox says why. */
export async function gradebookOf(paths: string[], { withPaths }: { withPaths: boolean }): Promise<Gradebook> {
  const progress = new Progress(undefined, 3);
  const marked: Marked[] = [];
  for (const path of paths) {
    try {
      marked.push(...readSession(path, markedIn));
    } catch {
      continue;
    }
    if (progress.due) await progress.report(0);
  }
  marked.sort((a, b) => a.attempt.startedAt.localeCompare(b.attempt.startedAt));
  const people = new Map<string, Marked[]>();
  for (const each of marked) people.set(nameKey(each.name), [...(people.get(nameKey(each.name)) ?? []), each]);
  const trainees = [...people.values()]
    .map((own): Line => {
      const attempts = own.map(({ attempt }) => attempt);
      const mean = Math.round(attempts.reduce((sum, { score }) => sum + score, 0) / attempts.length);
      return { name: own.at(-1)?.name ?? '', attempts, mean, stillWrong: stillWrongIn(attempts) };
    })
    .sort((a, b) => a.name.localeCompare(b.name));
  const csv = csvOf(trainees);
  if (!withPaths) for (const { attempt } of marked) attempt.path = '';
  return { trainees, csv };
}
