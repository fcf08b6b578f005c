import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, ORDER, type Tags } from '../tests/fix/client.ts';
import { hostWithFix } from '../tests/fix/hosted.ts';
import { kill } from '../tests/testing/program.ts';
import { dice } from './measure.ts';

const LIMIT = 5000;
const MARKET = { start: '10:00:00', symbols: [{ symbol: 'XYZ', priorClose: 10, quotingDuty: false }], script: [] };

/** One order system's messages: orders that rest, replaces, cancels, and one in ten that trades with what rests. */
class Flow {
  private readonly roll = dice(1);
  private readonly resting: Tags[] = [];
  private count = 0;

  next(): [type: string, tags: Tags] {
    const { roll, resting } = this;
    const [id, kind, side] = [`N${++this.count}`, roll(1, 10), roll(1, 2)];
    const priceFor = (fixSide: unknown): string => (10 + ((fixSide === 1 ? -1 : 1) * roll(1, 20)) / 100).toFixed(2);
    if (kind === 1) return ['D', { ...ORDER, 11: id, 54: side, 59: 3, 44: side === 1 ? '10.20' : '9.80' }];
    const [old] = kind > 6 && resting.length > 0 ? resting.splice(roll(0, resting.length - 1), 1) : [];
    if (old && kind > 7) return ['F', { 115: old[115], 55: old[55], 54: old[54], 41: old[11], 11: id }];
    const order = { ...ORDER, 11: id, 54: old?.[54] ?? side, 44: priceFor(old?.[54] ?? side) };
    resting.push(order);
    return old ? ['G', { ...order, 41: old[11] }] : ['D', order];
  }
}

/** Offers `rate` messages a second, evenly, and times each from when it was due until its first answer. */
async function offer(client: Client, flow: Flow, rate: number, seconds: number): Promise<object> {
  const total = rate * seconds;
  const due = new Map<string, number>();
  const waits: number[] = [];
  let [sent, reports, throttled, endedAt] = [0, 0, 0, 0];
  client.onMessage = (message): void => {
    if (message[35] === '3' || message[150] === '8') throw new Error(`A message was rejected: ${message[58]}`);
    const at = due.get(message[11] ?? '');
    reports++;
    if (at === undefined) return;
    due.delete(message[11] ?? '');
    waits.push((endedAt = performance.now()) - at);
    if (message[20005] === '1') throttled++;
  };
  const began = performance.now();
  // A gateway that falls behind is sent less, so the run ends on time and its rate shows the shortfall.
  const isOffering = (): boolean => sent < total && performance.now() - began < 1000 * seconds + 100;
  for (; isOffering() || due.size > 0; await sleep(1)) {
    if (client.socket.closed) throw new Error('The gateway closed the connection.');
    const now = performance.now();
    let text = '';
    for (; isOffering() && due.size < LIMIT && began + (1000 * sent) / rate <= now; sent++) {
      const [type, tags] = flow.next();
      due.set(String(tags[11]), began + (1000 * sent) / rate);
      text += client.text(type, tags);
    }
    if (text) client.socket.write(text, 'latin1');
  }
  waits.sort((a, b) => a - b);
  const percentile = (share: number): number | undefined => waits[Math.floor(share * (sent - 1))];
  return {
    messages: sent,
    reports,
    throttled,
    perSecond: sent / ((endedAt - began) / 1000),
    acknowledgementMs: { median: percentile(0.5), p99: percentile(0.99), worst: percentile(1) },
  };
}

/** The built `bellpost host`, with its log on and its clock running, and one client on loopback. */
export async function benchFix(): Promise<object> {
  const home = mkdtempSync(join(tmpdir(), 'bellpost-bench-'));
  const scenario = join(home, 'market.json');
  writeFileSync(scenario, JSON.stringify(MARKET));
  const { child, ready } = hostWithFix(home, [scenario, '--log', join(home, 'day.bellpost'), '--start']);
  try {
    const { port, sessions } = await ready;
    const [client, flow] = [new Client('FIRM1', sessions[0]?.password ?? ''), new Flow()];
    await client.logon(port, { 108: 60 });
    await offer(client, flow, 1000, 2);
    return {
      quiet: await offer(client, flow, 50, 4),
      underTheLimit: await offer(client, flow, 0.8 * LIMIT, 10),
      atTheLimit: await offer(client, flow, LIMIT, 20),
      overTheLimit: await offer(client, flow, 2 * LIMIT, 5),
    };
  } finally {
    await kill(child);
    rmSync(home, { recursive: true });
  }
}
