import { linkSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { bellpost } from '../testing/program.ts';
import { hosted } from './hosted.ts';

test('an open session under a second name is one session, and stays locked', async () => {
  const { client, path, home } = await hosted();
  const link = join(home, 'sessions', 'zz-link.bellpost');
  linkSync(path, link);

  await client.call('open', { path: link });
  expect(client.session.path).toBe(path);
  expect((await client.call('home')).recent).toHaveLength(1);
  expect((await client.call('inbox', { folder: home }))!.sessions).toHaveLength(1);
  await client.call('review', { path: link });
  const exported = await bellpost(['export', path, '--format', 'csv', '--out', link]);
  expect(exported).toMatchObject({ status: 2, stderr: expect.stringContaining('an export never replaces one') });

  const other = new Sqlite(path, { timeout: 0 });
  expect(() => other.exec('BEGIN IMMEDIATE')).toThrow('database is locked');
  other.close();
});
