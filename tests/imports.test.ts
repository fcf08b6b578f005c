import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from './testing/program.ts';

/** Every import counts: of values or of types, static or on demand. */
function importsOf(file: string, text: string) {
  const names = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
  return names.filter((name) => name.startsWith('.')).map((name) => join(dirname(file), name));
}

function circlesIn(sources: Map<string, string>) {
  const [circles, done] = [[] as string[], new Set<string>()];
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file)) return void circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (done.has(file)) return;
    done.add(file);
    for (const next of importsOf(file, sources.get(file) ?? '')) visit(next, [...trail, file]);
  };
  for (const file of sources.keys()) visit(file, []);
  return circles;
}

test('a circle is found through any kind of import', () => {
  const sources = new Map([
    ['a.ts', "import type { B } from './b.ts';"],
    ['b.ts', "export * from './c.ts';"],
    ['c.ts', "await import('./a.ts');"],
  ]);
  expect(circlesIn(sources)).toEqual(['a.ts > b.ts > c.ts > a.ts']);
});

test('no file imports itself by way of others', () => {
  const files = globSync('{engine,db,main,renderer,bench,scripts,tests}/**/*.{ts,tsx}', { cwd: ROOT });
  expect(files).toContain(join('engine', 'engine.ts'));
  expect(circlesIn(new Map(files.map((file) => [file, readFileSync(join(ROOT, file), 'utf8')])))).toEqual([]);
});
