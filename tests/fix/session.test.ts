import { expect, test } from 'vitest';
import { ORDER } from './client.ts';
import { brief, venue } from './venue.ts';

test('a Logon is answered with the choices and the next number, and a Logout with a Logout', async () => {
  const { client, port } = await venue();
  const one = client();
  const reply = { 35: 'A', 34: '1', 49: 'XNYS', 56: 'ONE', 98: '0', 108: '60', 553: 'ONE', 789: '2', 1409: '0' };
  const heard = await one.logon(port, { 95: 3, 96: '21N', 141: 'N' });
  expect(heard).toMatchObject({ ...reply, 95: '3', 96: '21N' });
  expect(heard[554]).toBeUndefined();
  one.send('5');
  expect(await one.rest()).toMatchObject([{ 35: '5', 34: '2', 789: '3', 1409: '0' }]);
  expect(await one.logon(port)).toMatchObject({ 34: '3', 96: '21N' });
  one.send('5');
  await one.rest();
  expect(await one.logon(port, { 95: 3, 96: '00T' })).toMatchObject({ 96: '20T' });
});

test.each([{ 554: 'wrong' }, { 554: undefined }, { 553: 'TWO' }, { 49: 'NOBODY', 553: 'NOBODY' }])(
  'the credentials %o are refused, and move no number',
  async (tags) => {
    const { client, port } = await venue();
    const stranger = client();
    expect(await stranger.logon(port, tags)).toMatchObject({ 35: '5', 1409: '5' });
    await stranger.closed;
    expect(await client().logon(port)).toMatchObject({ 35: 'A', 34: '1', 789: '2' });
  },
);

test.each([
  [{ 108: 0 }, '108'],
  [{ 108: 61 }, '108'],
  [{ 141: 'Y' }, '141'],
  [{ 98: 1 }, '98'],
  [{ 56: 'ARCX' }, '56'],
  [{ 95: 3, 96: '30T' }, '96'],
])('a Logon with %o is logged out', async (tags, named) => {
  const { client, port } = await venue();
  const one = client();
  expect(await one.logon(port, tags)).toMatchObject({ 35: '5', 58: expect.stringContaining(`(${named})`) });
  await one.closed;
});

test('a second connection is closed, and the first goes on', async () => {
  const { client, logon, port } = await venue();
  const one = await logon();
  await expect(client().logon(port)).rejects.toThrow('closed');
  expect(brief(await one.order('A'))).toEqual(['A 0']);
});

test('a number that is too high is discarded, and the resend enters each order once', async () => {
  const one = await (await venue()).logon();
  one.send('D', { ...ORDER, 11: 'B', 34: 3 });
  expect(await one.hear()).toMatchObject({ 35: '2', 7: '2', 16: '0' });
  one.send('D', { ...ORDER, 11: 'A', 43: 'Y' });
  one.send('D', { ...ORDER, 11: 'B', 43: 'Y' });
  one.send('D', { ...ORDER, 11: 'C', 43: 'Y', 34: 3 });
  one.send('D', { ...ORDER, 11: 'D', 97: 'Y' });
  expect(brief(await one.drain())).toEqual(['A 0', 'B 0', 'D 0']);
});

test('a number that is too low is rejected, and the connection closed', async () => {
  const { logon, port } = await venue();
  const one = await logon();
  one.send('0', { 34: 1 });
  expect(await one.rest()).toMatchObject([{ 35: '3', 45: '1', 789: '2' }]);
  expect(await one.logon(port, { 34: 1 })).toMatchObject({ 35: '3', 789: '2' });
  await one.closed;
});

test('a high Logon is answered first, and a high Resend Request is served', async () => {
  const { client, port } = await venue();
  const one = client();
  expect(await one.logon(port, { 34: 7 })).toMatchObject({ 35: 'A', 789: '1' });
  expect(await one.hear()).toMatchObject({ 35: '2', 7: '1', 16: '0' });
  one.send('2', { 34: 8, 7: 1, 16: 0 });
  expect([await one.hear(), await one.hear()]).toMatchObject([{ 35: '4', 34: '1', 36: '3', 123: 'Y' }, { 35: '2' }]);
  one.send('4', { 34: 1, 43: 'Y', 123: 'Y', 36: 9 });
  one.next = 9;
  expect(await one.drain()).toEqual([]);
});

