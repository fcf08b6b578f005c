import { parentPort } from 'node:worker_threads';
import { type MetaRows, metaRows } from '../db/meta.ts';
import type { Command } from '../engine/commands.ts';
import type { RulebookName } from '../engine/rulebook.ts';
import type { Capture, OrderPreview } from './api.ts';
import { isMarketData, readCapture, rebuildScenario, summarizeCapture, type Feed } from './files/capture.ts';
import type { Job } from './files/job.ts';
import type { Said } from './files/orders/fields.ts';
import { type OrderFile, readOrders } from './files/orders/order-file.ts';
import { previewOrders } from './files/orders/preview.ts';
import { orderScenario } from './files/orders/to-scenario.ts';
import { parseScenario, readInput, type LoadedScenario, type Overrides } from './files/scenario.ts';
import { describeSession, type Sitting } from './session/describe.ts';
import type { Playable } from './session/session.ts';

/** The host takes in a message in one go, and this many steps cost it about ten milliseconds. */
const STEPS_A_MESSAGE = 5000;

/** A feed is too large to hand over, so it stays on this thread until its symbols are picked. */
let feed: Feed | null = null;
let orders: OrderFile | null = null;
let held: LoadedScenario | null = null;

/** Keeps a scenario here, and gives all of it but its script and its source. */
function outline(loaded: LoadedScenario): Playable {
  const { document, scenario, ...rest } = (held = loaded);
  return { ...rest, scenario: { ...scenario, script: [] } };
}

/** An order file, and what was said of its columns. The host keeps it, since cancelling a task stops this thread. */
export type OrderSource = Pick<OrderFile, 'bytes' | 'name'> & { said: Said };
type OrderOffer = { orders: OrderPreview; source: OrderSource };

function offer(file: OrderFile, said: Said): OrderOffer {
  return { orders: previewOrders((orders = file)), source: { bytes: file.bytes, name: file.name, said } };
}

/** The work that would hold up the host. Each task takes and gives plain data. */
const TASKS = {
  async read(
    { path, said }: { path: string; said: Said },
    job: Job,
  ): Promise<{ outline: Playable } | { capture: Capture } | OrderOffer> {
    if (!(await isMarketData(path))) {
      const input = await readInput(path, { columns: said }, job);
      return 'faults' in input ? offer(input, said) : { outline: outline(input) };
    }
    feed = await readCapture(path, job);
    return { capture: summarizeCapture(feed) };
  },
  async reread({ bytes, name, said }: OrderSource, job: Job): Promise<OrderOffer> {
    return offer(await readOrders(Buffer.from(bytes), name, job, said), said);
  },
  parse: (source: [text: string, name: string]): Playable => outline(parseScenario(...source)),
  orders(overrides: Overrides): Playable {
    if (!orders) throw new Error('Open the order file again.');
    return outline(orderScenario(orders, overrides));
  },
  async rebuild(choice: { symbols: string[]; rulebook: RulebookName }, job: Job): Promise<Playable> {
    if (!feed) throw new Error('Open the market data again.');
    return outline(await rebuildScenario(feed, choice, job));
  },
  steps: (from: number): Command[] => held?.scenario.script.slice(from, from + STEPS_A_MESSAGE) ?? [],
  /** The host writes these: SQLite stays on its thread, which alone knows the files that it holds locks on. */
  describe(sitting: Sitting): MetaRows {
    if (!held) throw new Error('Open the file again.');
    return metaRows(describeSession(held, sitting));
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
