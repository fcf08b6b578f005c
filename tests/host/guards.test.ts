import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { connect, dial } from '../testing/client.ts';
import { BID_XYZ, THIN_BOOK } from '../testing/scenarios.ts';
import { hosted } from './hosted.ts';

/** Sends the path exactly as it is written, which `fetch` would tidy. */
async function ask(url: string, path: string, headers = {}, body?: string | Buffer) {
  const { hostname, port } = new URL(url);
  const sent = request({ hostname, port, path, headers, method: body === undefined ? 'GET' : 'POST' }).end(body);
  const [response] = await once(sent, 'response');
  const text = String(Buffer.concat(await response.toArray()));
  return { status: response.statusCode, headers: response.headers, text };
}

async function refusal(url: string, headers: Record<string, string>) {
  const [error] = await once(dial(url, headers), 'error');
  return error.message;
}

test('the console is served on loopback, under a strict content policy and a fresh token', async () => {
  const [{ url }, other] = [await hosted(), await hosted()];
  const page = await ask(url, new URL(url).pathname);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
  expect(new URL(url).pathname).not.toBe(new URL(other.url).pathname);
  expect(page.status).toBe(200);
  expect(page.headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(page.headers['content-security-policy']).not.toContain('unsafe');
});

test('a wrong token, Origin or Host is refused', async () => {
  const { url } = await hosted();
  const { origin, pathname, port } = new URL(url);
  const wrongToken = `/${'0'.repeat(48)}/`;
  for (const path of ['/', '/index.html', wrongToken, `${pathname.slice(0, -2)}/`, '//']) {
    expect((await ask(url, path)).status, path).toBe(403);
  }
  expect(await refusal(origin + wrongToken, { Origin: origin })).toContain('403');
  const named = `site.test:${port}`;
  for (const headers of [
    { Origin: 'http://site.test' },
    { Origin: 'null' },
    { Host: named, Origin: `http://${named}` },
  ]) {
    expect((await ask(url, pathname, headers)).status).toBe(403);
    expect((await ask(url, `${pathname}upload?name=a.yaml`, headers, '')).status).toBe(403);
    expect(await refusal(url, headers as Record<string, string>)).toContain('403');
  }
  expect(await refusal(url, {})).toContain('403');
});

test("nothing outside the console's own files is served", async () => {
  const { url } = await hosted();
  const outside = ['../../bin/bellpost.js', 'assets/../../../bin/bellpost.js', '..%2f..%2fbin%2fbellpost.js'];
  for (const name of [...outside, '..\\..\\bin\\bellpost.js', '../cli.cjs', '/index.html', 'index.html%00.js']) {
    expect((await ask(url, new URL(url).pathname + name)).status, name).toBe(404);
  }
});

test.each([
  ['an oversized', JSON.stringify({ id: 1, name: 'open', args: { path: 'x'.repeat(2 ** 21) } }), 1009],
  ['a malformed', '{"id":', 1007],
  ['an empty', 'null', 1007],
])('%s message ends its connection and no other', async (_, message, code) => {
  const { url, client } = await hosted();
  const { socket } = await connect(url);
  socket.send(message);
  expect((await once(socket, 'close'))[0]).toBe(code);
  await client.call('control', { speed: 2 });
  expect(client.session.speed).toBe(2);
});

test('calls past the rate limit are refused with the reason, and later ones are taken', async () => {
  const { client } = await hosted();
  const ask = () => client.call('check', { action: BID_XYZ }).catch((error) => error.message);
  const answers = await Promise.all(Array.from({ length: 10_000 }, ask));
  expect(answers[0]).toMatchObject({ refusal: null });
  expect(answers).toContain('That was not sent: a console may make 1000 calls a second at most.');
  await expect.poll(ask).toMatchObject({ refusal: null });
});

test('an upload opens whatever its name, and a session is kept in the library', async () => {
  const { url, client, home, path } = await hosted();
  const { origin, pathname } = new URL(url);
  const upload = async (name: string, body: string | Buffer) =>
    JSON.parse((await ask(url, `${pathname}upload?name=${encodeURIComponent(name)}`, { Origin: origin }, body)).text);

  expect(await upload('../../sent.json', JSON.stringify({ ...THIN_BOOK, title: undefined }))).toEqual({});
  await expect.poll(() => client.session.title).toBe('sent');
  expect(await upload('notes.bellpost', 'hello')).toEqual({ error: 'notes.bellpost: this is not a Bellpost session.' });
  expect(await upload('theirs.bellpost', readFileSync(path))).toEqual({});
  await expect.poll(() => client.session.path).toBe(join(home, 'sessions', 'theirs.bellpost'));
  expect(readdirSync(join(home, 'sessions'))).toEqual(['sent.bellpost', 'theirs.bellpost', 'thin-book.bellpost']);
});
