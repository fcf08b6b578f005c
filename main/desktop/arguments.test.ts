import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { fileArgument } from './arguments.ts';

const FILE = resolve('día 1 #2 100%.bellpost');

test('the file is found among flags, by its name, its path or its address', () => {
  for (const given of ['día 1 #2 100%.bellpost', FILE, pathToFileURL(FILE).href]) {
    expect(fileArgument(['bellpost', '--no-sandbox', given])).toBe(FILE);
    expect(fileArgument(['electron', '--no-sandbox', 'desktop.cjs', given], true)).toBe(FILE);
  }
  expect(fileArgument(['electron', 'desktop.cjs'], true)).toBeNull();
});

test('a broken address does not stop the app from starting', () => {
  expect(fileArgument(['bellpost', 'file:///100%'])).toMatch(/100%$/);
});
