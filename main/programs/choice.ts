import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { InputError, readFailure } from '../files/input-error.ts';

/** A module's path or a command. It comes only from a person: no scenario, drill or session can name one to start. */
export type Choice = { program: string } | { exec: string };

export interface Chosen {
  choice: Choice;
  name: string;
  sha256: string;
}

/** A larger file in a command is an interpreter or data, and not worth reading. */
const MOST_HASHED_BYTES = 2 ** 24;

function filesNamedIn(command: string): string[] {
  const words = [...command.matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g)].map((match) => match[1] ?? match[2] ?? match[0]);
  return words.filter((word) => {
    try {
      const found = statSync(word);
      return found.isFile() && found.size <= MOST_HASHED_BYTES;
    } catch {
      return false;
    }
  });
}

/** A module's hash is its file's. A command's covers its text, then each file that it names. */
export function identify(choice: Choice): Chosen {
  const hash = createHash('sha256');
  if ('exec' in choice) {
    if (choice.exec.trim() === '') throw new InputError('The command is empty.');
    hash.update(choice.exec);
    for (const file of filesNamedIn(choice.exec)) hash.update(readFileSync(file));
    return { choice, name: choice.exec, sha256: hash.digest('hex') };
  }
  const { program } = choice;
  try {
    hash.update(readFileSync(program));
  } catch (error) {
    throw readFailure(program, error);
  }
  if (!/\.[cm]?[jt]s$/i.test(program)) {
    throw new InputError(`${program} is no JavaScript or TypeScript module. Give a command that runs it, with --exec.`);
  }
  return { choice: { program: resolve(program) }, name: basename(program), sha256: hash.digest('hex') };
}

/** How a program signs what it sends. */
export function signature({ name, sha256 }: Chosen): string {
  return `${name} (${sha256.slice(0, 12)})`;
}
