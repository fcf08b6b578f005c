import { Recent } from '../../engine/seats/memory.ts';
import { decode, SOH, type Field } from './codec.ts';
import { PASSWORD } from './tags.ts';

export interface JournalEntry {
  /** Counts up from 1. */
  n: number;
  /** Milliseconds since 1970. */
  at: number;
  senderCompId: string;
  direction: 'in' | 'out';
  fields: readonly Field[];
}

const KEPT = 2000;
const MASK = '********';

type Noted = Omit<JournalEntry, 'fields'> & { text: string };

/** The latest messages of each session, and of those who were not let in. They are in memory only. */
export class Journal {
  private readonly recent = new Map<string | null, Recent<Noted>>();
  private readonly passwords: string[];
  private count = 0;

  constructor(passwords: string[]) {
    this.passwords = passwords;
  }

  note(senderCompId: string, isAdmitted: boolean, direction: JournalEntry['direction'], text: string): void {
    const key = isAdmitted ? senderCompId : null;
    const recent = this.recent.get(key) ?? new Recent<Noted>(KEPT);
    this.recent.set(key, recent);
    recent.add({ n: ++this.count, at: Date.now(), senderCompId, direction, text });
  }

  /** Oldest first, without their passwords. */
  entries(after = 0): JournalEntry[] {
    // A password may be in the wrong tag, and a wrong one may be right elsewhere.
    const masked = (text: string): string => this.passwords.reduce((rest, each) => rest.replaceAll(each, MASK), text);
    const hidden = new RegExp(`(${SOH}${PASSWORD}=)[^${SOH}]*`, 'g');
    return [...this.recent.values()]
      .flatMap((recent) => recent.oldestFirst().filter(({ n }) => n > after))
      .sort((a, b) => a.n - b.n)
      .map(({ text, senderCompId, ...entry }) => ({
        ...entry,
        senderCompId: masked(senderCompId),
        fields: decode(masked(text).replace(hidden, `$1${MASK}`)).fields,
      }));
  }
}
