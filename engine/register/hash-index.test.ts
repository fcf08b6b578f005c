import { expect, test } from 'vitest';
import { forSeeds } from '../testing/model/seeds.ts';
import { HashIndex } from './hash-index.ts';

test('every row is found by its hash, however long it waits to be looked for', () => {
  const unmet = forSeeds(5, ['shared', 'ruled out', 'not ruled out'], (dice, seen) => {
    const index = new HashIndex();
    const model = new Map();
    for (let row = 0; row < 5000; row++) {
      const hash = dice.int(1, 20_000) * 4099;
      const rows = model.get(hash) ?? [];
      if (rows.length > 0) expect(index.mayHave(hash)).toBe(true);
      else seen.add(index.mayHave(hash) ? 'not ruled out' : 'ruled out');
      if (dice.int(0, 20) === 0) {
        expect(index.rowsWith(hash)).toEqual(rows);
        if (rows.length > 1) seen.add('shared');
      }
      index.add(hash);
      model.set(hash, [...rows, row]);
    }
  });
  expect(unmet).toEqual([]);
});
