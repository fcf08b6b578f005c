import { expect, test } from 'vitest';
import { forSeeds } from '../testing/model/seeds.ts';
import { OrderTable } from './order-table.ts';

const orderWith = (id) => ({ id, hash: 0 });

test('the table holds what a Map would, as it grows and as orders come and go', () => {
  const unmet = forSeeds(10, ['crowded'], (dice, seen) => {
    const table = new OrderTable();
    const model = new Map();
    for (let step = 0; step < 2000; step++) {
      const id = dice.pick(['', 'O', 'é', '📈']) + dice.int(0, 150);
      const held = model.get(id) ?? null;
      expect(table.get(id)).toBe(held);
      if (held && table.orders[held.hash & (table.orders.length - 1)] !== held) seen.add('crowded');
      if (held) {
        table.delete(held);
        model.delete(id);
      } else {
        model.set(id, orderWith(id));
        table.add(model.get(id));
      }
    }
    expect(table.size).toBe(model.size);
    expect(
      table
        .all()
        .map(({ id }) => id)
        .sort(),
    ).toEqual([...model.keys()].sort());
  });
  expect(unmet).toEqual([]);
});

test('two ids with one hash are told apart', () => {
  const table = new OrderTable();
  const [first, second] = ['costarring', 'liquid'].map(orderWith);
  table.add(first);
  expect(table.get(second.id)).toBeNull();
  table.add(second);
  expect(first.hash).toBe(second.hash);
  expect(table.get(first.id)).toBe(first);
  table.delete(first);
  expect([table.get(first.id), table.get(second.id)]).toEqual([null, second]);
});
