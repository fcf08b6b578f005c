import { copyFileSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Client } from '../../main/class/testing/client.ts';
import { runAuction, school, scratchHome, skipToAuction } from '../../main/class/testing/school.ts';
import { Operator } from '../../main/host/operator.ts';
import { connectWindow } from '../../main/host/window.ts';
import type { HostState } from '../../main/api.ts';
import { commandsIn, host, verified } from './files.ts';

describe('a host that is killed at the bell', { timeout: 90_000 }, () => {
  const floor = ['first-close', '--format', 'floor'];
  it.each([
    ['Posts, by the same command', ['first-close'], null],
    ['Posts, by the same command and log', ['first-close', '--log', 'a.bellpost'], null],
    ['the Floor, by the same command and log', [...floor, '--log', 'a.bellpost'], null],
    ['the Floor, by its session', [...floor, '--log', 'a.bellpost'], ['a.bellpost']],
  ])('carries on: %s', async (_, args, again) => {
    const home = scratchHome();
    const first = await host(home, ...args);
    const teacher = await Client.open(first.instructor);
    const ada = await Client.join(first.join, 'Ada');
    const ben = await Client.join(first.join, 'Ben');
    await teacher.call('classControl', { paused: false });
    await teacher.call('classControl', { paused: true });
    await ben.call('focus', {});
    const { symbol, lastSale } = ben.session.symbol;
    const price = (lastSale - 3000) as typeof lastSale;
    const { id } = await ben.call('act', {
      action: { do: 'order', symbol, side: 'buy', qty: 100, type: 'limit', price },
    });
    await teacher.call('throwIn', { kind: 'news', symbol, headline: 'Quiet', percent: 0 });
    await skipToAuction(teacher, ada);
    await ben.call('focus', {});
    await first.kill();

    const second = await host(home, ...(again ?? args));
    expect(second).toMatchObject({ instructor: first.instructor, join: first.join, carriedOn: true });
    const [ada2, ben2] = [await Client.open(first.join, ada.secret), await Client.open(first.join, ben.secret)];
    expect(ada2.session).toEqual(ada.session);
    expect(ben2.session).toEqual(ben.session);
    expect(ben2.session.symbol.orders.map((order) => order.id)).toContain(id);
    await runAuction(ada2);
    expect((await ada2.call('debrief'))?.grade.score).toBeGreaterThan(0);
    await second.kill('SIGTERM');

    const files = readdirSync(home, { recursive: true, encoding: 'utf8' }).map((name) => join(home, name));
    const sessions = files.filter((path) => path.endsWith('.bellpost'));
    const secrets = [ada.secret, ben.secret, ...[first.instructor, first.join].map((url) => url.split('/')[3]!)];
    for (const path of sessions) {
      expect(secrets.filter((secret) => readFileSync(path).includes(secret))).toEqual([]);
      expect(commandsIn(path, 'instructor')).toHaveLength(1);
    }
    expect(verified(sessions[0]!)).toBe(0);
    const kept = files.find((path) => path.endsWith('.class'))!;
    if (process.platform !== 'win32') expect(statSync(kept).mode & 0o077).toBe(0);
  });
});

describe('which class is hosted', { timeout: 60_000 }, () => {
  it('is a new one if that is asked, or the last has finished, is running, or had another seed', async () => {
    const first = await school();
    const { home } = first;
    const [ada] = await first.enrol('Ada');
    const origin = async (options = {}) => {
      const next = await school(options, home);
      next.stop();
      return next.hosted.origin;
    };
    const beside = await school({}, home);
    expect(beside.hosted.origin).toBe('new');
    await beside.teacher.call('classControl', { paused: false });
    await beside.teacher.call('finishRound');
    beside.stop();
    first.stop();
    const second = await school({}, home);
    expect((await Client.open(second.join, ada.secret)).trainee.you?.name).toBe('Ada');
    await second.teacher.call('classControl', { paused: false });
    await second.teacher.call('finishRound');
    second.stop();
    expect([await origin(), await origin(), await origin({ seed: 9 }), await origin({ isNew: true })]).toEqual([
      'new',
      'class',
      'new',
      'new',
    ]);
  });

  it("never writes over another's log, and gives a copied Floor new addresses and its old names", async () => {
    const home = scratchHome();
    const log = join(home, 'a.bellpost');
    const first = await school({ format: 'floor', log }, home);
    await first.enrol('Ada', 'Ben');
    await first.teacher.call('classControl', { paused: false });
    await expect(school({ source: log }, home)).rejects.toThrow('a.bellpost');
    first.stop();
    await expect(school({ source: 'the-band', log }, home)).rejects.toThrow('another scenario');
    const copy = join(home, 'copy.bellpost');
    copyFileSync(log, copy);
    const second = await school({ source: copy }, home);
    expect(second.join.split('/')[3]).not.toBe(first.join.split('/')[3]);
    const [ben] = await second.enrol('Ben');
    expect(ben.session.seat).toBe('broker:booth-1');
  });

  it("is the same from the operator's window, which has the instructor's calls while it lasts", async () => {
    const operator = new Operator(scratchHome());
    onTestFinished(() => operator.close());
    let state!: HostState;
    const window = connectWindow(operator, (next) => (state = next));
    const call = (name: string, args?: unknown) => window.answer({ name, args });
    const choice = { source: 'first-close', format: 'posts', mode: 'practice', lan: false };
    expect(await call('classSkip')).toEqual({ error: 'No class is being hosted.' });
    expect(await call('hostClass', choice)).toEqual({ result: { carriedOn: false } });
    const { join } = operator.hosted!.classroom.addresses;
    const ada = await Client.join(join, 'Ada');
    await call('classControl', { paused: false });
    await call('watch', { id: 1 });
    expect(state).toMatchObject({ class: { as: 'instructor', join, drill: 'first-close' }, session: { seat: 'dmm' } });
    await call('stopHosting');
    await ada.closed;
    expect(state.class).toBeUndefined();
    expect(await call('hostClass', choice)).toEqual({ result: { carriedOn: true } });
    await call('finishRound');
    expect(await call('gradebook', {})).toMatchObject({ result: { trainees: [{ name: 'Ada' }] } });
    expect(await call('inbox', {})).toMatchObject({ result: { sessions: [{ operator: 'Ada' }] } });
  });
});
