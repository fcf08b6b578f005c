import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { toEvent } from '../../db/rows.ts';
import { scratchFolder } from '../../db/testing/sample.ts';
import { connect, type Client } from '../testing/client.ts';
import { bellpost, serve } from '../testing/program.ts';
import { writeScenario } from '../testing/scenarios.ts';
import { runs } from '../testing/seeds.ts';

const KILLS = runs(20, 8);
const SYMBOLS = [...'ABCDEFGHIJKL'];
const ORDERS_A_SYMBOL = 120;

const SCENARIO = {
  format: 1,
  start: '15:49:00',
  symbols: SYMBOLS.map((symbol) => ({ symbol, priorClose: 10, quotingDuty: false })),
  script: SYMBOLS.flatMap((symbol) =>
    Array.from({ length: ORDERS_A_SYMBOL }, (_, n) => {
      return { symbol, id: symbol + n, side: n % 2 ? 'buy' : 'sell', qty: 100, type: 'moc' };
    }),
  ),
};

/** Plays one step: before the bell an order or a skip, and after it the next close. Names what was acknowledged. */
async function play(client: Client, turn: number) {
  const due = client.session.panel.find(({ phase }) => phase === 'closing');
  if (!due && turn % 2) return client.call('skip').then(() => null);
  const action = due
    ? { do: 'auction', symbol: due.symbol, by: 'dmm', price: 100_000 }
    : { do: 'order', symbol: 'A', side: 'buy', qty: 100, type: 'limit', price: 99_000 };
  const { refusal, id } = await client.call('act', { action });
  expect(refusal).toBeNull();
  return id ?? action.symbol;
}

/** What the person did, by the log: order ids, and the symbols whose close is there whole. Checks the chain. */
function logged(path: string) {
  const entries = readSession(path, (reader) => [...reader.entries()]);
  return entries.flatMap(({ source, command, events }) => {
    if (source !== 'person') return [];
    if (command.do === 'order') return [command.id];
    const names = events.map((cells) => toEvent(cells).event);
    expect(names.filter((name) => name === 'fill')).toHaveLength(ORDERS_A_SYMBOL);
    expect(names).toEqual(expect.arrayContaining(['auction', 'closed']));
    return command.do === 'auction' ? [command.symbol] : [];
  });
}

test(`killed at ${KILLS} random moments or more, a session reopens with all that it acknowledged`, async () => {
  const home = scratchFolder();
  const scenario = writeScenario(home, SCENARIO);
  const moments = await fc.sample(fc.noBias(fc.tuple(fc.nat(3), fc.nat(15))), { seed: 7, numRuns: KILLS + 40 });
  let path = scenario;
  let acknowledged: string[] = [];
  let killedClosing = 0;

  for (const [kills, [steps, delay]] of moments.entries()) {
    // How far a session gets before each kill depends on the machine, and some kill must fall among the closes.
    if (kills >= KILLS && killedClosing > 0) break;
    // Opening replays every command against the recorded events, and fails if one differs.
    const server = await serve(home, [path]);
    try {
      const client = await connect(server.url);
      const closed = client.session.panel.filter(({ phase }) => phase === 'closed').map(({ symbol }) => symbol);
      expect(closed).toEqual(expect.arrayContaining(acknowledged.filter((name) => SYMBOLS.includes(name))));
      if (client.session.finished) {
        await client.call('open', { path: scenario });
        acknowledged = [];
      }
      path = client.session.path;
      for (let turn = 0; !client.session.finished; turn++) {
        if (turn === steps) setTimeout(server.stop, delay);
        const name = await play(client, turn).catch((error) => {
          if (error.message !== 'Disconnected') throw error;
          if (client.session.now >= client.session.close) killedClosing++;
        });
        if (name === undefined) break;
        if (name) acknowledged.push(name);
      }
    } finally {
      await server.stop();
    }
    expect(logged(path)).toEqual(expect.arrayContaining(acknowledged));
  }
  expect(await bellpost(['verify', path])).toMatchObject({ status: 0 });
  expect(killedClosing).toBeGreaterThan(0);
}, 900_000);
