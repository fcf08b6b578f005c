import type { Choice } from './choice.ts';
import { CommandPlayer } from './command.ts';
import { Question, type Player } from './player.ts';
import { ProgramThread } from './program-thread.ts';
import type { Setup, Turn } from './public.ts';

export type ModuleRequest = { setup: Setup } | { turn: Turn };
export type ModuleReply = { answer: unknown } | { cause: string };

/** A module on a thread of its own, so that neither a loop nor an exit takes Bellpost with it. */
class ModulePlayer implements Player {
  private readonly question: Question;
  private readonly thread: ProgramThread<ModuleReply>;

  constructor(path: string, turnSeconds: number) {
    const question = (this.question = new Question(turnSeconds));
    this.thread = new ProgramThread<ModuleReply>(
      'program',
      { path, turnSeconds },
      {
        onMessage: (reply) => ('cause' in reply ? question.fail(reply.cause) : question.answered(reply.answer)),
        onEnd: (cause) => question.fail(cause),
      },
    );
  }

  async begin(setup: Setup): Promise<void> {
    await this.question.ask(() => this.thread.send({ setup }));
  }

  answer(turn: Turn): Promise<unknown> {
    return this.question.ask(() => this.thread.send({ turn }));
  }

  async end(): Promise<void> {
    this.question.fail('it was stopped');
    this.thread.stop();
  }
}

export function startPlayer(choice: Choice, turnSeconds: number): Player {
  return 'exec' in choice ? new CommandPlayer(choice.exec, turnSeconds) : new ModulePlayer(choice.program, turnSeconds);
}
