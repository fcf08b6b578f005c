import { homedir } from 'node:os';
import { basename, resolve } from 'node:path';
import { isSameFile } from '../../db/identity.ts';
import { SessionLog } from '../../db/log.ts';
import { standing } from '../../db/queries.ts';
import { readSession } from '../../db/reader.ts';
import manifest from '../../package.json' with { type: 'json' };
import type { HostState } from '../api.ts';
import { InputError } from '../files/input-error.ts';
import type { Jobs } from '../host/jobs.ts';
import type { Library } from '../host/library.ts';
import { changeSettings, operatorName } from '../host/settings.ts';
import type { Session } from '../session/session.ts';
import type { ExportFormat, Inbox, InboxSession, Remark, ReviewRequest } from './api.ts';
import { isSameName } from './checks.ts';
import { FileCache } from './file-cache.ts';
import { readInbox, sessionsIn } from './inbox.ts';
import { reviewerKey } from './key.ts';
import { hasEnded, readListing } from './listing.ts';
import { Opened } from './opened.ts';
import type { Review } from './review.ts';
import { Screener } from './screener.ts';
import { objectionTo, sign } from './signing.ts';

/** What only the desktop app can do. Each gives null if the person thinks better of it. */
export interface Dialogs {
  chooseFolder(): Promise<string | null>;
  saveExport(review: Review, format: ExportFormat): Promise<string | null>;
}

/** What review needs of the operator. */
interface Office {
  home: string;
  library: Library;
  jobs: Jobs;
  playing: Session | null;
}

/** The host's side of review: the inbox, and the one session that is open in it. */
export class Supervisor {
  shown: HostState['review'] = null;
  desktop: Dialogs | null = null;
  readonly screener = new Screener();
  private readonly office: Office;
  private readonly listed = new FileCache<InboxSession>();
  private current: Opened | null = null;
  private editions = 0;

  constructor(office: Office) {
    this.office = office;
  }

  get opened(): Opened {
    if (!this.current) throw new InputError('No session is open for review.');
    return this.current;
  }

  get dialogs(): Dialogs {
    if (!this.desktop) throw new InputError('That takes the desktop app.');
    return this.desktop;
  }

  async inbox(given?: string): Promise<Inbox | null> {
    const { library, jobs } = this.office;
    // A path that is copied from a file manager may come in quotes.
    const folder =
      given &&
      resolve(
        given
          .trim()
          .replace(/^"(.*)"$/, '$1')
          .replace(/^~(?=$|[\\/])/, homedir()),
      );
    const paths = folder ? sessionsIn(folder) : library.paths();
    return jobs.run('Reading the sessions', (progress) =>
      readInbox(folder ?? library.folder, paths, this.listed, progress),
    );
  }

  /** Another person's session that has ended is opened to review, and so is another version's that cannot go on. */
  isForReview(path: string): boolean {
    return readSession(path, (reader) => {
      const listing = readListing(reader);
      const now = standing(reader);
      if (!isSameName(listing.operator, operatorName(this.office.home))) return hasEnded(now, listing);
      const isOver = listing.result !== undefined || now.closed >= listing.symbols.length;
      return isOver && listing.engineVersion !== manifest.version;
    });
  }

  /** If the file cannot be opened, whatever was open stays so. */
  async open(request: ReviewRequest): Promise<void> {
    this.requireNoExam();
    const path = resolve(request.path);
    await this.office.jobs.run(`Checking ${basename(path)}`, async (progress) => {
      const opened = await Opened.open(path, progress.signal);
      this.close();
      this.current = opened;
      this.shown = { ...request, path, edition: ++this.editions, remarks: 0 };
    });
  }

  /** The clock stands still behind a review, which an exam's must not. */
  requireNoExam(): void {
    this.office.playing?.proctor.requireClockFree('review or export until it is over');
  }

  remark(remark: Omit<Remark, 'at'>): void {
    const { review } = this.opened;
    const { home, playing } = this.office;
    const objection = objectionTo(review, remark);
    if (objection) throw new InputError(objection);
    const key = reviewerKey(home);
    // A session that is being played holds its file's lock.
    const held = playing && isSameFile(review.path, playing.log.path) ? playing.log : null;
    const log = held ?? SessionLog.open(review.path);
    try {
      sign(review, log, remark, key);
    } finally {
      if (!held) log.close();
    }
    changeSettings(home, { reviewer: remark.reviewer });
    if (this.shown) this.shown = { ...this.shown, remarks: this.shown.remarks + 1 };
  }

  close(): void {
    this.current?.close();
    this.current = this.shown = null;
  }
}
