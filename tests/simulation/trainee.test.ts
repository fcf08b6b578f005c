import { expect, test } from 'vitest';
import { clock } from '../../engine/time.ts';
import { play, XYZ } from './play.ts';

function quotes(script) {
  const run = play({ symbols: [{ ...XYZ, quotingDuty: true }], flow: { offsetting: 0 }, script }, 'auto');
  run.simulation.runTo(clock(15, 49, 59));
  return run.entries.filter(({ source }) => source === 'algorithm').map(({ command }) => command);
}

test('its quoting does not change with closing interest that the public cannot yet see, 104(b)(3)', () => {
  const plain = quotes([]);
  expect(plain.length).toBeGreaterThan(2);
  expect(quotes([{ id: 'M', side: 'buy', qty: 900_000, type: 'moc' }])).toEqual(plain);
  expect(quotes([{ id: 'B', side: 'buy', qty: 900_000, price: 40.03 }])).not.toEqual(plain);
});

test('it keeps its duty to quote in a living market', () => {
  const { simulation, all } = play({ symbols: [{ ...XYZ, quotingDuty: true }], flow: {} }, 'auto');
  simulation.runToEnd();
  expect(all('fill').some(({ by }) => by === 'dmm')).toBe(true);
  expect(all('finding')).toEqual([]);
});

test('it closes alike whoever sent the orders, and however they are split, 104(e)(ii)', () => {
  const drill = { brief: '', positionLimit: 500, objectives: [{ goal: 'close', text: 'Close.' }] };
  const closeWith = (sellers) => {
    const script = [
      { id: 'M', side: 'buy', qty: 3000, type: 'moc' },
      ...sellers,
      { id: 'L', side: 'sell', qty: 900, price: 40.09 },
    ];
    const { simulation, commands } = play({ drill, script }, 'auto');
    simulation.runToEnd();
    return commands().at(-1);
  };
  const seller = (id, qty, by) => ({ id, side: 'sell', qty, price: 40.03, by });
  const whole = closeWith([seller('A', 2600, 'book')]);
  expect(whole).toMatchObject({ do: 'auction', price: 400_300, side: 'sell', qty: 400 });
  expect(closeWith([seller('A', 600, 'broker:a'), seller('B', 2000, 'broker:b')])).toEqual(whole);
});
