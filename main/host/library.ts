import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { explain } from '../../db/errors.ts';
import { distinctFiles } from '../../db/identity.ts';
import { readSession } from '../../db/reader.ts';
import { formatPrice } from '../../engine/format.ts';
import type { RecentSession } from '../api.ts';
import { unlessUnreadable } from '../unless-unreadable.ts';
import { changeSettings, readSettings } from './settings.ts';

const EXTENSION = '.bellpost';
const MOST_RECENT = 20;

function summarise(path: string, savedAt: Date): RecentSession {
  return readSession(path, (reader) => {
    const symbols = reader.meta('symbols');
    const closed = reader.milestones('closed');
    return {
      path,
      title: reader.meta('title'),
      rulebook: reader.meta('rulebook'),
      savedAt: savedAt.toISOString(),
      symbols,
      closed: closed.map(({ symbol, officialClose }) => ({ symbol, price: formatPrice(officialClose) })),
      finished: closed.length >= symbols.length || reader.has('result'),
    };
  });
}

/** Any text as the start of a file's name. */
export function stemOf(text: string, otherwise: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [otherwise]).join('-').slice(0, 60);
}

/** The person's sessions: those in the data folder, and those that they opened from elsewhere. */
export class Library {
  readonly folder: string;
  private readonly home: string;

  constructor(home: string) {
    this.home = home;
    this.folder = join(home, 'sessions');
  }

  /** A path in the library that nothing has yet, made from any text. */
  freePath(name: string): string {
    const stem = stemOf(name, 'session');
    try {
      mkdirSync(this.folder, { recursive: true });
    } catch (error) {
      throw explain(error, stem + EXTENSION, 'saved');
    }
    for (let copy = 1; ; copy++) {
      const path = join(this.folder, `${stem}${copy > 1 ? `-${copy}` : ''}${EXTENSION}`);
      if (!existsSync(path)) return path;
    }
  }

  remember(path: string): void {
    if (dirname(path) === this.folder && path.endsWith(EXTENSION)) return;
    const opened = distinctFiles([path, ...readSettings(this.home).opened]);
    changeSettings(this.home, { opened: opened.slice(0, MOST_RECENT) });
  }

  paths(): string[] {
    const names = unlessUnreadable(() => readdirSync(this.folder)) ?? [];
    const own = names.filter((name) => name.endsWith(EXTENSION)).map((name) => join(this.folder, name));
    return distinctFiles([...own, ...readSettings(this.home).opened]);
  }

  /** Latest first. A file that has gone, or cannot be read, is left off the list. Opening it says why. */
  recent(): RecentSession[] {
    return this.paths()
      .flatMap((path) => unlessUnreadable(() => ({ path, savedAt: statSync(path).mtime })) ?? [])
      .sort((a, b) => b.savedAt.getTime() - a.savedAt.getTime())
      .slice(0, MOST_RECENT)
      .flatMap(({ path, savedAt }) => unlessUnreadable(() => summarise(path, savedAt)) ?? []);
  }
}
