import { expect, test } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { RandomActions } from '../../engine/testing/model/random-actions.ts';
import { randomMarket, randomTimes } from '../../engine/testing/model/random-market.ts';
import { Dice, PATIENCE } from '../../engine/testing/model/seeds.ts';
import { runs } from '../../tests/testing/seeds.ts';
import { Progress } from './jobs.ts';
import { floor } from './testing/floor.ts';
import { newOperator } from './testing/window.ts';

const SEATS = [
  { name: 'dmm:north', symbols: ['AAA'] },
  { name: 'dmm:south', symbols: ['BBB', 'CCC'] },
  { name: 'broker:east' },
  { name: 'broker:west' },
  { name: 'book:upper' },
  { name: 'book:lower' },
];
/** Whatever names an owner: a seat, a person, or the mark in an id or a firm. */
const NAMES = /(?:dmm|broker|book):\w+|Trainee \d|<[\w:]+>/g;
const NO_SUCH_ORDER = { error: 'This seat has no such order.' };

const kindOf = (name) => name.split(':')[0];
const isDmmIn = (seat, symbol) => SEATS.find(({ name }) => name === seat).symbols?.includes(symbol) ?? false;

/** A random day on the Floor, in three symbols, with every seat connected. */
async function openFloor(dice) {
  let scenario = randomMarket(dice);
  while (!scenario.rules.oralInterest || scenario.symbols[0].listing === 'utp') scenario = randomMarket(dice);
  const [listed] = scenario.symbols;
  scenario.symbols = ['AAA', 'BBB', 'CCC'].map((symbol) => ({ ...listed, symbol, assigned: true }));
  const loaded = { scenario, document: {}, summary: null, notice: null, guide: [], published: new Map() };
  const operator = newOperator();
  const clients = await floor(operator, loaded, SEATS);
  return { operator, scenario, clients: clients.map((client) => Object.assign(client, { ids: new Set(), given: 0 })) };
}

/** The id is marked as the seat's, or one that every seat uses, or left to the host. */
async function enter(dice, client, { id: _id, by: _by, firm: _firm, ...order }, seen) {
  const id = dice.pick([`<${client.seat}>${client.ids.size}`, `SHARED${dice.int(1, 9)}`, undefined]);
  const action = { ...order, id };
  await client.call('check', { action });
  const { result } = await client.act(action);
  if (!result) return expect(kindOf(client.seat) === 'dmm' && !isDmmIn(client.seat, order.symbol)).toBe(true);
  if (result.refusal?.message.includes('already in use')) {
    expect(client.ids).toContain(id);
    seen.add('an id used twice');
  }
  // A gap in the numbers would count the others' orders.
  const known = id ?? `#${++client.given}`;
  client.ids.add(known);
  if (result.id === null) return;
  expect(result.id).toBe(known);
  seen.add(`an order from a ${kindOf(client.seat)}`);
}

async function change(dice, client, seen) {
  const { id, open } = dice.pick([...client.view.symbol.orders, { id: 'SHARED1', open: 100 }]);
  const action = dice.pick([{ do: 'cancel' }, { do: 'reduce', qty: 1 }, { do: 'replace', qty: open + 100 }]);
  const { result } = await client.call(dice.pick(['act', 'propose']), { action: { ...action, id } });
  if (result) expect(client.ids).toContain(id);
  if (result?.refusal === null) seen.add('a change');
}

/** Asks after another's order, by its owner's id for it and by the engine's. */
async function pry(dice, client, other, engine, seen) {
  const ownId = dice.pick([...other.ids, 'nobody']);
  for (const id of [ownId, `${other.seat}/${ownId}`].filter((id) => !client.ids.has(id))) {
    const action = dice.pick([{ do: 'cancel' }, { do: 'reduce', qty: 1 }, { do: 'replace', qty: 1 }]);
    const call = dice.pick(['act', 'check', 'attempt', 'propose']);
    expect(await client.call(call, { action: { ...action, id } })).toEqual(NO_SUCH_ORDER);
    if (engine.orderState(id)?.status === 'open') seen.add("a try at another's open order");
  }
}

async function workThePost(dice, client, step, seen) {
  const { symbol } = step;
  if (symbol !== '*') await client.call('focus', { symbol });
  const { auction, oral = [] } = client.view.symbol.post ?? {};
  const terms = { symbol, price: auction?.suggestion.price ?? undefined, ...auction?.suggestion.liquidity };
  const choices = [
    step,
    { do: 'auction', by: 'dmm', ...terms },
    { do: 'freeze', symbol, lift: client.view.symbol.frozen },
  ];
  const action = oral[0] ? { do: 'accept', symbol, ticket: oral[0].ticket } : dice.pick(choices);
  const answers = [
    await client.call('preview', terms),
    await client.call('check', { action }),
    await client.act(action),
  ];
  expect(answers.map((answer) => 'result' in answer)).toEqual(Array(3).fill(isDmmIn(client.seat, symbol)));
  if (answers[2].result?.refusal === null) seen.add(action.do);
  // Ending a freeze may refuse what it held, but that is for the orders' owners to hear.
  expect(answers[2].result?.refusal).toEqual(answers[1].result?.refusal);
}

