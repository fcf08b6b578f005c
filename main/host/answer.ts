import { z } from 'zod';
import type { Api } from '../api.ts';
import type { Answer } from '../wire.ts';
import { HANDLERS, type Handler } from './handlers.ts';
import type { Host } from './host.ts';

const callSchema = z.object({ name: z.enum(Object.keys(HANDLERS) as (keyof Api)[]), args: z.unknown().optional() });

/** Carries out one call from the console, whatever it holds. The state that it leads to is pushed first. */
export async function answer(host: Host, message: unknown): Promise<Answer> {
  const call = callSchema.safeParse(message);
  if (!call.success) return { error: 'Bellpost has no such call. Reload the window.' };
  const handler: Handler<unknown, unknown> = HANDLERS[call.data.name];
  const args = handler.args.safeParse(call.data.args);
  if (!args.success) {
    const problems = args.error.issues.map(({ path, message }) => `${String(path.at(-1) ?? 'its value')}: ${message}`);
    return { error: `That cannot be sent (${problems.slice(0, 3).join('; ')}).` };
  }
  try {
    if (!handler.saves) host.playing?.settle();
    return { result: await handler.run(host, args.data) };
  } catch (error) {
    return { error: (error as Error).message };
  } finally {
    if (handler.asks) host.pace.giveWay(performance.now());
    else host.push();
  }
}
