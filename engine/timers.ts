import TinyQueue from 'tinyqueue';
import type { Time } from './time.ts';

/** What comes first when several things fall at one instant. */
export const RANK = { route: 0, cutOff: 1, luld: 2, publication: 3, duty: 4 } as const;

interface Timer {
  at: Time;
  rank: number;
  sequence: number;
  run: (subject: never) => void;
  subject: unknown;
}

function compare(a: Timer, b: Timer): number {
  return a.at - b.at || a.rank - b.rank || a.sequence - b.sequence;
}

/** A timer is a module's function and its subject, never a closure, so that an engine can be copied as data. */
export class Timers {
  nextAt: Time = Infinity;
  private sequence = 0;
  private readonly queue = new TinyQueue<Timer>([], compare);

  add<Subject>(at: Time, rank: keyof typeof RANK, run: (subject: Subject) => void, subject: Subject): void {
    this.queue.push({ at, rank: RANK[rank], sequence: this.sequence++, run, subject });
    if (at < this.nextAt) this.nextAt = at;
  }

  runNext(): void {
    const timer = this.takeNext();
    timer?.run(timer.subject as never);
  }

  /** For an engine that follows a record, which says what these timers did. */
  dropUpTo(at: Time): void {
    while (this.nextAt <= at) this.takeNext();
  }

  private takeNext(): Timer | undefined {
    const timer = this.queue.pop();
    this.nextAt = this.queue.peek()?.at ?? Infinity;
    return timer;
  }
}
