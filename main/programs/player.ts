import { Misbehaviour, START_SECONDS, thrown, tooSlow } from './limits.ts';
import type { Play, Program, Setup, Turn } from './public.ts';

/** A program in one run, wherever it runs. What goes wrong with it is thrown as a `Misbehaviour`. */
export interface Player {
  begin(setup: Setup): Promise<void>;
  /** The answer, or a promise of it. */
  answer(turn: Turn): unknown;
  /** Leaves nothing running. */
  end(): Promise<void>;
}

/** A program on this thread, which nothing here can interrupt. */
export class DirectPlayer implements Player {
  private readonly program: Program;
  private play: Play = () => [];

  constructor(program: Program) {
    this.program = program;
  }

  async begin(setup: Setup): Promise<void> {
    try {
      this.play = await this.program(setup);
    } catch (error) {
      throw thrown(error);
    }
    if (typeof this.play !== 'function') throw new Misbehaviour('it must return a function, which is given each turn');
  }

  answer(turn: Turn): unknown {
    const { play } = this;
    try {
      const answer = play(turn);
      return Array.isArray(answer) ? answer : Promise.resolve(answer).catch((error) => Promise.reject(thrown(error)));
    } catch (error) {
      throw thrown(error);
    }
  }

  async end(): Promise<void> {}
}

/** The one question that is out to a program elsewhere, with its time limit. */
export class Question {
  private readonly turnSeconds: number;
  private waiting: { resolve(answer: unknown): void; reject(error: Error): void } | null = null;
  private failure: Misbehaviour | null = null;
  private isFirst = true;

  constructor(turnSeconds: number) {
    this.turnSeconds = turnSeconds;
  }

  get isOut(): boolean {
    return this.waiting !== null;
  }

  async ask(send: () => void): Promise<unknown> {
    if (this.failure) throw this.failure;
    const seconds = this.turnSeconds + (this.isFirst ? START_SECONDS : 0);
    const timer = setTimeout(() => this.fail(tooSlow(seconds)), 1000 * seconds);
    this.isFirst = false;
    try {
      return await new Promise((resolve, reject) => {
        this.waiting = { resolve, reject };
        send();
      });
    } finally {
      clearTimeout(timer);
    }
  }

  answered(answer: unknown): void {
    this.waiting?.resolve(answer);
    this.waiting = null;
  }

  /** The first cause stands, for this question and any later one. */
  fail(cause: string): void {
    this.failure ??= new Misbehaviour(cause);
    this.waiting?.reject(this.failure);
    this.waiting = null;
  }
}
