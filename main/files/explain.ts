import { closest, distance } from 'fastest-levenshtein';
import * as z from 'zod';
import { type Path, type Problem, quoted } from './input-error.ts';

/** The known word that a slip of the fingers could have turned into `word`, as the end of a sentence. */
export function suggestion(word: string, known: readonly string[]): string {
  const plain = word.toLowerCase().slice(0, 64);
  const lower = known.map((candidate) => candidate.toLowerCase());
  const nearest = lower.length > 0 ? closest(plain, lower) : '';
  const meant = known[lower.indexOf(nearest)];
  return meant && distance(plain, nearest) <= Math.max(2, nearest.length / 3) ? ` (did you mean "${meant}"?)` : '';
}

function oneOf(values: readonly unknown[], given: unknown): string {
  const names = [...new Set(values.filter((value) => value !== undefined).map(String))];
  const list = names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : names.join('');
  return `${list}, not ${quoted(given)}${typeof given === 'string' ? suggestion(given, names) : ''}`;
}

const KINDS: Record<string, string> = {
  array: 'a list',
  object: 'a set of keys and values',
  boolean: 'true or false',
  string: 'text',
};

/** Unknown keys are worded here, while zod still has the object's own keys at hand. */
function wordUnknownKey(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'unrecognized_keys' || !(issue.inst instanceof z.ZodObject)) return undefined;
  const [key = ''] = issue.keys;
  const known = Object.keys(issue.inst.shape);
  const action = known.includes('do') ? ` for ${quoted(issue.input?.do ?? 'order')}` : '';
  const hint = suggestion(key, known) || (known.length < 30 ? `; the keys are ${known.join(', ')}` : '');
  return `unknown key ${quoted(key)}${action}${hint}`;
}

export function valueAt(document: unknown, path: Path): unknown {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], document);
}

function word(issue: z.core.$ZodIssue, given: unknown): string {
  const key = issue.path.at(-1);
  const subject = typeof key === 'number' ? `each entry of "${String(issue.path.at(-2))}"` : `"${String(key)}"`;
  if (given === undefined) return `${subject} is missing`;
  if (issue.code === 'invalid_value') return `${subject} must be ${oneOf(issue.values, given)}`;
  if (issue.code === 'invalid_union' && 'options' in issue && Array.isArray(issue.options))
    return `${subject} must be ${oneOf(issue.options, given)}`;
  if (issue.code === 'too_small') return `${subject} must have at least ${issue.minimum}`;
  if (issue.code === 'too_big') return `${subject} is past its limit of ${issue.maximum.toLocaleString('en-US')}`;
  const expected = issue.code === 'invalid_type' ? (KINDS[issue.expected] ?? `a ${issue.expected}`) : issue.message;
  return `${subject} must be ${expected}, not ${quoted(given)}`;
}

/** A compiled schema checks about four times as fast, but compiling costs what some thousands of steps do. */
const WORTH_COMPILING = 5000;
const compiled = new WeakMap<z.ZodType, z.ZodType>();

/** The same schema, in the form that is quickest for this many steps. */
export function suitedTo<Schema extends z.ZodType>(steps: number, schema: Schema): Schema {
  if (steps < WORTH_COMPILING) return schema;
  if (!compiled.has(schema)) compiled.set(schema, z.compile(schema));
  return compiled.get(schema) as Schema;
}

/** The checked value, or its problems. Unknown keys come first, as a misspelt one also leaves another missing. */
export function checkShape<Output>(schema: z.ZodType<Output>, document: unknown): Output | Problem[] {
  const result = schema.safeParse(document, { error: wordUnknownKey });
  if (result.success) return result.data;
  const unknown: Problem[] = [];
  const others: Problem[] = [];
  for (const issue of result.error.issues) {
    if (issue.code === 'unrecognized_keys')
      unknown.push({ path: [...issue.path, issue.keys[0] ?? ''], message: issue.message });
    else others.push({ path: issue.path, message: word(issue, valueAt(document, issue.path)) });
  }
  return unknown.concat(others);
}
