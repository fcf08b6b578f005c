import { deepStrictEqual } from 'node:assert';
import { expect, test } from 'vitest';
import { Engine } from '../engine.ts';
import { RULEBOOKS } from '../rulebook.ts';
import { Seat } from '../seats/seat.ts';
import { Day } from '../testing/model/day.ts';
import { forSeeds, PATIENCE } from '../testing/model/seeds.ts';
import { clock } from '../time.ts';
import { wholeBook } from './book.ts';
import { copyOf } from './copy.ts';
import { Reel } from './reel.ts';
import { Tracks } from './tracks.ts';

/** The keys of tape lines count across symbols, and mean nothing. */
function seen({ engine, seat }, symbol) {
  const { tape, fills, ...view } = seat.view({ symbol, auctionCentre: null, depthCentre: null }).symbol;
  const unkeyed = (lines) => lines.map(({ key, ...line }) => line);
  return { ...view, tape: unkeyed(tape), fills: unkeyed(fills), book: wholeBook(engine.security(symbol), 0) };
}

test('any instant of one symbol, from a checkpoint, is what the live seat and book were', PATIENCE, () => {
  const unmet = forSeeds(10, ['two symbols', 'checkpoints', 'a command for all symbols'], (dice, met) => {
    const { scenario } = new Day(dice).play();
    const symbols = scenario.symbols.map(({ symbol }) => symbol);
    const engine = new Engine(scenario);
    const live = { engine, seat: new Seat(engine, 'dmm') };
    const rows = new Map();
    const read = (seqs) => seqs.map((each) => rows.get(each));
    const tracks = new Tracks(symbols, { commands: read, events: read }, true);
    const wanted = [];
    let seq = 1;
    for (const [index, command] of scenario.script.entries()) {
      const early = engine.apply({ do: 'clock', at: command.at });
      const events = [...early, ...engine.apply(command)];
      live.seat.observe(events);
      tracks.add({ seq, command, events, early: early.length });
      for (const row of [command, ...events]) rows.set(seq++, row);
      if (command.symbol === '*') met.add('a command for all symbols');
      if (scenario.script[index + 1]?.at === command.at || !dice.percent(25)) continue;
      const symbol = dice.pick(symbols);
      engine.apply({ do: 'clock', at: command.at }).forEach((event) => live.seat.observe([event]));
      wanted.splice(dice.int(0, wanted.length), 0, {
        symbol,
        at: command.at,
        view: structuredClone(seen(live, symbol)),
      });
    }

    const reels = new Map(
      [...tracks.bySymbol].map(([symbol, track]) => [symbol, new Reel(scenario, track, null, { leastSpacing: 15 })]),
    );
    for (const reel of reels.values()) if ([...reel.wind()].length > 1) met.add('checkpoints');
    if (symbols.length > 1) met.add('two symbols');
    for (const { symbol, at, view } of wanted) {
      const position = tracks.bySymbol.get(symbol).locate({ at });
      const reel = reels.get(symbol);
      // Spoiling a fork must not reach the reel.
      reel.fork(position).apply({ do: 'halt', symbol, reason: 'mwcb3', at });
      deepStrictEqual(seen(reel.at(position), symbol), view);
    }
  });
  expect(unmet).toEqual([]);
});

test.each([
  ['replayed', null],
  ['followed', { row: Infinity, at: Infinity, followed: 'before' }],
])('an id that is rejected twice shows its later terms, when %s', (_, seam) => {
  const [symbol, at] = ['XYZ', clock(9, 30)];
  const symbols = [{ symbol, priorClose: 100_000, phase: 'pre-open', quotingDuty: false }];
  const market = { rules: RULEBOOKS['nyse-filed'], start: at, close: clock(16, 0), symbols };
  const order = { do: 'order', id: 'D', by: 'dmm', side: 'buy', qty: 100, type: 'limit', price: 100_010 };
  const script = [{ do: 'freeze' }, order, { do: 'auction' }, { ...order, side: 'sell' }];
  const engine = new Engine(market);
  const live = { engine, seat: new Seat(engine, 'dmm') };
  const rows = [];
  const read = (seqs) => seqs.map((seq) => rows[seq]);
  const tracks = new Tracks([symbol], { commands: read, events: read }, true);
  for (const command of script.map((action) => ({ ...action, symbol, at }))) {
    const events = engine.apply(command);
    live.seat.observe(events);
    tracks.add({ seq: rows.length, command, events, early: 0 });
    rows.push(command, ...events);
  }
  const track = tracks.bySymbol.get(symbol);
  const { orders } = seen(new Reel(market, track, seam).at(track.locate({ at })), symbol);
  expect(orders).toMatchObject([{ id: 'D', status: 'rejected', side: 'sell' }]);
  expect(orders).toEqual(seen(live, symbol).orders);
});

test('a copy keeps classes and shared references, however long the list', () => {
  class Link {
    next = null;
  }
  const first = new Link();
  let last = first;
  for (let count = 0; count < 100_000; count++) last = last.next = new Link();
  const copy = copyOf({ first, byLink: new Map([[last, new Set([first])]]), cells: new Int32Array([7]) });
  const [[key, set]] = copy.byLink;
  expect([copy.first instanceof Link, copy.first === first, key === last]).toEqual([true, false, false]);
  expect([set.has(copy.first), copy.cells[0]]).toEqual([true, 7]);
});
