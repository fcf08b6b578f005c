import type { Source } from './input-error.ts';
import { jsonSource } from './json-source.ts';
import { LIMITS, tooDeep } from './limits.ts';
import { yamlSource } from './yaml-source.ts';

/** A key with no value is a key left out. */
function dropNulls(data: unknown, fileName: string, depth: number): void {
  if (typeof data !== 'object' || data === null) return;
  if (depth > LIMITS.nesting) throw tooDeep(fileName);
  if (Array.isArray(data)) return data.forEach((item) => dropNulls(item, fileName, depth + 1));
  for (const key in data) {
    const value: unknown = Reflect.get(data, key);
    if (value === null) Reflect.deleteProperty(data, key);
    else dropNulls(value, fileName, depth + 1);
  }
}

/** A no-break space where YAML needs a plain one comes of copying from a web page. */
export function parseSource(raw: string, fileName: string): Source {
  const text = raw
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^\u00a0+|(?<=[:,{-])\u00a0/gm, (gap) => ' '.repeat(gap.length));
  const source = jsonSource(text, fileName) ?? yamlSource(text, fileName);
  dropNulls(source.data, fileName, 1);
  return source;
}
