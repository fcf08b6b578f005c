import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { scratchFolder } from '../../db/testing/sample.ts';
import { Dice } from '../../engine/testing/model/seeds.ts';
import { bellpost, kill } from '../testing/program.ts';
import { writeScenario } from '../testing/scenarios.ts';
import { Client, ORDER, type Heard, type Tags } from './client.ts';
import { hostWithFix } from './hosted.ts';
import { MARKET } from './venue.ts';

const KILLS = process.env.SEEDS ? 100 : 4;

/** An order system that remembers what it sent and heard, and recovers as FIX says. */
class Firm extends Client {
  readonly orders = new Map<number, Tags>();
  readonly reports = new Map<number, Heard>();
  readonly faults: string[] = [];
  /** How often the gateway asked for what it had not saved, and came back with more than it had delivered. */
  readonly met = { unsaved: 0, undelivered: 0 };
  private highest = 0;
  private last = 0;

  async resume(port: number) {
    await this.connect(port);
    await new Promise<void>((loggedOn) => {
      this.onMessage = (message) => {
        this.take(message);
        if (message[35] === 'A') loggedOn();
      };
      this.sendLogon();
    });
  }

  enter(tags: Tags) {
    const order = { ...ORDER, ...tags, 11: `N${this.next}` };
    this.orders.set(this.next, order);
    this.send('D', order);
  }

  /** Resolves when the gateway has taken everything, and has sent every report again. */
  async resendAll() {
    await new Promise<void>((caughtUp) => {
      this.onMessage = (message) => {
        this.take(message);
        if (message[35] === '0' && message[112] === 'last') caughtUp();
      };
      // It is resent like an order, if it comes too early.
      this.last = this.next;
      this.send('1', { 112: 'last' });
    });
    this.onMessage = null;
    await this.drain();
    return (await this.ask('2', { 7: 1, 16: 0 })).filter((each) => each[35] === '8');
  }

  acknowledged(reports: Heard[]) {
    return reports.filter((each) => each[150] === '0').map((each) => each[11]);
  }

  private take(message: Heard) {
    const number = Number(message[34]);
    if (message[43] !== 'Y') {
      if (number <= this.highest) this.faults.push(`${number} was used twice`);
      if (number > this.highest + 1) this.met.undelivered++;
      this.highest = number;
    }
    if (message[35] === '3' || message[35] === '5') this.faults.push(message[58]);
    if (message[35] === '8' && !this.reports.has(number)) this.reports.set(number, message);
    if (message[35] === '2') this.sendAgain(Number(message[7]));
  }

  private sendAgain(from: number) {
    this.met.unsaved++;
    for (let number = from; number < this.next; number++) {
      const order = this.orders.get(number);
      if (number === this.last) this.send('1', { 112: 'last', 34: number, 43: 'Y' });
      else this.send(order ? 'D' : '4', { ...(order ?? { 123: 'Y', 36: number + 1 }), 34: number, 43: 'Y' });
    }
  }
}

function withoutEnvelope({ 9: _length, 10: _sum, 43: _again, 52: _sent, 122: _first, ...rest }: Heard) {
  return rest;
}

test(
  `${KILLS} kills lose no order, enter none twice, and leave every report resendable`,
  { timeout: 900_000 },
  async () => {
    const home = scratchFolder();
    const log = join(home, 'day.bellpost');
    const seats = ['--fix-seat', 'ONE=book', '--fix-seat', 'TWO=book'];
    const args = [writeScenario(home, { ...MARKET, start: '15:00:00', script: [] }), '--log', log, '--start', ...seats];
    const dice = new Dice(Number(process.env.SEED ?? 1));
    let firms: Firm[] = [];
    const begin = async () => {
      const { child, ready } = hostWithFix(home, args);
      onTestFinished(() => kill(child));
      const { port, sessions } = await ready;
      if (firms.length === 0) firms = sessions.map(({ senderCompId, password }) => new Firm(senderCompId, password));
      await Promise.all(firms.map((firm) => firm.resume(port)));
      return child;
    };

    for (let round = 0; round < KILLS; round++) {
      const child = await begin();
      // Most orders fill at once, so a second entry would not be caught as a ClOrdID that is open.
      const flow = setInterval(() => dice.pick(firms).enter({ 54: dice.int(1, 2), 44: `10.0${dice.int(0, 1)}` }), 2);
      await sleep(dice.int(0, 120));
      await kill(child);
      clearInterval(flow);
      await Promise.all(firms.map(({ closed }) => closed));
    }

    const child = await begin();
    const resent = [];
    for (const firm of firms) resent.push(await firm.resendAll());
    await kill(child);
    const entries = readSession(log, (reader) => [...reader.entries()]);
    const fills = entries.flatMap(({ events }) => events.filter(([, event]) => event === 'fill'));
    for (const [index, firm] of firms.entries()) {
      const sent = [...firm.orders.values()].map((order) => order[11]);
      const again = new Map(resent[index].map((report) => [Number(report[34]), withoutEnvelope(report)]));
      expect(firm.faults).toEqual([]);
      expect(firm.acknowledged(resent[index])).toEqual(sent);
      expect(entries.filter(({ sender }) => sender?.person === firm.name)).toHaveLength(sent.length);
      for (const [number, report] of firm.reports) expect(again.get(number)).toEqual(withoutEnvelope(report));
      expect(new Set(resent[index].map((report) => report[17])).size).toBe(again.size);
      const own = fills.filter(([, , , id]) => id?.startsWith(`book:${firm.name}/`));
      expect(resent[index].filter((report) => report[32] !== '0')).toHaveLength(own.length);
    }
    expect(await bellpost(['verify', log], { BELLPOST_HOME: home })).toMatchObject({ status: 0 });
    for (const { name, orders, met } of firms) console.info(`${name}: ${orders.size} orders,`, met);
  },
);
