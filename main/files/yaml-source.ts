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
import { errorAt, type InputError, lineAt, type Path, quoted, type Source } from './input-error.ts';
import { checkSize, LIMITS, tooDeep } from './limits.ts';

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

/** As a number 5.000 is five shares, where its writer may have meant 5,000. As text it is refused. */
function isDottedShares(key: unknown, source: string): boolean {
  return typeof key === 'string' && /(qty|display|size|shares|lot)$/i.test(key) && /^\d{1,3}\.\d{3}$/.test(source);
}

function keepText(document: Document): void {
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || !isScalar(value) || value.type !== 'PLAIN') return;
      const { source } = value;
      if (!source || source === 'null' || source === '~') return;
      if (TEXT_KEYS.has(key.value) || isDottedShares(key.value, source)) value.value = source;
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

/** The parser's own check compares every key with every other. */
function refuseRepeatedKeys(document: Document, text: string, fileName: string): void {
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value))
          throw errorAt(fileName, lineAt(text, key.range?.[0] ?? 0), `the key ${quoted(key.value)} is given twice`);
        seen.add(key.value);
      }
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

export function yamlSource(text: string, fileName: string): Source {
  checkSize(fileName, text.length, LIMITS.yamlBytes, 'YAML (JSON may be larger)');
  const composer = new Composer({ merge: true, uniqueKeys: false, logLevel: 'silent' });
  const [document, second] = composer.compose(shallowTokens(text, fileName), true, text.length);
  if (!document) throw errorAt(fileName, null, 'the file is empty');
  const [error] = document.errors;
  if (error) throw errorAt(fileName, lineAt(text, error.pos[0]), `this is not valid YAML or JSON (${error.message})`);
  if (second?.contents && !isScalar(second.contents))
    throw errorAt(fileName, lineAt(text, second.range[0]), 'a second document starts here; a file holds one scenario');
  checkAliases(document, text, fileName);
  refuseBareKeys(document, text, fileName);
  refuseRepeatedKeys(document, text, fileName);
  keepText(document);
  try {
    const data: unknown = document.toJS({ maxAliasCount: -1 });
    return { data, lineOf: (path) => lineAt(text, yamlOffset(document, path)) };
  } catch (failure) {
    throw errorAt(fileName, null, `its YAML aliases cannot be expanded (${(failure as Error).message})`);
  }
}