function expectOnlyItsOwn({ seat, ids, heard }, seen) {
  for (const text of heard.splice(0)) {
    expect(text.match(NAMES)?.filter((name) => name !== seat && name !== `<${seat}>`) ?? []).toEqual([]);
    expect(text).not.toContain(`${seat}/`);
    const view = JSON.parse(text).session;
    if (!view) continue;
    const { symbol, orders, fills, post, auctions } = view.symbol;
    const shown = [...orders, ...fills].map(({ id }) => id);
    expect(shown.filter((id) => !ids.has(id) && !(post && id === 'Liquidity'))).toEqual([]);
    const asDmm = [...view.findings, ...view.reentries, ...view.panel.filter(({ due }) => due)];
    if (post || auctions.some(({ dmmBought, dmmSold }) => dmmBought + dmmSold > 0)) asDmm.push({ symbol });
    expect(asDmm.filter((item) => !isDmmIn(seat, item.symbol))).toEqual([]);
    if (fills.length > 0) seen.add(`a fill for a ${kindOf(seat)}`);
    if (view.findings.length > 0) seen.add('a finding');
  }
}

/** The blotter has every order that the engine holds for the seat, as it stands, and fills that add up to them. */
async function expectWholeBlotter(client, engine) {
  const all = async (list) => {
    const rows = [];
    for (let page = 0, pages = 1; page < pages; page++) {
      const { result } = await client.call(list, { filter: {}, page });
      rows.push(...result.rows);
      pages = result.pages;
    }
    return rows;
  };
  const [orders, fills] = [await all('ownOrders'), await all('ownFills')];
  expect([...orders, ...fills].filter(({ id }) => !client.ids.has(id) && id !== 'Liquidity')).toEqual([]);
  for (const id of client.ids) {
    const { status, filled, open, price } = engine.orderState(`${client.seat}/${id}`);
    expect(orders.find((order) => order.id === id)).toMatchObject({ status, filled, open, price });
    expect(fills.reduce((sum, fill) => sum + (fill.id === id ? fill.qty : 0), 0)).toBe(filled);
  }
  await client.call('exportBlotter', { list: 'orders', filter: {}, after: 0 });
}

async function playDay(dice, seen) {
  const { operator, scenario, clients } = await openFloor(dice);
  const { session } = operator;
  const { simulation, log } = session;
  const actions = new RandomActions(dice, simulation.engine);
  for (const at of randomTimes(dice, scenario)) {
    // In one leap, where the host's clock would log each second.
    simulation.runTo(at);
    const action = actions.next();
    const client = dice.pick(clients);
    const fits = (kind) => dice.pick(clients.filter(({ seat }) => kindOf(seat) === kind));
    const itsDmm = clients.find(({ seat }) => isDmmIn(seat, action.symbol));
    if (action.do === 'away' || action.do === 'halt') simulation.submit(action);
    else if (action.do === 'order') await enter(dice, fits(kindOf(action.by)), action, seen);
    else if ('id' in action) await change(dice, client, seen);
    else await workThePost(dice, (dice.percent(75) && itsDmm) || client, action, seen);
    if (action.type === 'oral') await workThePost(dice, itsDmm, { do: 'freeze', symbol: action.symbol }, seen);
    const other = dice.pick(clients.filter((each) => each !== client));
    if (dice.percent(25)) await pry(dice, client, other, simulation.engine, seen);
    if (dice.percent(10)) await client.call('focus', { symbol: dice.pick(scenario.symbols).symbol });
    if (dice.percent(10)) {
      await client.call('ownOrders', { filter: { status: 'open' }, page: 0 });
      const { result: board } = await client.call('board');
      expect(board.filter(({ post, symbol }) => post && !isDmmIn(client.seat, symbol))).toEqual([]);
    }
    for (const each of clients) expectOnlyItsOwn(each, seen);
  }
  await session.runTo(session.now, new Progress());
  for (const client of clients) {
    for (const { symbol } of scenario.symbols) await client.call('focus', { symbol });
    await expectWholeBlotter(client, simulation.engine);
    expectOnlyItsOwn(client, seen);
  }
  const sql = "SELECT DISTINCT seat, person FROM commands WHERE action = 'order' AND order_id LIKE seat || '/%'";
  const senders = readSession(log.path, (reader) => reader.all(sql));
  const sent = clients.filter(({ ids }) => ids.size > 0).map(({ seat, person }) => ({ seat, person }));
  expect(senders).toEqual(expect.arrayContaining(sent));
}

test("104(e)(ii): nothing sent to a seat holds another's order, id or firm", PATIENCE, async () => {
  const { SEED } = process.env;
  const seen = new Set();
  for (const seed of SEED ? [Number(SEED)] : Array.from({ length: runs(2) }, (_, index) => index + 1)) {
    await playDay(new Dice(seed), seen).catch((error) => {
      throw Object.assign(error, { message: `SEED=${seed}: ${error.message}` });
    });
  }
  const byKind = ['dmm', 'broker', 'book'].flatMap((kind) => [`an order from a ${kind}`, `a fill for a ${kind}`]);
  const others = ['an id used twice', 'a change', "a try at another's open order", 'a finding'];
  const unmet = [...byKind, ...others, 'auction', 'freeze', 'accept'].filter((kind) => !seen.has(kind));
  if (!SEED) expect(unmet).toEqual([]);
});
