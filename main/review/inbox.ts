import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { explain, SessionError } from '../../db/errors.ts';
import { distinctFiles } from '../../db/identity.ts';
import { flags, standing } from '../../db/queries.ts';
import { readSession } from '../../db/reader.ts';
import type { Progress } from '../host/jobs.ts';
import type { Inbox, InboxSession } from './api.ts';
import type { FileCache } from './file-cache.ts';
import { hasEnded, readListing, stateOf } from './listing.ts';

/** A folder for each trainee, within one for each class. */
const DEEPEST = 2;

/** The sessions in a folder and its subfolders, or the one file that was named. */
export function sessionsIn(folder: string): string[] {
  return distinctFiles(walk(folder, 0));
}

function walk(folder: string, depth: number): string[] {
  try {
    if (depth === 0 && statSync(folder).isFile()) return [folder];
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.name.startsWith('.')) return [];
      if (entry.isDirectory()) return depth < DEEPEST ? walk(path, depth + 1) : [];
      return /\.bellpost$/i.test(entry.name) && (entry.isFile() || entry.isSymbolicLink()) ? [path] : [];
    });
  } catch (error) {
    if (depth > 0) return [];
    throw explain(error, folder, 'opened');
  }
}

/** Reads only indexed rows, and checks none of them: opening the session does that. */
function summarise(path: string): InboxSession {
  return readSession(path, (reader) => {
    // One lock for all the queries, which then agree with each other too.
    reader.db.exec('BEGIN');
    const listing = readListing(reader);
    const now = standing(reader);
    return {
      ...listing,
      path,
      hasEnded: hasEnded(now, listing),
      state: stateOf(now),
      flags: flags(reader).filter(({ findings, refused }) => findings + refused > 0),
      auctions: reader.milestones('auction').map(({ seq, symbol, kind, price }) => ({ seq, symbol, kind, price })),
    };
  });
}

/** Latest first. */
export async function readInbox(
  folder: string,
  paths: string[],
  known: FileCache<InboxSession>,
  progress: Progress,
): Promise<Inbox> {
  const inbox: Inbox = { folder, sessions: [], unreadable: [] };
  for (const [index, path] of paths.entries()) {
    try {
      inbox.sessions.push(known.get(path, () => summarise(path)));
    } catch (error) {
      const isWorded = error instanceof SessionError;
      inbox.unreadable.push(isWorded ? error.message : `${basename(path)} cannot be read: it is damaged.`);
    }
    if (progress.due) await progress.report(index / paths.length);
  }
  inbox.sessions.sort((a, b) => Number(b.createdAt > a.createdAt) - Number(b.createdAt < a.createdAt));
  return inbox;
}
