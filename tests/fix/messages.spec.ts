import type { Page } from '@playwright/test';
import { approve, button, clock, field, region } from '../console/desk.ts';
import { inspect } from '../console/inspect.ts';
import { expect, test as base } from '../testing/fixture.ts';
import { fixHost, QUIET } from './floor.ts';
import { WHY_SKIPPED } from './quickfix.ts';

const CLOSING = { ...QUIET, symbols: QUIET.symbols.slice(0, 1), script: [] };
const SEATS = ['--fix-seat', 'FIRM1=book', '--fix-seat', 'BOOTH=broker:Ames'];

const test = base.extend<{ floor: Awaited<ReturnType<typeof fixHost>>; visit(address: string): Promise<Page> }>({
  floor: async ({ bellpost }, use, info) => {
    info.skip(WHY_SKIPPED !== null, WHY_SKIPPED ?? '');
    const stops = [];
    await use(await fixHost(bellpost.home, stops, SEATS, CLOSING));
    await Promise.all(stops.map((stop) => stop()));
  },
  visit: async ({ chromium }, use) => {
    const pages: Page[] = [];
    const errors: string[] = [];
    await use(async (address) => {
      const page = await chromium!.newPage({ viewport: { width: 1366, height: 700 } });
      pages.push(page.on('pageerror', (error) => errors.push(error.message)));
      await page.goto(address);
      return page;
    });
    await Promise.all(pages.map((page) => page.close()));
    expect(errors).toEqual([]);
  },
});

const rows = (page: Page) => page.getByRole('table', { name: 'FIX messages' }).locator('tbody tr[aria-rowindex]');

test('the messages are decoded, filtered and held, and show no password @browser', async ({ floor, visit }) => {
  const page = await visit(floor.instructor);
  const frames: string[] = [];
  page.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => frames.push(String(payload))));
  await page.reload();
  await button(page, 'FIX').click();
  await expect(page.getByText('No message yet.')).toBeVisible();
  await expect(button(page, 'FIX: nobody connected')).toBeVisible();

  const [firm, booth] = await Promise.all([floor.logOn('FIRM1'), floor.logOn('BOOTH')]);
  await expect(button(page, 'FIX: FIRM1, BOOTH')).toBeVisible();
  await firm.request('35=D 11=B1 54=1 38=1000 40=2 44=10');
  await booth.request('35=D 11=S1 54=2 38=400 40=1 116=B1 9448=77 9451=P1');
  await firm.request('35=D 11=B2 54=1 38=5000 40=2 44=10.005 59=7');
  await firm.request('35=D 11=<b>B3</b> 54=1 38=100 40=1');
  await expect(rows(page).nth(1)).toContainText('<b>B3</b> · Buy 100 XYZ Market');
  await expect(rows(page).filter({ hasText: 'Partly filled' })).toContainText('400 at 10.00 · B1 · Open: 600');

  await page.getByRole('group', { name: 'FIX messages' }).focus();
  for (let steps = 0; steps < 3; steps++) await page.keyboard.press('ArrowDown');
  const fields = region(page, 'Fields').getByRole('row');
  await expect(fields.filter({ hasText: 'TimeInForce' })).toHaveText('59TimeInForce7 At the close');
  await expect(fields.filter({ hasText: 'BellpostExplanation' })).toContainText('$10.005 is off the tick');
  await firm.request('35=F 11=C1 41=B1 54=1');
  await expect(region(page, 'Sessions')).toContainText('Next in 6');
  await expect(rows(page).first()).toContainText('B3');
  await inspect(page, 'fix-messages');
  await button(page, 'Follow').click();
  await expect(rows(page).first()).toContainText('Cancelled · C1 for B1');

  await button(page, 'Rejections').click();
  await expect(rows(page)).toHaveText([/B3/, /B2/]);
  await button(page, 'All').click();
  await page.getByLabel('Session', { exact: true }).selectOption('BOOTH');
  await page.getByRole('searchbox').fill('554=');
  await expect(rows(page)).toHaveText([/BOOTH→ In1Logon/]);
  await rows(page).click();
  await expect(fields.filter({ hasText: 'Password' })).toHaveText('554Password********');
  expect(frames.join()).toContain('********');
  for (const name of ['FIRM1', 'BOOTH']) expect(frames.join()).not.toContain(floor.passwordOf(name));

  await booth.kill();
  await expect(region(page, 'Sessions').getByRole('listitem').last()).toContainText('Not connected');
});

test('a person is the DMM, sees who is connected, and closes on their orders @browser', async ({ floor, visit }) => {
  const [instructor, dmm] = await Promise.all([visit(floor.instructor), visit(floor.join)]);
  await dmm.getByLabel('Your name').fill('Ada');
  await button(dmm, 'Join').click();
  const firm = await floor.logOn('FIRM1');
  await firm.request('35=D 11=B1 54=1 38=1000 40=2 44=10.04 59=7');
  await firm.request('35=D 11=S1 54=2 38=300 40=1 59=7');
  await button(instructor, 'Start').click();
  await button(instructor, 'Pause').click();
  await expect(clock(dmm)).toBeVisible();

  await button(dmm, 'FIX: FIRM1').click();
  await expect(dmm.getByRole('dialog')).toContainText('FIRM1ConnectedBOOTHNot connected');
  await expect(dmm.getByRole('dialog')).not.toContainText('B1');
  await inspect(dmm, 'fix-connected');
  await dmm.keyboard.press('Escape');

  for (let now = ''; now < '16'; now = await clock(dmm).innerText()) {
    await button(instructor, /^Skip/).click();
    await expect(clock(dmm)).not.toHaveText(now || /^15:40/);
  }
  await expect(field(dmm, 'Auction Price')).toHaveValue('10.00');
  await inspect(dmm, 'fix-dmm');
  await approve(dmm, /^Close /);
  expect(await firm.receive('11=B1 150=2')).toMatchObject({ 31: '10.00', 32: '1000', 9730: 'C' });

  await button(instructor, 'FIX: FIRM1').click();
  await expect(rows(instructor).filter({ hasText: 'Filled' })).toHaveCount(2);
  await inspect(instructor, 'fix-dialog');
});
