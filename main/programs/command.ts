import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { quoted } from '../files/input-error.ts';
import { adoptChild, endChild } from './children.ts';
import { ANSWER_BYTES } from './limits.ts';
import { Question, type Player } from './player.ts';
import type { Setup, Turn } from './public.ts';

/** For a program to tidy up in, once its input has ended; and for its last words to arrive, once it has. */
const GRACE_MS = 500;
const NOT_FOUND = 127;

/** A command that reads one turn a line, and writes one array a line. */
export class CommandPlayer implements Player {
  private readonly command: string;
  private readonly question: Question;
  private child: ChildProcessByStdio<Writable, Readable, null> | null = null;
  private setup: Setup | undefined;
  private unread = '';

  constructor(command: string, turnSeconds: number) {
    this.command = command;
    this.question = new Question(turnSeconds);
  }

  async begin(setup: Setup): Promise<void> {
    this.setup = setup;
    const child = (this.child = spawn(this.command, {
      shell: true,
      // A group of its own, so that all that it starts can be ended with it.
      detached: process.platform !== 'win32',
      windowsHide: true,
      stdio: ['pipe', 'pipe', 'inherit'],
      // Python would otherwise hold each answer back in a buffer.
      env: { PYTHONUNBUFFERED: '1', ...process.env },
    }));
    if (child.pid !== undefined) adoptChild(child.pid);
    const exited = (status: number | null, signal: string | null): void => {
      const how = signal ? `was ended by ${signal}` : `exited with status ${status}`;
      this.question.fail(`it ${how}${status === NOT_FOUND ? ', so its command was probably not found' : ''}`);
    };
    child.on('error', (error) => this.question.fail(`it would not start (${error.message})`));
    child.on('close', exited).on('exit', (status, signal) => setTimeout(exited, GRACE_MS, status, signal).unref());
    // If it has gone, its exit says why.
    child.stdin.on('error', () => null);
    child.stdout.setEncoding('utf8').on('data', (text: string) => this.read(text));
  }

  answer(turn: Turn): Promise<unknown> {
    const line = `${JSON.stringify({ ...turn, setup: this.setup })}\n`;
    this.setup = undefined;
    return this.question.ask(() => {
      if ((this.child?.stdin.writableLength ?? 0) > ANSWER_BYTES) this.refuse('it answers without reading its turns');
      else this.child?.stdin.write(line);
    });
  }

  async end(): Promise<void> {
    const { child } = this;
    if (child?.pid === undefined) return;
    this.child = null;
    this.question.fail('it was stopped');
    child.stdin.end();
    if (child.exitCode === null && child.signalCode === null) {
      await once(child, 'exit', { signal: AbortSignal.timeout(GRACE_MS) }).catch(() => null);
    }
    endChild(child.pid);
    child.stdout.destroy();
    child.stdin.destroy();
  }

  private read(text: string): void {
    this.unread += text;
    if (this.unread.length > ANSWER_BYTES) return this.refuse(`it printed a line of over ${ANSWER_BYTES / 2 ** 20} MB`);
    if (!text.includes('\n')) return;
    const lines = this.unread.split('\n');
    this.unread = lines.pop() ?? '';
    const answers: unknown[] = [];
    for (const line of lines.map((each) => each.trim()).filter(Boolean)) {
      try {
        answers.push(JSON.parse(line));
      } catch {
        return this.refuse(`it printed ${quoted(line)}, which is no line of JSON; print notes to standard error`);
      }
    }
    if (answers.length > (this.question.isOut ? 1 : 0)) this.refuse('it printed more than one line for a turn');
    else if (answers.length === 1) this.question.answered(answers[0]);
  }

  private refuse(cause: string): void {
    this.question.fail(cause);
    this.child?.stdout.removeAllListeners('data').pause();
  }
}
