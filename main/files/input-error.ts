/** Something wrong with a file or an argument. Its message is fit to show as it stands. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Keys and indexes from the top of a document down to one value. */
export type Path = readonly PropertyKey[];

/** What is wrong at one place in a document. The reader turns the path into a line, or a row and column. */
export interface Problem {
  path: Path;
  message: string;
}

/** The data in a YAML or JSON text. Lines are only looked for once something is wrong. */
export interface Source {
  data: unknown;
  /** The line of the value, or of the nearest thing around it. */
  lineOf(path: Path): number;
}

export function errorAt(fileName: string, line: number | null, message: string): InputError {
  return new InputError(`${fileName}${line === null ? '' : `, line ${line}`}: ${message}.`);
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** A user's value, made short and safe for a terminal. */
export function quoted(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'a set of keys';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'you have no permission to read it',
  EPERM: 'you have no permission to read it',
  ESPIPE: 'this is a pipe; save it as a file first',
  EBUSY: 'another program has it locked',
  Z_BUF_ERROR: 'the gzip file is cut short; copy or download it again',
  Z_DATA_ERROR: 'the gzip file is damaged; copy or download it again',
};

/** Turns a failure of the file system or of gzip into a sentence. Any other error is left as it is. */
export function readFailure(fileName: string, error: unknown): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? errorAt(fileName, null, cause) : error;
}
