import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { cents } from '../../engine/price.ts';
import { clock, SECOND } from '../../engine/time.ts';
import { play, XYZ } from './play.ts';

const LATE = { start: '15:58:00', flow: {}, drill: { brief: '', objectives: [{ goal: 'close', text: 'Close.' }] } };
const START = clock(15, 58);
const BID = {
  do: 'order',
  symbol: 'XYZ',
  id: 'mine',
  by: 'dmm',
  type: 'limit',
  side: 'buy',
  qty: 5000,
  price: cents(4005),
};
const instant = fc.oneof(
  fc.integer({ min: START, max: clock(16) }),
  fc.integer({ min: 0, max: 120 }).map((second) => START + second * SECOND),
);
const SETTINGS = { seed: 5, numRuns: 12 };

test('the same seed and actions give the same session, however the clock is stepped', () => {
  const property = fc.property(
    fc.nat(),
    instant,
    fc.array(instant),
    fc.constantFrom('none', 'auto'),
    (seed, at, stops, dmm) => {
      const [stepped, whole] = [stops, []].map((times) => {
        const run = play({ ...LATE, symbols: [{ ...XYZ, quotingDuty: true }], seed }, dmm);
        for (const time of [...new Set([...times, at])].sort((a, b) => a - b)) {
          run.simulation.runTo(time);
          if (time === at) run.simulation.submit(BID);
        }
        run.simulation.runToEnd();
        return [run.commands(), run.simulation.engine.snapshot(), run.simulation.grade()];
      });
      expect(stepped).toEqual(whole);
    },
  );
  fc.assert(property, SETTINGS);
});

test('a session that is replayed from its record carries on with the same flow, and the same grade', () => {
  const property = fc.property(fc.nat(), instant, (seed, at) => {
    const [first, resumed] = [play({ ...LATE, seed }), play({ ...LATE, seed })];
    first.simulation.runTo(at);
    first.simulation.submit(BID);
    for (const { command, source } of first.entries.splice(0)) resumed.simulation.replay(command, source);
    for (const { simulation } of [first, resumed]) simulation.runToEnd();
    expect(resumed.entries).toEqual(first.entries);
    expect(resumed.simulation.grade()).toEqual(first.simulation.grade());
  });
  fc.assert(property, SETTINGS);
});

test('another seed gives another market', () => {
  const [one, two] = [1, 2].map((seed) => play({ ...LATE, seed }));
  for (const { simulation } of [one, two]) simulation.runToEnd();
  expect(one.commands()).not.toEqual(two.commands());
});

test('with no drill and no flow, the model DMM adds nothing but auctions and indications', () => {
  const symbols = [{ symbol: 'XYZ', priorClose: 40, phase: 'pre-open' }];
  const script = ['buy', 'sell'].map((side) => ({ id: side, side, qty: 100, price: 50 }));
  const { simulation, entries } = play({ start: '09:29:00', symbols, script }, 'auto');
  simulation.runToEnd();
  const added = entries.filter(({ source }) => source === 'algorithm').map(({ command }) => command.do);
  expect(added).toEqual(['indicate', 'auction', 'auction']);
});

test('a drill about an open is over once the open has run', () => {
  const drill = { brief: '', objectives: [{ goal: 'open', text: 'Open.' }] };
  const symbols = [{ ...XYZ, phase: 'pre-open' }];
  const { simulation } = play({ start: '09:29:00', end: '09:40:00', symbols, flow: {}, drill }, 'auto');
  simulation.runTo(clock(9, 29, 59));
  expect([simulation.drillRecord.isOver, simulation.nextCutOff()]).toEqual([false, clock(9, 30)]);
  simulation.runTo(clock(9, 30));
  expect([simulation.drillRecord.isOver, simulation.nextCutOff()]).toEqual([true, null]);
});
