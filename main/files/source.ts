import {
  Composer,
  type CST,
  type Document,
  isAlias,
  isCollection,
  isNode,
  isPair,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  type Node,
  Parser,
  visit,
} from 'yaml';
import { errorAt, type InputError, type Path, quoted } from './input-error.ts';
import { checkSize, LIMITS } from './limits.ts';

/** The data in a YAML or JSON text. Lines are only looked for once something is wrong. */
export interface Source {
  data: unknown;
  /** The line of the value, or of the nearest thing around it. */
  lineOf(path: Path): number;
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

function tooDeep(fileName: string): InputError {
  return errorAt(fileName, null, `it is nested more than ${LIMITS.nesting} levels deep`);
}

/** Walks valid JSON's tokens, as the YAML parser would take minutes over a large file. */
function jsonOffset(text: string, path: Path): number {
  const here: PropertyKey[] = [];
  let best = { depth: 0, offset: 0 };
  for (const { 0: token, 1: key, index } of text.matchAll(
    /("[^"\\]*(?:\\.[^"\\]*)*")\s*:|"[^"\\]*(?:\\.[^"\\]*)*"|[^\s]/g,
  )) {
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

function yamlOffset(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const key of path) {
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key) : null;
    node = isSeq(node) ? node.items[key as number] : pair?.value;
    offset = ((pair?.key ?? node) as Node | undefined)?.range?.[0] ?? offset;
  }
  return offset;
}

function* shallowTokens(text: string, fileName: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > LIMITS.nesting) throw tooDeep(fileName);
  }
  yield* parser.end();
}

/** Their values stay as typed: 007 is not order 7, and TRUE is a ticker. */
const TEXT_KEYS = new Set<unknown>(['id', 'symbol', 'firm', 'title', 'text', 'summary', 'notice']);

function keepText(document: Document): void {
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || !TEXT_KEYS.has(key.value) || !isScalar(value) || value.type !== 'PLAIN') return;
      if (value.source && value.source !== 'null' && value.source !== '~') value.value = value.source;
    },
  });
}

/** Between braces YAML reads `qty: 1,000` as one share and a key named 000, which must not pass as a key left out. */
function refuseBareKeys(document: Document, text: string, fileName: string): void {
  visit(document, {
    Pair(_, { key, value }) {
      if (value !== null || !isScalar(key)) return;
      const cause = /^\d/.test(key.source ?? '')
        ? `the comma before ${quoted(key.source)} ends a value; write numbers as 1000 or 10.50`
        : `${quoted(key.source)} is not a key and its value; put ": " between them, or quote text that has a comma`;
      throw errorAt(fileName, lineAt(text, key.range?.[0] ?? 0), cause);
    },
  });
}

/** Counts what the aliases would expand to, without expanding them. */
function checkAliases(document: Document, text: string, fileName: string): void {
  const anchored = new Map<string, number>();
  let [aliases, expanded] = [0, 0];
  const sizeOf = (node: unknown): number => {
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value);
    if (!isNode(node)) return 0;
    if (isAlias(node)) {
      const size = anchored.get(node.source);
      const fail = (cause: string): InputError => errorAt(fileName, lineAt(text, node.range?.[0] ?? 0), cause);
      if (size === undefined) throw fail(`no anchor is named ${quoted(node.source)}; quote a value that starts with *`);
      if (++aliases > LIMITS.aliases || (expanded += size) > LIMITS.aliasedValues)
        throw fail('its YAML aliases are too many, or expand too far');
      return size;
    }
    // An alias inside its own anchor would never end.
    if (node.anchor) anchored.set(node.anchor, Infinity);
    const size = 1 + (isCollection(node) ? node.items.reduce((sum: number, item) => sum + sizeOf(item), 0) : 0);
    if (node.anchor) anchored.set(node.anchor, size);
    return size;
  };
  sizeOf(document.contents);
}

function yamlSource(text: string, fileName: string): Source {
  checkSize(fileName, text.length, LIMITS.yamlBytes, 'YAML (JSON may be larger)');
  const composer = new Composer({ merge: true, logLevel: 'silent' });
  const [document, second] = composer.compose(shallowTokens(text, fileName), true, text.length);
  if (!document) throw errorAt(fileName, null, 'the file is empty');
  const [error] = document.errors;
  if (error) throw errorAt(fileName, lineAt(text, error.pos[0]), `this is not valid YAML or JSON (${error.message})`);
  if (second?.contents && !isScalar(second.contents))
    throw errorAt(fileName, lineAt(text, second.range[0]), 'a second document starts here; a file holds one scenario');
  checkAliases(document, text, fileName);
  refuseBareKeys(document, text, fileName);
  keepText(document);
  try {
    const data: unknown = document.toJS({ maxAliasCount: -1 });
    return { data, lineOf: (path) => lineAt(text, yamlOffset(document, path)) };
  } catch (failure) {
    throw errorAt(fileName, null, `its YAML aliases cannot be expanded (${(failure as Error).message})`);
  }
}

function jsonSource(text: string, fileName: string): Source | null {
  if (!/^\s*[{[]/.test(text)) return null;
  try {
    return { data: JSON.parse(text), lineOf: (path) => lineAt(text, jsonOffset(text, path)) };
  } catch (error) {
    // A small file may yet be YAML, and that parser names the line of any mistake.
    if (text.length < LIMITS.yamlBytes / 16) return null;
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    throw errorAt(fileName, position ? lineAt(text, Number(position)) : null, 'this is not valid JSON');
  }
}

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
