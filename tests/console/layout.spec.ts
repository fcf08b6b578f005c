import type { Page } from '@playwright/test';
import { SEAT_CALLS } from '../../main/host/seat-calls.ts';
import { expect, test } from '../testing/fixture.ts';
import { violations } from './axe.ts';
import { answer, button, clock, confirm, field, press, region, scenario, skipTo } from './desk.ts';
import { inspect } from './inspect.ts';

const divider = (page: Page, name: string) => page.getByRole('separator', { name, exact: true });
const panelWidth = async (page: Page) => Math.round((await divider(page, 'Width of the panel').boundingBox())!.x);
const toggle = (page: Page, name: string) => page.getByRole('switch', { name, exact: true });
const ladder = (page: Page) => page.getByRole('table', { name: 'Auction ladder' });

async function popOut(page: Page, key: string) {
  const opened = page.context().waitForEvent('page');
  await press(page, 'z', key);
  const own = await opened;
  await expect(clock(own)).toBeVisible();
  return own;
}

/** Notes the first pitch of each sound that the page starts. */
async function listen(page: Page) {
  const pitches = await page.evaluateHandle(() => {
    const started: number[] = [];
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (at) {
      started.push(this.frequency.value);
      start.call(this, at);
    };
    return started;
  });
  const FIRST = { 660: 'bell', 392: 'halt', 523: 'due', 1175: 'flip' };
  return async () => [...new Set((await pitches.jsonValue()).flatMap((pitch) => FIRST[pitch] ?? []))];
}

test('panes resize by key and by pointer, are kept across a restart, and can be reset @desktop', async ({
  bellpost,
}) => {
  let page = await bellpost.launch(scenario('panel'));
  const usual = await panelWidth(page);
  await divider(page, 'Width of the panel').press('ArrowRight');
  await expect.poll(() => panelWidth(page)).toBeGreaterThan(usual + 20);
  await page.mouse.move(await panelWidth(page), 500);
  await page.mouse.down();
  await page.mouse.move(400, 500, { steps: 3 });
  await page.mouse.up();
  const chosen = await panelWidth(page);
  expect(Math.abs(chosen - 400)).toBeLessThan(3);
  await press(page, '4', '4');
  await expect.poll(() => panelWidth(page)).toBe(chosen);
  await press(page, 'z');
  await inspect(page, 'layout-and-sounds');
  await toggle(page, 'The bell').uncheck();
  // The host answers in order, so once the clock has moved the choice is saved.
  await page.keyboard.press('Escape');
  await skipTo(page, '15:50:00');

  page = await bellpost.restart(scenario('panel'));
  await expect.poll(() => panelWidth(page)).toBe(chosen);
  await press(page, 'z');
  await expect(toggle(page, 'The bell')).not.toBeChecked();
  await button(page, 'Reset the layout').click();
  await page.keyboard.press('Escape');
  await expect.poll(() => panelWidth(page)).toBe(usual);
});

test('the board, ladders and chart work in windows of their own, and come back @desktop', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('panel'));
  await skipTo(page, '16:00:00');
  const [board, ladders, chart] = [await popOut(page, '6'), await popOut(page, '7'), await popOut(page, '8')];
  await expect(ladder(page)).toBeHidden();
  await expect(chart.locator('canvas')).toHaveCount(2);

  await board.getByRole('cell', { name: 'BIG', exact: true }).click();
  for (const each of [page, ladders, chart])
    await expect(each.getByRole('heading', { name: 'BIG', exact: true })).toBeVisible();
  await ladder(ladders).getByRole('cell', { name: '80.02', exact: true }).click();
  await ladders.keyboard.press('ArrowUp');
  for (const each of [page, board]) await expect(field(each, 'Auction Price')).toHaveValue('80.03');
  await board.getByRole('button', { name: 'Auction Price' }).focus();
  await expect(board.getByRole('tooltip')).toBeVisible();
  await board.keyboard.press('Control+Enter');
  await confirm(board, 'Close BIG at $80.03?');
  await expect(answer(board)).toContainText('BIG closed at $80.03.');
  await expect(ladders.getByRole('heading', { name: 'EASY', exact: true })).toBeVisible();

  for (const theme of ['light', 'dark']) {
    await board.keyboard.press('t');
    for (const each of [board, ladders, chart]) {
      await expect(each.locator('html')).toHaveAttribute('data-theme', theme);
      if (!bellpost.electron) expect(await violations(each, theme === 'light' ? 'all' : 'colour')).toEqual([]);
    }
  }

  // A question that was asked in a window goes with it, unanswered.
  await ladders.keyboard.press('Control+Enter');
  await expect(ladders.getByRole('dialog')).toBeVisible();
  if (!bellpost.electron) await ladders.close({ runBeforeUnload: true });
  else await (await bellpost.electron.browserWindow(ladders)).evaluate((window) => window.close());
  await expect(ladder(page)).toBeVisible();
  await button(page, 'Bring back the chart').click();
  await expect(region(page, 'As published')).toBeVisible();
  await expect.poll(() => chart.isClosed()).toBe(true);
  await page.reload();
  await expect.poll(() => board.isClosed()).toBe(true);
});

test('the bell and a due auction are heard, unless they are switched off', async ({ bellpost }) => {
  for (const [muted, expected] of [
    [null, ['bell', 'due']],
    ['The bell', ['due']],
  ] as const) {
    const page = await bellpost.launch(scenario('close'));
    const heard = await listen(page);
    if (muted) {
      await press(page, 'z');
      await toggle(page, muted).uncheck();
      await page.keyboard.press('Escape');
    }
    await skipTo(page, '15:59:50');
    expect(await heard()).toEqual([]);
    await skipTo(page, '16:00:00');
    expect(await heard()).toEqual(expected);
  }
});

test("with only a seat's calls the desk still works, and the browser keeps its layout @browser", async ({
  bellpost,
}) => {
  const page = await bellpost.launch(scenario('panel'));
  await page.routeWebSocket(/socket$/, (socket) => {
    const host = socket.connectToServer();
    socket.onMessage((text) => {
      const { id, name } = JSON.parse(String(text));
      if (name in SEAT_CALLS) host.send(text);
      else socket.send(JSON.stringify({ id, error: 'Bellpost has no such call.' }));
    });
  });
  await page.reload();
  const usual = await panelWidth(page);
  await divider(page, 'Width of the panel').press('ArrowRight');
  await expect.poll(() => panelWidth(page)).toBeGreaterThan(usual);
  const chosen = await panelWidth(page);
  await press(page, 't', 'z');
  await toggle(page, 'Sounds').uncheck();
  await page.reload();
  await expect.poll(() => panelWidth(page)).toBe(chosen);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect((await popOut(page, '6')).getByRole('cell', { name: 'HUGE', exact: true })).toBeVisible();
  await press(page, '5', 'z');
  await expect(toggle(page, 'A halt')).not.toBeChecked();
  await expect(page.getByText('You have no orders yet.')).toBeVisible();
  await expect(page.locator('.message')).toBeEmpty();
});
