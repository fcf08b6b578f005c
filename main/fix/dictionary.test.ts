import { expect, test } from 'vitest';
import { dictionary } from './dictionary.ts';

test('the shipped dictionary is the table of tags: `npm run schema` writes it again', async () => {
  expect(dictionary()).not.toContain('name=""');
  await expect(dictionary()).toMatchFileSnapshot('../../resources/fix/bellpost-FIX42.xml');
});
