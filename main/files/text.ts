import { errorAt } from './input-error.ts';

/** Which UTF-16 a file is in, by its byte-order mark or, without one, by where its zero bytes fall. */
export function utf16Kind(head: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  const [a, b, c, d] = head;
  if ((a === 0xff && b === 0xfe) || (a && c && b === 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (b && d && a === 0 && c === 0)) return 'utf-16be';
  return null;
}

function decode(bytes: Uint8Array): string {
  const wide = utf16Kind(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // What Excel and Notepad write on Western systems. No figure or keyword depends on the guess.
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Text as editors and spreadsheets save it, with any byte-order mark gone. */
export function decodeText(bytes: Uint8Array, fileName: string): string {
  const text = decode(bytes);
  if (text.includes('\0')) throw errorAt(fileName, null, 'this is not a text file, so it is no scenario or order file');
  // Pasted from a chat or a wiki, it may keep its code fence. Its lines keep their numbers.
  return text.replace(/^```\w*(?=\r?\n)([^]*\n)```\s*$/, '$1');
}
