import { Recent } from '../../engine/seats/memory.ts';
import type { FixMessage } from './api.ts';
import { decode, SOH } from './codec.ts';
import { PASSWORD } from './tags.ts';

const KEPT = 2000;
const MASK = '********';
/** Password, NewPassword and their encrypted forms, and RawData unless it is Pillar's, since FIX 4.2 put passwords there. */
const SECRET = new RegExp(`(?<!\\d)(${PASSWORD}|925|1402|1404|96(?!=[012][01][TNOCD]${SOH}))=[^${SOH}]*`, 'g');

type Noted = Omit<FixMessage, 'fields'> & { text: string };

/** The latest messages of each session, and of those who were not let in. They are in memory only. */
export class Journal {
  count = 0;
  private readonly recent = new Map<string | null, Recent<Noted>>();
  private readonly passwords: string[];

  constructor(passwords: string[]) {
    this.passwords = passwords;
  }

  note(senderCompId: string, isAdmitted: boolean, direction: FixMessage['direction'], text: string): void {
    const key = isAdmitted ? senderCompId : null;
    const recent = this.recent.get(key) ?? new Recent<Noted>(KEPT);
    this.recent.set(key, recent);
    recent.add({ n: ++this.count, at: Date.now(), senderCompId, direction, text });
  }

  /** Those after a number that fit, newest first. Not even `fits` sees a password, or a search could spell one out. */
  latest(after: number, most: number, fits: (senderCompId: string, text: string) => boolean): FixMessage[] {
    const found: Noted[] = [];
    for (const recent of this.recent.values()) {
      const enough = found.length + most;
      for (const noted of recent.newestFirst()) {
        if (noted.n <= after || found.length === enough) break;
        const [senderCompId, text] = [this.masked(noted.senderCompId), this.masked(noted.text)];
        if (fits(senderCompId, text)) found.push({ ...noted, senderCompId, text });
      }
    }
    const latest = found.sort((a, b) => b.n - a.n).slice(0, most);
    return latest.map(({ text, ...noted }) => ({ ...noted, fields: decode(text).fields }));
  }

  /** A password may be in the wrong tag, and a wrong one may be right elsewhere. */
  private masked(text: string): string {
    return this.passwords.reduce((rest, each) => rest.replaceAll(each, MASK), text).replace(SECRET, `$1=${MASK}`);
  }
}
