import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { floorDebriefs } from '../../main/class/floor-debriefs.ts';
import { runAuction, school, scratchHome, skipToAuction } from '../../main/class/testing/school.ts';
import { Progress } from '../../main/host/jobs.ts';
import { verified } from './files.ts';

const FLOOR = { format: 'floor', source: 'closing-d', seed: 3 } as const;

describe('the Floor', { timeout: 60_000 }, () => {
  it("lets a broker's Closing D Order move what a classmate must close, and grades each from one file", async () => {
    const { teacher, enrol, library, stop } = await school(FLOOR);
    const [ada, ben, cy] = await enrol('Ada', 'Ben', 'Cy');
    await teacher.call('classControl', { paused: false });
    await teacher.call('classControl', { paused: true });
    expect(teacher.instructor.grid.map(({ role, presence }) => `${role} ${presence}`)).toEqual([
      'dmm here',
      ...Array(2).fill('broker here'),
      ...Array(3).fill('broker model'),
    ]);
    await ben.call('focus', {});
    expect(ben.session).toMatchObject({ drill: { seat: 'broker', hints: [] }, symbol: { post: null } });
    expect(ben.session.tickets).not.toBeNull();
    const { symbol } = ben.session.symbol;
    await teacher.call('throwIn', { kind: 'news', symbol, headline: 'An upgrade', percent: 1 });

    // The first three take the model's booths, and the fourth a new one.
    const late = await enrol('D', 'E', 'F', 'G');
    expect(late.map(({ trainee }) => trainee.you?.seat)).toEqual(
      [3, 4, 5, 6].map((number) => `broker:booth-${number}`),
    );
    while (teacher.instructor.now < teacher.instructor.close - 5 * 60_000) await teacher.call('classSkip');

    const buying = async () => {
      await ada.call('focus', {});
      return ada.session.symbol.post!.auction!.ladder.at(-1)!.buy;
    };
    const before = await buying();
    const price = (ada.session.symbol.lastSale + 10_000) as never;
    const action = {
      do: 'order',
      symbol,
      side: 'buy',
      qty: 7000,
      type: 'closing-d',
      price,
      discretion: price,
    } as const;
    const away = (ada.session.symbol.lastSale - 10_000) as never;
    const { id, refusal } = await ben.call('act', { action: { ...action, price: away } });
    expect(refusal).toBeNull();
    expect(await buying()).toBe(before + 7000);
    await expect(cy.call('act', { action: { do: 'cancel', id: id! } })).rejects.toThrow('no such order');
    await expect(cy.call('act', { action: { do: 'cancel', id: '\ud83d' } })).rejects.toThrow('half of a character');
    await expect(cy.call('act', { action: { do: 'auction', symbol, by: 'exchange' } })).rejects.toThrow('Only the DMM');
    await expect(cy.call('preview', { symbol })).rejects.toThrow('Only the DMM');

    await skipToAuction(teacher, ada);
    await runAuction(ada);
    await teacher.until(() => teacher.instructor.stage === 'over');
    const everyone = [ada, ben, cy, ...late];
    const debriefs = await Promise.all(everyone.map((client) => client.call('debrief')));
    expect(debriefs.map((debrief) => debrief?.duties.length)).toEqual([1, 0, 0, 0, 0, 0, 0]);
    expect(debriefs[6]?.grade.tickets?.length).toBeGreaterThan(0);
    const scores = debriefs.map((debrief) => debrief?.grade.score);
    expect(teacher.instructor.grid.map(({ score }) => score)).toEqual(scores);
    expect((await teacher.call('classGradebook')).trainees.map(({ mean }) => mean)).toEqual(scores);
    stop();

    const [path = '', ...others] = library.paths();
    expect(others).toEqual([]);
    expect(verified(path)).toBe(0);
    const reviewed = await floorDebriefs(path, new Progress());
    expect(JSON.parse(JSON.stringify(reviewed?.map(({ debrief }) => debrief)))).toEqual(debriefs);
  });

  it('deals the symbols among the DMMs, and lets the instructor move people and take a seat', async () => {
    const { teacher, enrol } = await school({ format: 'floor', source: 'rebalance-day' });
    const [ada, ben, cy] = await enrol('Ada', 'Ben', 'Cy');
    await teacher.call('moveTrainee', { id: 1, to: 'broker' });
    await teacher.call('moveTrainee', { id: 2, to: 'dmm' });
    await teacher.call('classControl', { paused: false });
    await teacher.call('classControl', { paused: true });
    const { grid, symbols } = teacher.instructor;
    expect(grid.slice(0, 3).map(({ seat }) => seat)).toEqual(['broker:booth-1', 'dmm:post-1', 'dmm:post-2']);
    expect(grid.flatMap((row) => row.symbols).sort()).toEqual(symbols.map(({ symbol }) => symbol).sort());
    await expect(ben.call('preview', { symbol: grid[2]!.symbols[0]! })).rejects.toThrow('another DMM');

    await teacher.call('moveTrainee', { id: 1, to: 'dmm:post-2' });
    await ada.until(({ session }) => session?.seat === 'dmm:post-2');
    await cy.until(({ session }) => session?.seat === 'broker:booth-1');
    await expect(teacher.call('takeSeat', { seat: 'dmm:post-1' })).rejects.toThrow('not a seat that the model holds');
    await teacher.call('removeTrainee', { id: 2 });
    await teacher.call('takeSeat', { seat: 'dmm:post-1' });
    const action = { do: 'freeze', symbol: grid[1]!.symbols[0]! } as const;
    expect(await teacher.call('act', { action })).toHaveProperty('refusal');
    await teacher.call('takeSeat', { seat: null });
    const [di] = await enrol('Di');
    expect(di.trainee.you).toMatchObject({ seat: 'dmm:post-1', symbols: grid[1]?.symbols });
  });

  it("runs a DMM's algorithm in that DMM's symbols alone", async () => {
    const home = scratchHome();
    const source = join(home, 'two.yaml');
    const symbols = '[{ symbol: AAA, priorClose: 10 }, { symbol: BBB, priorClose: 10 }]';
    writeFileSync(source, `format: 1\nstart: "15:59:55"\nsymbols: ${symbols}\nscript: []\n`);
    const { teacher, enrol } = await school({ format: 'floor', source }, home);
    const [ada, ben, cy] = await enrol('Ada', 'Ben', 'Cy');
    await teacher.call('classControl', { paused: false });
    await expect(ben.call('seatAlgorithm', { on: true })).rejects.toThrow('Only a DMM');
    await ada.call('seatAlgorithm', { on: true });
    await teacher.call('classControl', { speed: 20 });
    await cy.until(({ session }) => session && session.now > session.close + 2000);
    expect(cy.session.panel.map(({ symbol, phase }) => `${symbol} ${phase}`)).toEqual(['BBB closing', 'AAA closed']);
    expect([ada.session.algorithm, cy.session.algorithm]).toEqual([true, false]);
  });

  it('has the model close a plain scenario that nobody joins, and keeps a gateway its seat', async () => {
    const home = scratchHome();
    const source = join(home, 'plain.yaml');
    writeFileSync(source, 'format: 1\nstart: "15:59:58"\nsymbols: [{ symbol: XYZ, priorClose: 10 }]\nscript: []\n');
    const { teacher, hosted } = await school({ format: 'floor', source, reserved: ['book:FIRM1'] }, home);
    const seats: string[][] = [];
    hosted.classroom.onFloor(({ simulation }) => seats.push(simulation.seatNames));
    expect(teacher.instructor).toMatchObject({
      stage: 'lobby',
      isDrill: false,
      grid: [{ presence: 'model' }, { presence: 'gateway' }],
    });
    await teacher.call('classControl', { paused: false, speed: 100 });
    await teacher.until(() => teacher.instructor.stage === 'over');
    expect(teacher.instructor.grid[0]).toMatchObject({ finished: true, score: null });
    await teacher.call('goAgain', { seed: 'same' });
    expect(seats).toEqual(Array(2).fill(['dmm', 'book:FIRM1']));
  });
});
