import { expect, test } from 'vitest';
import { Journal } from './journal.ts';
import { encode } from './testing/encode.ts';

const all = () => true;

test('no password is shown or can be searched for, wherever it was sent', () => {
  const journal = new Journal(['the-right-one']);
  for (const tag of [554, 925, 96])
    journal.note(
      'A',
      false,
      'in',
      encode([
        [35, 'A'],
        [tag, 'a-wrong-one'],
      ]),
    );
  journal.note(
    'the-right-one',
    false,
    'in',
    encode([
      [35, 'A'],
      [58, 'the-right-one'],
      [96, '10N'],
      [553, 'A|554=a-wrong-one'],
    ]),
  );
  const shown = journal.latest(0, 10, all);
  expect(JSON.stringify(shown)).not.toContain('-one');
  expect(shown[0].fields).toContainEqual([96, '10N']);
  expect(journal.latest(0, 10, (name, text) => (name + text).includes('-one'))).toEqual([]);
});

test("a busy session does not push out a quiet one's messages", () => {
  const journal = new Journal([]);
  for (let n = 1; n <= 5000; n++) journal.note(n === 1 ? 'QUIET' : 'BUSY', true, 'in', encode([[35, '0']]));
  const numbers = (...args: Parameters<Journal['latest']>) => journal.latest(...args).map(({ n }) => n);
  expect(numbers(0, 2, all)).toEqual([5000, 4999]);
  expect(numbers(4999, 2, all)).toEqual([5000]);
  expect(numbers(0, 2, (name) => name === 'QUIET')).toEqual([1]);
});
