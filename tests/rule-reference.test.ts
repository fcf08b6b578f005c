import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { settingsSchema } from '../main/files/settings-schema.ts';
import { RULEBOOKS } from '../engine/rulebook.ts';

const DOCS = resolve(import.meta.dirname, '../docs');
const PAGES = ['rules.md', ...readdirSync(resolve(DOCS, 'rules')).map((name) => `rules/${name}`)];
const GRADES = /^((text|nyse|reported|unconfirmed|choice)(, |$))+$/;

// Importing a file of rule tests then only collects their names.
const collected = vi.hoisted((): string[] => []);
vi.mock('../engine/testing/desk.ts', () => {
  const collect = (name: string) => collected.push(name);
  return { rule: collect, oneWayRule: collect, PRE_OPEN: {} };
});

const names = new Map<string, string[]>();
async function testsIn(file: string) {
  if (!names.has(file)) names.set(file, await import(file).then(() => collected.splice(0)));
  return names.get(file) ?? [];
}

function read(page: string) {
  const text = readFileSync(resolve(DOCS, page), 'utf8');
  const pathOf = (link: string) => resolve(DOCS, dirname(page), link);
  const files = new Map([...text.matchAll(/^(\[.+\]): (.+)$/gm)].map(([, label, link]) => [label, pathOf(link)]));
  const links = [...text.matchAll(/\]\(([^#)]+)/g)].map(([, link]) => pathOf(link));
  const rows = [...text.matchAll(/^\| (\d.*)\|$/gm)].map(([, row]) => row.split('|').map((cell) => cell.trim()));
  return { text, files, links, rows };
}

test.each(PAGES)('every file that %s names exists', (page) => {
  const { files, links } = read(page);
  expect(links.length).toBeGreaterThan(0);
  expect([...files.values(), ...links].filter((path) => !existsSync(path))).toEqual([]);
});

test.each(PAGES.filter((page) => !/(rules|settings)\.md$/.test(page)))(
  'every rule in %s has a grade, and a source and a test of its citation, or a reason for neither',
  async (page) => {
    const { files, rows } = read(page);
    expect(rows.length).toBeGreaterThan(0);
    for (const [cited, what, grades, sources, tests] of rows) {
      expect(grades, cited).toMatch(GRADES);
      if (/^Not simulated.*: \w/.test(what)) continue;
      for (const label of [...sources.split(', '), tests]) expect([...files.keys()], cited).toContain(label);
      const citations = (await testsIn(files.get(tests) ?? '')).map((name) => name.split(/[:,]/)[0]);
      expect.soft(citations, tests).toContain(cited.replace('†', ''));
    }
  },
);

test('the reference lists every setting, with the value that a scenario would write for nyse-filed', () => {
  const settings = [...read('rules/settings.md').text.matchAll(/^\| (`[^|]+)\|([^|]+)/gm)].flatMap(([, keys, cell]) => {
    const values = cell.replaceAll('`', '').split(',');
    return (keys.match(/\w+/g) ?? []).map((key, index) => [key, parse(values[index])]);
  });
  expect(settingsSchema.parse(Object.fromEntries(settings))).toEqual(RULEBOOKS['nyse-filed']);
});
