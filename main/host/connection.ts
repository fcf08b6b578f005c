import * as z from 'zod';
import type { Session } from '../session/session.ts';
import type { Answer } from '../wire.ts';
import type { BoundCall, Handler } from './calls.ts';
import type { Host, Onlooker } from './host.ts';

const callSchema = z.object({ name: z.string(), args: z.unknown().optional() });

/** All that a connection can reach. */
export interface Holding extends Onlooker {
  calls: BoundCall[];
  session(): Session | null;
}

/** One client's line to the host, whatever carries it. It is sent its state at once, and then each new one. */
export class Connection {
  private readonly host: Host;
  private readonly holding: Holding;
  private readonly calls: Map<string, Handler<void>>;

  constructor(host: Host, holding: Holding) {
    this.host = host;
    this.holding = holding;
    this.calls = new Map(holding.calls);
    host.audience.add(holding);
    holding.show();
  }

  /** Carries out one call, whatever it holds. The state that it leads to is pushed first. */
  async answer(message: unknown): Promise<Answer> {
    const call = callSchema.safeParse(message).data;
    const handler = call && this.calls.get(call.name);
    if (!handler) return { error: 'Bellpost has no such call. Reload the window.' };
    const args = handler.args.safeParse(call.args);
    if (!args.success) {
      const problems = args.error.issues.map(
        ({ path, message }) => `${String(path.at(-1) ?? 'its value')}: ${message}`,
      );
      return { error: `That cannot be sent (${problems.slice(0, 3).join('; ')}).` };
    }
    let onlyAsked = handler.asks === true;
    try {
      const session = this.holding.session();
      if (!handler.saves) session?.settle();
      const result = await handler.run(undefined, args.data);
      if (session?.isGrouped && session.log.unsavedRows > 0) await session.saved();
      if (typeof handler.asks === 'object') onlyAsked = handler.asks.given(result);
      return { result };
    } catch (error) {
      return { error: (error as Error).message };
    } finally {
      if (onlyAsked) this.host.pace.giveWay(performance.now());
      else this.host.changed(this.holding);
    }
  }

  /** The session does not depend on it. */
  close(): void {
    this.host.audience.delete(this.holding);
  }
}
