import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A Linux launcher may pass a file's address in place of its path. */
function toPath(argument: string): string {
  try {
    return /^file:\//i.test(argument) ? fileURLToPath(argument) : resolve(argument);
  } catch {
    // An address on another machine. Opening it as a path says that there is no such file.
    return resolve(argument);
  }
}

/** The file that the app was started on. Run from a checkout, its first argument is the app itself. */
export function fileArgument(argv: string[], fromCheckout = false): string | null {
  const file = argv.slice(1).filter((argument) => !argument.startsWith('-'))[fromCheckout ? 1 : 0];
  return file ? toPath(file) : null;
}
