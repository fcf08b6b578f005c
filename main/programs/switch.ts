import type { Operator } from '../host/operator.ts';
import { changeSettings } from '../host/settings.ts';
import { Algorithm } from './algorithm.ts';
import { identify, type Choice } from './choice.ts';

/** Puts the person's own program behind the Algorithm switch, and turns it on. Null goes back to the built-in one. */
export async function switchTo(operator: Operator, choice: Choice | null): Promise<void> {
  const { session, seat, home, jobs } = operator;
  if (choice === null) return session.useProgram(null);
  session.proctor.requirePractice('bring a program');
  const chosen = identify(choice);
  await jobs.run('Starting the program', async ({ signal }) => {
    const algorithm = new Algorithm(chosen, session, session.seat(seat));
    signal.addEventListener('abort', () => algorithm.stop());
    try {
      await algorithm.begin();
      session.useProgram(algorithm);
    } catch (error) {
      algorithm.stop();
      throw error;
    }
    changeSettings(home, { program: chosen.choice });
  });
}
