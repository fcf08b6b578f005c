import { createWriteStream, existsSync } from 'node:fs';
import { copyFile, mkdtemp, rm } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, join, parse } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { explain } from '../../db/errors.ts';
import { sniff } from '../../db/file.ts';
import { readSession } from '../../db/reader.ts';
import { open } from '../host/opening.ts';
import type { Operator } from '../host/operator.ts';
import type { Answer } from '../wire.ts';

const LARGEST_GB = 4;

function opened(operator: Operator, path: string): Promise<Answer> {
  return open(operator, path)
    .then(
      () => ({ result: undefined }),
      ({ message }: Error) => ({ error: message }),
    )
    .finally(() => operator.push());
}

/** A browser sends a copy and not a path, so the session carries on in the library. */
async function adopt(operator: Operator, upload: string): Promise<Answer> {
  const headOf = (path: string): string => readSession(path, (reader) => reader.head.hash);
  const head = headOf(upload);
  const namesake = join(operator.library.folder, basename(upload));
  if (existsSync(namesake) && headOf(namesake) === head) return opened(operator, namesake);
  const path = operator.library.freePath(parse(upload).name);
  await copyFile(upload, path);
  const outcome = await opened(operator, path);
  if (operator.playing?.log.path !== path && operator.supervisor.shown?.path !== path) await rm(path);
  return outcome;
}

/** Opens the file in a request's body. The sender's name for it is kept only for messages and its extension. */
export async function openUpload(operator: Operator, request: IncomingMessage, givenName: string): Promise<Answer> {
  const name = givenName.replace(/^.*[/\\]|^\.+$|[\p{Cc}<>:"|?*]/gu, '').slice(-120) || 'file';
  if (!(Number(request.headers['content-length']) <= LARGEST_GB * 2 ** 30)) {
    return { error: `${name} is larger than ${LARGEST_GB} GB, the most a browser may send. Use "bellpost FILE".` };
  }
  let folder: string | undefined;
  try {
    folder = await mkdtemp(join(tmpdir(), 'bellpost-'));
    const path = join(folder, name);
    await pipeline(request, createWriteStream(path));
    return await (sniff(path) === 'session' ? adopt(operator, path) : opened(operator, path));
  } catch (error) {
    return { error: (explain(error, name, 'saved') as Error).message };
  } finally {
    if (folder) await rm(folder, { recursive: true, force: true });
  }
}
