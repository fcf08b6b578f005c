import { expect, test } from 'vitest';
import { forSeeds } from '../testing/model/seeds.ts';
import { Place } from './place.ts';

test("the Book's claims stand by working time, in whatever order they come and go", () => {
  forSeeds(20, [], (dice) => {
    const place = new Place('book', 100);
    const expected = [];
    for (let id = 0; id < 200; id++) {
      if (expected.length > 0 && dice.percent(40)) {
        place.remove(expected.splice(dice.int(0, expected.length - 1), 1)[0]);
      } else {
        const claim = { id, shares: 100, time: dice.int(1, 40), place: null, previous: null, next: null };
        place.add(claim);
        expected.push(claim);
        expected.sort((a, b) => a.time - b.time);
      }
      const queue = [];
      for (let claim = place.first; claim; claim = claim.next) queue.push(claim.id);
      expect(queue).toEqual(expected.map((claim) => claim.id));
    }
  });
});
