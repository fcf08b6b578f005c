import { createWriteStream, existsSync, lstatSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, parse } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { explain } from '../../db/errors.ts';
import { sniff } from '../../db/file.ts';
import { putInPlace } from '../../db/rename.ts';
import { InputError } from '../files/input-error.ts';
import type { ExportFormat } from './api.ts';
import { auditTrail } from './csv.ts';
import { report } from './report.ts';
import type { Review } from './review.ts';

/** It waits for the session to be verified, since it says whether it was. */
export async function* exported(review: Review, format: 'csv' | 'html'): AsyncGenerator<string> {
  await review.whenRead;
  yield* format === 'csv' ? auditTrail(review.examination, review.head.seq) : report(review);
}

export function exportName({ path }: Review, format: ExportFormat): string {
  return `${parse(path).name}-${format === 'csv' ? 'audit-trail' : 'report'}.${format}`;
}

/** The file appears whole or not at all, and never in place of a session. */
export async function writeExport(path: string, pieces: Iterable<Buffer> | AsyncIterable<string>): Promise<void> {
  const draft = `${path}.${process.pid}.new`;
  try {
    if (existsSync(path) && statSync(path).isFile() && sniff(path) === 'session') {
      throw new InputError(`${basename(path)} is a session, and an export never replaces one. Choose another name.`);
    }
    // A pipe, a terminal or a link, such as /dev/stdout, is written to as it is.
    if (existsSync(path) && !lstatSync(path).isFile()) return await pipeline(pieces, createWriteStream(path));
    await pipeline(pieces, createWriteStream(draft));
    putInPlace(draft, path);
  } catch (error) {
    if (existsSync(draft)) await rm(draft);
    throw explain(error, path, 'saved');
  }
}
