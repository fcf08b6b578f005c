import { parentPort } from 'node:worker_threads';
import type { RulebookName } from '../engine/rulebook.ts';
import type { Capture, OrderPreview } from './api.ts';
import { isMarketData, readCapture, rebuildScenario, summarizeCapture, type Feed } from './files/capture.ts';
import type { Job } from './files/job.ts';
import type { OrderFile } from './files/orders/order-file.ts';
import { previewOrders } from './files/orders/preview.ts';
import { orderScenario } from './files/orders/to-scenario.ts';
import { parseScenario, readInput, type LoadedScenario, type Overrides } from './files/scenario.ts';

/** A feed is too large to hand over, so it stays on this thread until its symbols are picked. */
let feed: Feed | null = null;
let orders: OrderFile | null = null;

/** The work that would hold up the host. Each task takes and gives plain data. */
const TASKS = {
  async read(
    path: string,
    job: Job,
  ): Promise<{ loaded: LoadedScenario } | { capture: Capture } | { orders: OrderPreview }> {
    if (!(await isMarketData(path))) {
      const input = await readInput(path, {}, job);
      return 'faults' in input ? { orders: previewOrders((orders = input)) } : { loaded: input };
    }
    feed = await readCapture(path, job);
    return { capture: summarizeCapture(feed) };
  },
  parse: (source: [text: string, name: string]): LoadedScenario => parseScenario(...source),
  orders(overrides: Overrides): LoadedScenario {
    if (!orders) throw new Error('Open the order file again.');
    return orderScenario(orders, overrides);
  },
  rebuild(choice: { symbols: string[]; rulebook: RulebookName }, job: Job): Promise<LoadedScenario> {
    if (!feed) throw new Error('Open the market data again.');
    return rebuildScenario(feed, choice, job);
  },
};

export type Tasks = typeof TASKS;
export type Reply = { done: number } | { result: unknown } | { error: string };

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

parentPort?.on('message', async ({ task, args }: { task: keyof Tasks; args: never }) => {
  try {
    reply({ result: await TASKS[task](args, { onProgress: (done) => reply({ done }) }) });
  } catch (error) {
    reply({ error: (error as Error).message });
  }
});
