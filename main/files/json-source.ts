import { errorAt, lineAt, type Path, quoted, type Source } from './input-error.ts';
import { LIMITS, tooDeep } from './limits.ts';

/** A key with its colon, a string, or one other character. The YAML parser would take minutes over a large file. */
const TOKENS = /("[^"\\]*(?:\\.[^"\\]*)*")\s*:|"[^"\\]*(?:\\.[^"\\]*)*"|[^\s]/g;

function jsonOffset(text: string, path: Path): number {
  const here: PropertyKey[] = [];
  let best = { depth: 0, offset: 0 };
  for (const { 0: token, 1: key, index } of text.matchAll(TOKENS)) {
    const last = here.at(-1);
    if (key) here[here.length - 1] = JSON.parse(key) as string;
    if (token === '}' || token === ']') here.pop();
    else if (token === ',') here[here.length - 1] = typeof last === 'number' ? last + 1 : '';
    else if (here.length > best.depth && here.every((part, depth) => part === path[depth]))
      best = { depth: here.length, offset: index };
    if (token === '{' || token === '[') here.push(token === '[' ? 0 : '');
  }
  return best.offset;
}

function keysWritten(text: string): number {
  let count = 0;
  for (let at = 0, inString = false; at < text.length; at++) {
    const letter = text[at];
    if (letter === '\\') at++;
    else if (letter === '"') inString = !inString;
    else if (letter === ':' && !inString) count++;
  }
  return count;
}

function keysRead(data: unknown, fileName: string, depth: number): number {
  if (typeof data !== 'object' || data === null) return 0;
  if (depth > LIMITS.nesting) throw tooDeep(fileName);
  const values = Object.values(data);
  const own = Array.isArray(data) ? 0 : values.length;
  return values.reduce((sum: number, value) => sum + keysRead(value, fileName, depth + 1), own);
}

/** `JSON.parse` keeps the last of two equal keys in silence. Counting shows quickly whether it has. */
function refuseRepeatedKey(data: unknown, text: string, fileName: string): void {
  if (keysRead(data, fileName, 1) === keysWritten(text)) return;
  const open: Set<unknown>[] = [];
  for (const { 0: token, 1: key, index } of text.matchAll(TOKENS)) {
    if (token === '{') open.push(new Set());
    if (token === '}') open.pop();
    if (!key) continue;
    const name: unknown = JSON.parse(key);
    if (open.at(-1)?.has(name)) throw errorAt(fileName, lineAt(text, index), `the key ${quoted(name)} is given twice`);
    open.at(-1)?.add(name);
  }
}

/** Null for a text that should be tried as YAML. */
export function jsonSource(text: string, fileName: string): Source | null {
  if (!/^\s*[{[]/.test(text)) return null;
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    // A small file may yet be YAML, and that parser names the line of any mistake.
    if (text.length < LIMITS.yamlBytes / 16) return null;
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    throw errorAt(fileName, position ? lineAt(text, Number(position)) : null, 'this is not valid JSON');
  }
  refuseRepeatedKey(data, text, fileName);
  return { data, lineOf: (path) => lineAt(text, jsonOffset(text, path)) };
}
