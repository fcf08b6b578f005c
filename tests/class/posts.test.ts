import { describe, expect, it } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { Client } from '../../main/class/testing/client.ts';
import { runAuction, school, skipToAuction } from '../../main/class/testing/school.ts';
import { attemptsIn } from '../../main/drills/progress.ts';
import { commandsIn, verified } from './files.ts';

describe('Posts', { timeout: 60_000 }, () => {
  it('plays one seed in a market each, to a debrief, the projector and the gradebook', async () => {
    const { teacher, enrol, library } = await school();
    const [ada, ben, cy] = await enrol('Ada', 'Ben', '=Cy()');
    expect(ada.state.session).toBeNull();
    expect(ada.trainee).toMatchObject({ stage: 'lobby', you: { name: 'Ada', role: 'dmm' } });
    await expect(ada.call('board')).rejects.toThrow('not open yet');

    await teacher.call('classControl', { paused: false });
    await teacher.call('classControl', { paused: true });
    await skipToAuction(teacher, ada);
    await ben.call('focus', {});
    expect(ben.session.symbol).toEqual(ada.session.symbol);
    expect(teacher.instructor.grid.map(({ due }) => due)).toEqual(
      Array(3).fill([`Close ${ada.session.symbol.symbol}`]),
    );

    const prices = [await runAuction(ada), await runAuction(ben, 1)];
    expect((await ada.call('debrief'))?.grade.score).toBe(ada.session.drill?.score);
    await expect(cy.call('debrief')).rejects.toThrow('once the drill is over');
    await teacher.call('finishRound');
    expect(teacher.instructor.stage).toBe('over');

    const named = await teacher.call('projector', { names: true });
    expect(named.auctions).toMatchObject([
      {
        missed: 1,
        prices: [
          { name: 'Ada', price: prices[0] },
          { name: 'Ben', price: prices[1] },
        ],
      },
    ]);
    expect(named.auctions[0]?.curve?.decision?.all.length).toBeGreaterThan(1);
    expect(named.mistakes.some(({ names }) => names.includes('=Cy()'))).toBe(true);
    expect(JSON.stringify(await teacher.call('projector', { names: false }))).not.toMatch(/Ada|Ben|Cy\(/);

    const paths = library.paths();
    expect(paths.map((path) => readSession(path, (reader) => reader.meta('operator'))).sort()).toEqual([
      '=Cy()',
      'Ada',
      'Ben',
    ]);
    expect(attemptsIn(paths)).toEqual([]);
    const first = await teacher.call('classGradebook');
    expect(first.trainees.find(({ name }) => name === '=Cy()')?.stillWrong).not.toEqual([]);
    expect(first.csv).toContain("\r\n'=Cy(),");
    expect(JSON.stringify(first)).not.toContain(library.folder);

    await teacher.call('goAgain', { seed: 'same' });
    expect(teacher.instructor).toMatchObject({ round: 2, stage: 'lobby' });
    await teacher.call('classControl', { paused: false });
    await teacher.call('classControl', { paused: true });
    await skipToAuction(teacher, cy);
    expect(await runAuction(cy)).toBe(prices[0]);
    const again = (await teacher.call('classGradebook')).trainees.find(({ name }) => name === '=Cy()');
    expect(again?.attempts.map(({ score }) => score)).toEqual([expect.any(Number), cy.session.drill?.score]);
    expect(again?.stillWrong.map(({ rule }) => rule)).toEqual(
      first.trainees.find(({ name }) => name === 'Ada')?.stillWrong.map(({ rule }) => rule),
    );
  });

  it('gives a latecomer the same market, with all that was thrown in, and logs it to replay', async () => {
    const { teacher, enrol, library, stop } = await school({ source: 'closing-d', seed: 7 });
    const [ada] = await enrol('Ada');
    await expect(teacher.call('throwIn', { kind: 'halt', symbol: 'X', reason: 'news' })).rejects.toThrow(
      'Start the round',
    );
    await teacher.call('classControl', { paused: false });
    await teacher.call('classControl', { paused: true });
    const { symbol, priorClose } = teacher.instructor.symbols[0]!;
    await teacher.call('throwIn', { kind: 'news', symbol, headline: 'A bid for <b>all</b> of it', percent: 4 });
    await teacher.call('throwIn', { kind: 'block', symbol, side: 'buy', qty: 900, type: 'market' });
    await expect(
      teacher.call('throwIn', { kind: 'block', symbol, side: 'buy', qty: 900, type: 'limit' }),
    ).rejects.toThrow(/price/);
    await ada.call('focus', {});
    expect(ada.session.symbol.tape.map(({ text }) => text)).toContain('News: A bid for <b>all</b> of it');
    await teacher.call('classSkip');
    await teacher.call('throwIn', { kind: 'halt', symbol, reason: 'news' });

    const [ben] = await enrol('Ben');
    await ben.until(({ session }) => session);
    await ada.call('focus', {});
    expect(ben.session.now).toBe(ada.session.now);
    expect(ben.session.symbol).toEqual(ada.session.symbol);
    expect(ben.session.symbol.phase).toBe('halted');
    expect(ben.session.symbol.lastSale).toBeGreaterThan(priorClose * 1.02);
    stop();
    expect(library.paths()).toHaveLength(2);
    for (const path of library.paths()) {
      expect(commandsIn(path, 'instructor').map(({ command }) => command.do)).toEqual(['news', 'order', 'halt']);
      expect(verified(path)).toBe(0);
    }
  });

  it('holds a request until the Trading Official answers, and logs the approval under that name', async () => {
    const { teacher, enrol, library, stop } = await school({ source: 'gap-open', start: true });
    const [ada] = await enrol('Ada');
    await ada.until(({ session }) => session);
    await teacher.call('beOfficial', { name: 'Prof. Okafor' });
    const { symbol, priorClose } = ada.session.symbol;
    const action = { do: 'indicate', symbol, low: priorClose, high: priorClose, reason: 'A gap' } as const;
    expect((await ada.call('act', { action: { do: 'solicit', symbol, reason: '' } })).refusal).not.toBeNull();
    await expect(ada.call('act', { action: { ...action, official: 'Me' } })).rejects.toThrow('cannot be sent');

    expect(await ada.call('propose', { action })).toMatchObject({ waits: true });
    await teacher.call('answerRequest', { id: 1, approve: false, reason: 'Too narrow' });
    await ada.call('act', { action });
    expect(ada.trainee.requests).toMatchObject([{ status: 'denied', answer: 'Too narrow' }, { status: 'waiting' }]);
    expect(ada.session.symbol.indication).toBeNull();
    await teacher.call('answerRequest', { id: 2, approve: true });
    await expect(teacher.call('answerRequest', { id: 2, approve: true })).rejects.toThrow('no longer waiting');
    await ada.until(({ session }) => session?.symbol.indication);
    expect(ada.session.symbol.tape.map(({ text }) => text)).toContain(
      'Prof. Okafor, as Trading Official, approved: A gap',
    );
    stop();
    const [path = ''] = library.paths();
    expect(commandsIn(path, 'person').at(-1)).toMatchObject({
      command: { official: 'Prof. Okafor' },
      sender: { person: 'Ada' },
    });
    expect(verified(path)).toBe(0);
  });

  it('lets the instructor watch a seat but not act in it, release it, and remove its trainee', async () => {
    const { teacher, enrol, join } = await school({ start: true });
    const [ada, ben] = await enrol('Ada', 'Ben');
    await ada.until(({ session }) => session);
    await expect(Client.join(join, ' aDA\u200B')).rejects.toThrow('already joined as Ada');
    const { symbol, lastSale } = ada.session.symbol;
    const action = {
      do: 'order',
      symbol,
      side: 'buy',
      qty: 100,
      type: 'limit',
      price: (lastSale - 5000) as typeof lastSale,
    } as const;
    await ada.call('act', { action });
    await teacher.call('watch', { id: 1 });
    expect(teacher.session.symbol.orders).toEqual(ada.session.symbol.orders);
    for (const name of ['act', 'propose'] as const)
      await expect(teacher.call(name, { action })).rejects.toThrow('only watching');

    await teacher.call('releaseSeat', { id: 1 });
    await expect(ada.call('act', { action })).rejects.toThrow('Join the class first');
    const moved = await Client.join(join, 'ada');
    expect(moved.session.symbol.orders).toEqual(teacher.session.symbol.orders);
    await moved.close();
    await teacher.until(() => teacher.instructor.grid[0]?.presence === 'gone');

    await teacher.call('removeTrainee', { id: 2 });
    await ben.until(() => ben.trainee.removed);
    expect(ben.state.session).toBeNull();
    expect((await Client.open(join, ben.secret)).trainee).toMatchObject({ you: null, removed: true });
  });

  it('sends no hint, suggestion, seed or early debrief in an exam', async () => {
    const { teacher, enrol } = await school({ mode: 'exam', source: 'the-band' });
    const [ada] = await enrol('Ada', 'Ben');
    await teacher.call('classControl', { paused: false });
    await teacher.call('classControl', { paused: true });
    await skipToAuction(teacher, ada);
    expect(ada.session).toMatchObject({ guide: [], drill: { hints: [], seed: null } });
    const auction = ada.session.symbol.post!.auction!;
    expect(auction).toMatchObject({ suggestion: { price: auction.reference, liquidity: null }, curve: { best: null } });
    expect((await ada.call('board'))[0]?.post?.least).toBeNull();
    await ada.call('act', { action: { do: 'auction', symbol: ada.session.symbol.symbol, by: 'exchange' } });
    expect(ada.session.finished).toBe(true);
    await expect(ada.call('debrief')).rejects.toThrow('once everyone has finished');
    await teacher.call('finishRound');
    expect((await ada.call('debrief'))?.model.grade.score).toBeGreaterThan(80);
  });
});
