import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { sniff } from '../../db/file.ts';
import { isSameFile } from '../../db/identity.ts';
import type { Meta } from '../../db/meta.ts';
import { readSession } from '../../db/reader.ts';
import type { SeatName } from '../../engine/seats/views.ts';
import { drillPath, locate } from '../drills/course.ts';
import { InputError, parseScenario, readScenario, type LoadedScenario } from '../files/scenario.ts';
import { Progress } from '../host/jobs.ts';
import { Library } from '../host/library.ts';
import { operatorName } from '../host/settings.ts';
import { fileToCarryOn } from '../session/carry-on.ts';
import { loggedScenario } from '../session/resume.ts';
import type { HostingChoice, Role } from './api.ts';
import { roleOf } from './floor.ts';
import { newClass, newRound, type ClassRecord } from './record.ts';
import { ClassStore } from './store.ts';

export interface Wanted extends HostingChoice {
  log?: string;
  dmm?: Meta['dmm'];
}

export interface Found {
  store: ClassStore;
  record: ClassRecord;
  loaded: LoadedScenario;
  /** `session`: a file that no class on this machine holds is carried on as a Floor, with new addresses. */
  origin: 'new' | 'class' | 'session';
}

function hasContent(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && stats.isFile() && stats.size > 0;
}

function carriedOn(store: ClassStore): Found {
  try {
    const loaded = parseScenario(store.scenario(), "The class's scenario");
    return { store, record: { ...store.record(), isFinished: false }, loaded, origin: 'class' };
  } catch (error) {
    store.close();
    throw error;
  }
}

function stored(home: string, record: ClassRecord, loaded: LoadedScenario, origin: Found['origin']): Found {
  const store = ClassStore.create(home, record.id);
  store.save(record, loaded.document);
  return { store, record, loaded, origin };
}

function playedIn(path: string): Meta['class'] {
  return readSession(path, (reader) => (reader.has('class') ? reader.meta('class') : undefined));
}

/** The class whose session this is, even if the file has been moved. A copy is a session of its own. */
function classOf(home: string, path: string): ClassStore | null {
  const { id, round, format } = playedIn(path) ?? {};
  return ClassStore.find(home, (record) => {
    const files = [record.log, record.round.file];
    if (files.some((file) => file && isSameFile(file, path))) return true;
    if (record.id !== id) return false;
    return format === 'posts' || record.round.number !== round || !hasContent(record.round.file ?? '');
  });
}

/** Those who held its seats take them again by joining under the same names. */
function aroundSession(home: string, path: string, asked: string): Found {
  const [record, loaded] = readSession(path, (reader) => {
    const round = { ...newRound(1, 'floor', reader.meta('mode')), stage: 'playing', file: path } as const;
    const people = Object.entries((reader.has('people') && reader.meta('people')) || {}) as [SeatName, string][];
    const trainees = people.map(([seat, name], index) => {
      return { id: index + 1, name, secret: null, role: roleOf(seat) as Role, seat, file: null };
    });
    const made = newClass({ asked, log: path, instructor: operatorName(home), round });
    return [{ ...made, dmm: reader.meta('dmm'), trainees, lastId: trainees.length }, loggedScenario(reader)] as const;
  });
  return stored(home, record, loaded, 'session');
}

async function fromSession(home: string, given: string, asked = ''): Promise<Found> {
  const path = await fileToCarryOn(given, new Library(home), new Progress());
  const store = classOf(home, path);
  if (!store) return aroundSession(home, path, asked);
  return withFile(carriedOn(store), path);
}

/** The round's file may have been moved, or written by a host that died before it could note that. */
function withFile(found: Found, path: string): Found {
  const { round } = found.record;
  const played = playedIn(path);
  if (played?.round === round.number && !played.trainee && !hasContent(round.file ?? '')) round.file = path;
  return found;
}

/** What makes two commands the same class. The port, the speed and the network do not. */
function askedFor({ document }: LoadedScenario, { format, mode, dmm = 'none' }: Wanted): string {
  return createHash('sha256')
    .update(JSON.stringify([document, format, mode, dmm]))
    .digest('hex');
}

function requireSameMarket(path: string, { document }: LoadedScenario): void {
  if (readSession(path, (reader) => JSON.stringify(reader.meta('scenario'))) === JSON.stringify(document)) return;
  const name = basename(path);
  throw new InputError(
    `${name} holds a session of another scenario, seed or rulebook. Carry it on with "bellpost host ${name}", or give --log a new file.`,
  );
}

/** The class that is asked for: one that was left unfinished, or else a new one. */
export async function findClass(home: string, wanted: Wanted): Promise<Found> {
  const { format, mode, seed, rulebook, isNew } = wanted;
  const source = resolve(locate(wanted.source, home));
  const log = wanted.log === undefined ? null : resolve(wanted.log);
  if (hasContent(source) && sniff(source) === 'session') {
    if (seed !== undefined || rulebook || isNew || (log && !isSameFile(log, source))) {
      throw new InputError(
        'A session is carried on as it was: it takes no other seed, rulebook or log, and is not new.',
      );
    }
    return fromSession(home, source);
  }
  const loaded = await readScenario(source, { seed, rulebook });
  if (mode === 'exam' && !loaded.scenario.drill) throw new InputError('Only a drill can be an exam.');
  const asked = askedFor(loaded, wanted);
  if (log && hasContent(log)) {
    if (isNew || sniff(log) !== 'session') {
      throw new InputError(`${basename(log)} already exists, and a session never replaces a file.`);
    }
    const same = ClassStore.find(home, (record) => record.asked === asked && isSameFile(record.log ?? '', log));
    if (same) return withFile(carriedOn(same), log);
    requireSameMarket(log, loaded);
    return fromSession(home, log, asked);
  }
  // A log that was written and has since been deleted asks for a fresh start.
  const isUnfinished = (record: ClassRecord): boolean =>
    record.asked === asked &&
    record.log === log &&
    !record.isFinished &&
    (record.round.file === null ? !log || record.round.number === 1 : !log && hasContent(record.round.file));
  const store = isNew ? null : ClassStore.find(home, isUnfinished);
  if (store) return carriedOn(store);
  const drill = drillPath(wanted.source, home) === source ? wanted.source : null;
  const record = newClass({ asked, log, instructor: operatorName(home), round: newRound(1, format, mode) });
  return stored(home, { ...record, drill, dmm: wanted.dmm ?? 'none' }, loaded, 'new');
}