test('a reset ignores its own number, and only moves upward', async () => {
  const one = await (await venue()).logon();
  one.send('4', { 34: 999, 36: 50 });
  one.send('4', { 34: 1, 123: 'N', 36: 10 });
  one.next = 50;
  expect(await one.drain()).toMatchObject([{ 35: '3', 371: '36', 373: '5', 789: '50' }]);
});

test('reports are resent as they were, with gap fills between', async () => {
  const one = await (await venue()).logon();
  const [first] = await one.order('A');
  const [second] = await one.cancel('nothing', 'B');
  const again = ({ 9: _length, 10: _sum, 52: sent, ...rest }) => ({ ...rest, 43: 'Y', 122: sent });
  expect(await one.ask('2', { 7: 1, 16: 0 })).toMatchObject([
    { 35: '4', 34: '1', 36: '2', 43: 'Y', 123: 'Y' },
    again(first),
    { 35: '4', 34: '3', 36: '4' },
    again(second),
    { 35: '4', 34: '5', 36: '6' },
  ]);
  expect(await one.ask('2', { 7: 2, 16: 2 })).toMatchObject([again(first)]);
  expect(await one.ask('2', { 7: 99, 16: 0 })).toMatchObject([{ 35: '3', 371: '7' }]);
});

test.each([
  ['D', { 21: 1 }, { 371: '21', 373: '2' }],
  ['D', { 115: undefined }, { 371: '115', 373: '1' }],
  ['D', { 528: undefined }, { 371: '528', 373: '1' }],
  ['D', { 528: 'Z' }, { 371: '528', 373: '5' }],
  ['D', { 38: 'many' }, { 371: '38', 373: '6' }],
  ['D', { 58: 'a<b' }, { 371: '58', 373: '5' }],
  ['D', { 52: 'noon' }, { 371: '52', 373: '6' }],
  ['D', { 49: 'TWO' }, { 371: '49', 373: '9' }],
  ['H', {}, { 372: 'H', 373: '11' }],
  ['8', {}, { 372: '8', 373: '11' }],
])('35=%s with %o draws a session Reject, and uses its number', async (type, tags, reject) => {
  const one = await (await venue()).logon();
  expect(await one.ask(type, { ...ORDER, 11: 'A', ...tags })).toMatchObject([
    { 35: '3', 45: '2', 789: '3', ...reject },
  ]);
});

test('one silent interval draws a Test Request, and a second a Logout', async () => {
  const one = await (await venue()).logon('ONE', { 108: 1 });
  const heard = await one.rest();
  expect(heard.filter((each) => each[35] !== '0')).toMatchObject([{ 35: '1' }, { 35: '5', 1409: '4', 789: '2' }]);
});

test('what is over the throttle waits, and its reply says so', async () => {
  const { client, port } = await venue({ limits: { throttleMessages: 5, throttleWindow: 300 } });
  const one = await client().connect(port);
  const began = performance.now();
  const logon = one.text('A', { 98: 0, 108: 30, 553: one.name, 554: one.password });
  one.socket.write(logon + [...'ABCDEFG'].map((id) => one.text('D', { ...ORDER, 11: id })).join(''));
  const [, ...acks] = await one.drain();
  expect(acks.map((each) => each[11] + each[20005]).join(' ')).toBe('A0 B0 C0 D0 E1 F1 G1');
  expect(performance.now() - began).toBeGreaterThanOrEqual(300);
});

test('a lockout ends', async () => {
  const { logon, port } = await venue({ limits: { strikes: 3, lockout: 100 } });
  const one = await logon();
  for (let count = 0; count < 3; count++) one.send('Z');
  expect((await one.rest()).at(-1)).toMatchObject({ 35: '5' });
  await expect.poll(async () => (await one.logon(port))[35]).toBe('A');
});

test('a hundred rejects lock a session out', async () => {
  const { logon, port } = await venue();
  const [one, two] = [await logon(), await logon('TWO')];
  for (let count = 0; count < 100; count++) one.send('Z');
  expect((await one.rest()).map((each) => each[35]).join('')).toBe(`${'3'.repeat(100)}5`);
  expect(await one.logon(port)).toMatchObject({ 35: '5', 58: expect.stringContaining('Try again') });
  expect(brief(await two.order('A'))).toEqual(['A 0']);
});

test('so do a hundred attempts to log on', async () => {
  const { client, logon, port } = await venue();
  for (let count = 0; count < 100; count++) await client().logon(port, { 554: 'guess' });
  expect(await client().logon(port)).toMatchObject({ 35: '5', 58: expect.stringContaining('Try again') });
  await logon('TWO');
});
