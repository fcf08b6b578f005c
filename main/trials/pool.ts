import type { SeatName } from '../../engine/seats/views.ts';
import type { ScenarioDocument } from '../files/scenario.ts';
import type { Chosen } from '../programs/choice.ts';
import { ProgramError, START_SECONDS, tooSlow } from '../programs/limits.ts';
import { ProgramThread } from '../programs/program-thread.ts';
import { Pulse } from './pulse.ts';
import { failed, type Outcome } from './seed.ts';

const WATCH_EVERY_MS = 100;
/** Seeds that may be played ahead of the earliest unfinished one, for each worker. */
const AHEAD = 200;

export interface Terms {
  document: ScenarioDocument;
  seat: SeatName;
  /** Each plays every seed. Null is the model. */
  players: (Chosen | null)[];
  turnSeconds: number;
}

export interface TrialThreadData {
  terms: Terms;
  beats: Int32Array;
}

export interface Task {
  seed: number;
  player: number;
}

/** One core's thread. A module that hangs or exits takes the thread with it, and the next task starts another. */
class TrialWorker {
  private readonly terms: Terms;
  private running: { thread: ProgramThread<Outcome>; pulse: Pulse } | null = null;
  private onOutcome: (outcome: Outcome) => void = () => null;
  private onEnd: (cause: string) => void = () => this.stop();

  constructor(terms: Terms) {
    this.terms = terms;
  }

  async play(task: Task): Promise<Outcome> {
    const { thread, pulse } = (this.running ??= this.start());
    const chosen = this.terms.players[task.player];
    let seen = { calls: pulse.calls, since: performance.now() };
    const watch = setInterval(() => {
      const seconds = this.terms.turnSeconds + (pulse.at === null ? START_SECONDS : 0);
      if (pulse.calls !== seen.calls) seen = { calls: pulse.calls, since: performance.now() };
      else if (seen.calls % 2 !== 0 && performance.now() - seen.since > 1000 * seconds) this.onEnd(tooSlow(seconds));
    }, WATCH_EVERY_MS);
    try {
      return await new Promise<Outcome>((resolve, reject) => {
        this.onOutcome = resolve;
        this.onEnd = (cause): void => {
          this.stop();
          if (chosen) resolve(failed(new ProgramError(chosen.name, pulse.at, cause).message));
          else reject(new Error(`The model could not play seed ${task.seed}: ${cause}.`));
        };
        thread.send(task);
      });
    } finally {
      clearInterval(watch);
    }
  }

  stop(): void {
    this.running?.thread.stop();
    this.running = null;
  }

  private start(): { thread: ProgramThread<Outcome>; pulse: Pulse } {
    const pulse = new Pulse();
    const data: TrialThreadData = { terms: this.terms, beats: pulse.beats };
    const thread = new ProgramThread<Outcome>('trial', data, {
      onMessage: (outcome) => this.onOutcome(outcome),
      onEnd: (cause) => this.onEnd(cause),
    });
    return { thread, pulse };
  }
}

/** Each seed with an outcome for each player, in the order of the seeds. Only a bounded few are ever held. */
export async function* playSeeds(
  terms: Terms,
  seeds: Iterable<number>,
  workerCount: number,
): AsyncGenerator<{ seed: number; outcomes: Outcome[] }> {
  const workers = Array.from({ length: workerCount }, () => new TrialWorker(terms));
  const idle = [...workers];
  const wanting: ((worker: TrialWorker) => void)[] = [];
  const play = async (seed: number): Promise<{ seed: number; outcomes: Outcome[] }> => {
    const worker = idle.pop() ?? (await new Promise<TrialWorker>((take) => wanting.push(take)));
    const outcomes: Outcome[] = [];
    for (const player of terms.players.keys()) outcomes.push(await worker.play({ seed, player }));
    (wanting.shift() ?? idle.push.bind(idle))(worker);
    return { seed, outcomes };
  };
  const begun: ReturnType<typeof play>[] = [];
  try {
    for (const seed of seeds) {
      const playing = play(seed);
      // It is thrown in its turn.
      playing.catch(() => null);
      if (begun.push(playing) >= AHEAD * workerCount) yield* begun.splice(0, 1);
    }
    yield* begun;
  } finally {
    wanting.length = 0;
    for (const worker of workers) worker.stop();
  }
}
