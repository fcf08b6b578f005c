import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { scenarioJsonSchema } from './json-schema.ts';

const resources = join(import.meta.dirname, '..', '..', 'resources');
const shipped = join(resources, 'scenario.schema.json');
const isValid = new Ajv({ allowUnionTypes: true }).compile(scenarioJsonSchema());

test('the shipped schema is current (npm run schema writes it)', async () => {
  const options = { ...(await resolveConfig(shipped)), filepath: shipped };
  await expect(await format(JSON.stringify(scenarioJsonSchema()), options)).toMatchFileSnapshot(shipped);
});

test.each(readdirSync(join(resources, 'drills')))('an editor accepts %s', (name) => {
  isValid(parse(readFileSync(join(resources, 'drills', name), 'utf8'), { merge: true }));
  expect(isValid.errors).toBeNull();
});

test('an editor marks a misspelt key and an unknown word', () => {
  const withStep = (step) => ({ symbols: [{ symbol: 'XYZ', priorClose: 10 }], script: [step] });
  expect(isValid(withStep({ id: 'B1', side: 'buy', qty: 100, price: '10.04' }))).toBe(true);
  expect(isValid(withStep({ id: 'B1', side: 'buy', qty: 100, prise: '10.04' }))).toBe(false);
  expect(isValid(withStep({ id: 'B1', side: 'long', qty: 100 }))).toBe(false);
});
