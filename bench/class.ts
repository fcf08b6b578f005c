// How long a trainee waits for an order's answer, from the built `bellpost host`, over real sockets with the log on.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { sign, type Price } from '../engine/price.ts';
import type { SeatAction } from '../engine/seats/views.ts';
import { MINUTE, SECOND } from '../engine/time.ts';
import { FORMATS, type Format } from '../main/class/api.ts';
import { Client } from '../main/class/testing/client.ts';
import { spawnHost } from '../main/class/testing/command.ts';
import { ROOT } from '../main/paths.ts';
import { dice, type Dice } from './measure.ts';

const DRILL = 'closing-d';

interface Figures {
  orders: number;
  refused: number;
  medianMs: number;
  p95Ms: number;
  slowestMs: number;
  /** States that each seat was sent. */
  viewsASecond: number;
  /** Seconds of the market for each real one. Below 1, the class's clock could not keep up. */
  clockRate: number;
}

/** A broker's is a Closing D Order, and a DMM's joins the book a few ticks from the last sale. */
function orderFor({ session }: Client, roll: Dice): SeatAction {
  const { symbol, lastSale } = session.symbol;
  const side = roll(0, 1) ? 'buy' : 'sell';
  const away = (ticks: number): Price => (100 * (Math.round(lastSale / 100) - sign(side) * ticks)) as Price;
  const order = { do: 'order', symbol, side, qty: 100 * roll(1, 5) } as const;
  if (session.seat.startsWith('dmm')) return { ...order, type: 'limit', price: away(roll(2, 8)) };
  return { ...order, type: 'closing-d', price: away(20), discretion: away(-10) };
}

/** As the console does with an order half typed: it is checked again at each new state. */
function keepChecking(seat: Client, roll: Dice, counts: { views: number }): void {
  let [shown, isAsking] = [seat.state, false];
  seat.socket.on('message', () => {
    if (seat.state === shown) return;
    shown = seat.state;
    counts.views++;
    if (isAsking) return;
    isAsking = true;
    const done = (): unknown => (isAsking = false);
    seat.call('check', { action: orderFor(seat, roll) }).then(done, done);
  });
}

async function runToLastMinute(teacher: Client): Promise<void> {
  const left = (): number => teacher.instructor.close - MINUTE - teacher.instructor.now;
  await teacher.call('classControl', { paused: false });
  while ((teacher.instructor.nextStop ?? Infinity) <= teacher.instructor.close - MINUTE)
    await teacher.call('classSkip');
  while (left() > SECOND) {
    await teacher.call('classControl', { speed: Math.max(1, left() / SECOND / 2) });
    await setTimeout(100);
  }
  await teacher.call('classControl', { speed: 1 });
}

export async function measure(format: Format, count: number, seconds: number, drill = DRILL): Promise<Figures> {
  const home = mkdtempSync(join(tmpdir(), 'bellpost-bench-'));
  const host = await spawnHost(home, drill, '--format', format);
  try {
    const teacher = await Client.open(host.instructor);
    const seats: Client[] = [];
    while (seats.length < count) seats.push(await Client.join(host.join, `Trainee ${seats.length + 1}`));
    await runToLastMinute(teacher);
    await Promise.all(seats.map((seat) => seat.until(({ session }) => session)));
    const [roll, counts, waits] = [dice(15), { views: 0, refused: 0 }, [] as number[]];
    const [began, from] = [performance.now(), teacher.instructor.now];
    // Each order goes at its own moment, whether or not the one before was answered, and is timed from that moment.
    const send = async (seat: Client, due: number): Promise<void> => {
      await setTimeout(Math.max(0, due - performance.now()));
      const { refusal } = await seat.call('act', { action: orderFor(seat, roll) });
      waits.push(performance.now() - due);
      if (refusal) counts.refused++;
    };
    for (const seat of seats) keepChecking(seat, roll, counts);
    const each = (seat: Client): Promise<void>[] =>
      Array.from({ length: seconds }, (_, second) => send(seat, began + 1000 * second + roll(50, 1049)));
    await Promise.all(seats.flatMap(each));
    const taken = performance.now() - began;
    waits.sort((a, b) => a - b);
    const at = (part: number): number => waits[Math.ceil(part * waits.length) - 1] ?? Number.NaN;
    return {
      orders: waits.length,
      refused: counts.refused,
      medianMs: at(0.5),
      p95Ms: at(0.95),
      slowestMs: at(1),
      viewsASecond: (1000 * counts.views) / count / taken,
      clockRate: (teacher.instructor.now - from) / taken,
    };
  } finally {
    await host.kill('SIGTERM');
    rmSync(home, { recursive: true });
  }
}

async function bothFormats(seats: number, seconds: number): Promise<object> {
  const runs: [Format, Figures][] = [];
  for (const format of FORMATS) runs.push([format, await measure(format, seats, seconds)]);
  const [slower, { p95Ms }] = runs.reduce((a, b) => (b[1].p95Ms > a[1].p95Ms ? b : a));
  return { seats, p95Ms, slower, ...Object.fromEntries(runs) };
}

export async function benchClass(): Promise<object> {
  execFileSync(process.execPath, [join(ROOT, 'scripts', 'build.ts')], { stdio: 'ignore' });
  return { ...(await bothFormats(40, 25)), large: await bothFormats(200, 5) };
}
