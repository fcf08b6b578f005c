import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request, type IncomingMessage, type RequestOptions } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CUT_OFF } from '../../main/class/api.ts';
import { HOSTING_CALLS } from '../../main/class/hosting-calls.ts';
import { INSTRUCTOR_CALLS } from '../../main/class/instructor.ts';
import { LIMITS } from '../../main/class/limits.ts';
import { tidyName } from '../../main/class/roster.ts';
import { Client } from '../../main/class/testing/client.ts';
import { school, scratchHome } from '../../main/class/testing/school.ts';
import { OPERATOR_CALLS } from '../../main/host/operator-calls.ts';
import { isOwnHost } from '../../main/server/addresses.ts';
import { Allowance } from '../../main/server/guarded-line.ts';
import { host } from './files.ts';

const hasOpenssl = spawnSync('openssl', ['version']).status === 0;

async function get(url: string | URL, options: RequestOptions = {}) {
  const [response] = (await once(request(url, { agent: false, ...options }).end(), 'response')) as [IncomingMessage];
  response.resume();
  return response;
}

async function dial(url: string) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => null);
  await once(socket, 'connect');
  return { socket: socket.resume(), closed: new Promise((resolve) => socket.on('close', resolve)) };
}

describe('a class on a shared network', { timeout: 30_000 }, () => {
  it('listens on loopback, and answers only its own name and its own page', async () => {
    const { hosted, join } = await school();
    expect(hosted.bind).toBe('127.0.0.1');
    const { port } = new URL(join);
    for (const page of [join, hosted.instructor]) {
      expect((await get(page, { headers: { host: `rebound.example:${port}` } })).statusCode).toBe(403);
      await expect(Client.open(page, '', { origin: 'http://elsewhere.example' })).rejects.toThrow('403');
      await expect(Client.open(page, '', { origin: undefined })).rejects.toThrow('403');
    }
    const onLan = (host: string) => isOwnHost({ headers: { host }, socket: {} } as IncomingMessage, true, null);
    expect(['192.0.2.7:80', 'rebound.example:80', '192.0.2.7.example:80'].map(onLan)).toEqual([true, false, false]);
  });

  it("hands a trainee no table but the seat's, and the instructor no file, review or program", async () => {
    const { teacher, enrol, hosted, join } = await school({ start: true });
    const [ada] = await enrol('Ada');
    const operators = Object.keys({ ...OPERATOR_CALLS, ...HOSTING_CALLS }).filter((name) => name !== 'debrief');
    expect(operators).toEqual(expect.arrayContaining(['open', 'useProgram', 'review', 'control']));
    for (const name of operators) await expect(teacher.call(name as 'home')).rejects.toThrow('no such call');
    for (const name of [...operators, ...Object.keys(INSTRUCTOR_CALLS), 'constructor']) {
      await expect(ada.call(name as 'home')).rejects.toThrow('no such call');
    }
    await expect(teacher.call('goAgain', { seed: 'same', drill: '../settings.json' })).rejects.toThrow(
      'no drill named',
    );
    await ada.until(({ session }) => session);
    for (const hidden of [hosted.classroom.home, hosted.classroom.record.token]) {
      expect(JSON.stringify(ada.state)).not.toContain(hidden);
    }
    expect((await Client.open(join, 'f'.repeat(48))).trainee.you).toBeNull();
  });

  it("serves the console's page, and no other file", async () => {
    const { join, instructor } = await host(scratchHome(), 'first-close');
    for (const page of [join, instructor, new URL('/', join)]) expect((await get(page)).statusCode).toBe(200);
    for (const page of [join, instructor]) {
      expect((await get(`${page}export?format=csv`)).statusCode).toBe(404);
      expect((await get(page, { path: `${new URL(page).pathname}assets/../../cli.js` })).statusCode).toBe(404);
      expect(
        (await get(`${page}upload`, { method: 'POST', headers: { origin: new URL(page).origin } })).statusCode,
      ).toBe(403);
    }
  });

  it('slows guesses at the code, right or wrong, and locks nobody out', async () => {
    const { enrol, join, hosted } = await school({ limits: { guessWaitMs: 1500 } });
    const [ada] = await enrol('Ada');
    const typed = await get(new URL(`/?code=${hosted.classroom.record.code.toLowerCase()}`, join));
    expect(typed.headers.location).toBe(new URL(join).pathname);
    for (let guess = 0; guess < LIMITS.freeGuesses; guess++) {
      expect((await get(new URL(`/WRONG${guess}/`, join))).statusCode).toBe(403);
    }
    const order: string[] = [];
    await Promise.all([
      Client.open(new URL('/WRONG/', join).href).catch(() => order.push('wrong')),
      Client.join(join, 'Ben').then(() => order.push('right')),
      get(join).then(() => order.push('page')),
      new Promise((resolve) => setTimeout(resolve, 1000)).then(() => order.push('a second')),
      Client.open(join, ada.secret).then(() => order.push('seated')),
    ]);
    expect(order.slice(0, 2).sort()).toEqual(['a second', 'seated']);
    expect(order.slice(2).sort()).toEqual(['page', 'right', 'wrong']);
  });

  it.each<[string, (client: Client) => void, number, RegExp]>([
    ['rubbish', ({ socket }) => socket.send('{"id":'), CUT_OFF, /not a call/],
    ['binary', ({ socket }) => socket.send(Buffer.from('{"id":1}')), CUT_OFF, /not a call/],
    ['too long a message', ({ socket }) => socket.send('x'.repeat(LIMITS.messageBytes + 1)), 1009, /^/],
    [
      'a flood',
      ({ socket }) => Array.from({ length: 1000 }, () => socket.send('{"id":1,"name":"board"}')),
      CUT_OFF,
      /calls/,
    ],
  ])('cuts off a page that sends %s, and no other', async (_, misbehave, code, reason) => {
    const { enrol, join } = await school({ start: true });
    const [ada, ben] = await enrol('Ada', 'Ben');
    await Promise.all([ada, ben].map((client) => client.until(({ session }) => session)));
    misbehave(ben);
    expect(await ben.closed).toEqual([code, expect.stringMatching(reason)]);
    expect(await ada.call('board')).toHaveLength(1);
    expect((await Client.open(join, ben.secret)).trainee.you?.name).toBe('Ben');
  });

  it('cuts off a flood of pings too', async () => {
    const [ada, ben] = await (await school()).enrol('Ada', 'Ben');
    for (let ping = 0; ping < 2 * LIMITS.callsASecond; ping++) ben.socket.ping();
    await ben.closed;
    await ada.call('ping');
  });

  it('cuts off a page that stops reading, and a request that never ends', async () => {
    const { enrol, teacher, join } = await school({ limits: { silenceMs: 1000, requestMs: 500 } });
    const [ada, ben] = await enrol('Ada', 'Ben');
    ben.socket.pause();
    const { socket, closed } = await dial(join);
    socket.write('GET / HTTP/1.1\r\nHost:');
    await closed;
    await teacher.until(() => teacher.instructor.grid[1]?.presence === 'gone');
    await ada.call('ping');
    ben.socket.terminate();
  });

  it('makes room by dropping the oldest stranger, or the oldest page on a seat', async () => {
    const { enrol, join } = await school({ limits: { strangersPerAddress: 3 } });
    const [ada] = await enrol('Ada');
    const idle = [await dial(join), await dial(join), await dial(join)];
    const [ben] = await enrol('Ben');
    await idle[0]?.closed;
    expect(idle.map(({ socket }) => socket.destroyed)).toEqual([true, false, false]);
    await ada.call('ping');
    for (let page = 0; page < LIMITS.pagesPerSeat; page++) await Client.open(join, ben.secret);
    expect(await ben.closed).toEqual([CUT_OFF, expect.stringContaining('other pages')]);
  });

  it('drops a connection that piles up requests', async () => {
    const { join } = await school();
    const { socket, closed } = await dial(join);
    const { pathname, host } = new URL(join);
    socket.write(`GET ${pathname} HTTP/1.1\r\nHost: ${host}\r\n\r\n`.repeat(LIMITS.pipelined + 1));
    await closed;
    expect(socket.bytesRead).toBe(0);
  });

  it("makes a seat wait once it has had its share of the host's time", () => {
    const allowance = new Allowance(LIMITS);
    allowance.spend(LIMITS.timeBurstMs);
    expect(allowance.waitMs).toBeLessThanOrEqual(0);
    allowance.spend(10_000);
    expect(allowance.waitMs).toBeGreaterThan(40_000);
  });

  it("holds a seat's open orders within their limit", async () => {
    const [ada] = await (await school({ start: true, limits: { openOrders: 2 } })).enrol('Ada');
    await ada.until(({ session }) => session);
    const { symbol, lastSale } = ada.session.symbol;
    const price = (lastSale - 5000) as typeof lastSale;
    const enter = () =>
      ada.call('act', { action: { do: 'order', symbol, side: 'buy', qty: 100, type: 'limit', price } });
    const { id } = await enter();
    await enter();
    await expect(enter()).rejects.toThrow('2 open orders');
    await ada.call('act', { action: { do: 'cancel', id: id! } });
    expect((await enter()).refusal).toBeNull();
  });

  it('keeps a name as text, within its limit, and the class within its own', async () => {
    expect(tidyName(' <img src=x>\n\u202Eé\u0007 ')).toBe('<img src=x> é');
    for (const name of ['\u200B ', '\u3164']) expect(() => tidyName(name)).toThrow('Give your name');
    expect(() => tidyName('x'.repeat(41))).toThrow('40 characters');
    const { enrol, library, teacher } = await school({ start: true, limits: { trainees: 1 } });
    const [odd] = await enrol("../../'; --");
    await odd.until(({ session }) => session);
    expect(library.paths()).toHaveLength(1);
    await expect(odd.call('join', { name: 'Twice' })).rejects.toThrow('already joined');
    await expect(enrol('Ben')).rejects.toThrow('The class is full');
    await teacher.until(() => teacher.instructor.grid[0]?.name === "../../'; --");
  });

  it.skipIf(!hasOpenssl)('serves over TLS with a certificate and its key (needs openssl)', async () => {
    const home = scratchHome();
    const [cert, key] = [join(home, 'cert.pem'), join(home, 'key.pem')];
    const made = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=class -addext subjectAltName=IP:127.0.0.1';
    spawnSync('openssl', [...made.split(' '), '-out', cert, '-keyout', key]);
    await expect(school({ cert }, home)).rejects.toThrow('both a certificate and its key');
    await expect(school({ cert, key: cert }, home)).rejects.toThrow('its own key');
    const secure = await school({ cert, key, limits: { strangersPerAddress: 1 } }, home);
    expect(secure.join).toMatch(/^https:/);
    const ca = readFileSync(cert);
    const ada = await Client.join(secure.join, 'Ada', { ca });
    await Client.join(secure.join, 'Ben', { ca });
    await ada.call('ping');
    const plain = secure.join.replace('https', 'http');
    await expect(Client.open(secure.join, '', { ca, origin: new URL(plain).origin })).rejects.toThrow('403');
    await expect(get(plain)).rejects.toThrow();
  });
});
