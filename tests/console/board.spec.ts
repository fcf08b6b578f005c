import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test } from '../testing/fixture.ts';
import { writeScenario } from '../testing/scenarios.ts';
import { button, field, press, scenario, sit, skipTo } from './desk.ts';
import { inspect } from './inspect.ts';

const table = (page: Page, name: string) => page.getByRole('table', { name, exact: true });
const rows = (page: Page, name: string) => table(page, name).locator('tbody tr[aria-rowindex]');
const current = (page: Page) => table(page, 'Board').locator('[aria-current]');

test('a panel is sorted on the board, and closed from it one symbol after another', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('panel'));
  await skipTo(page, '16:00:00');
  await press(page, '4');
  await expect(rows(page, 'Board')).toHaveText([/^HUGE.*S 1,250,000.*249.90–250.00.*Close due/, /^BIG/, /^EASY/]);
  await inspect(page, 'board');
  await button(page, 'Symbol').press('Enter');
  await expect(rows(page, 'Board')).toHaveText([/^BIG/, /^EASY/, /^HUGE/]);

  await sit(page, 'Floor broker');
  await expect(table(page, 'Board').getByRole('columnheader')).toHaveText([
    /Symbol/,
    'Phase',
    'Last',
    'Imbalance',
    'Trend',
    'Unpaired',
    'Position',
    'Due',
  ]);
  await sit(page, 'DMM');
  await page.getByRole('cell', { name: 'EASY', exact: true }).click();
  await press(page, 'k');
  await expect(current(page)).toContainText('BIG');
  await expect(page.getByRole('list', { name: 'Rule checks' })).toContainText('Inside the band');
  // With no pause between them, as a practised hand would.
  await press(page, 'm', 'Control+Enter', 'y', 'Control+Enter', 'y', 'Control+Enter');
  await expect(page.getByRole('dialog', { name: 'Close HUGE at $250.00?' })).toContainText(/limit of 50,000/);
  await press(page, 'Escape');
  await expect(rows(page, 'Board')).toHaveText([/^BIGClosed80.05/, /^EASYClosed30.00/, /^HUGE.*Close due/]);
});

test('the panel says how many of 500 symbols are out of sight, and the board draws only those in it', async ({
  bellpost,
}) => {
  const symbols = Array.from({ length: 500 }, (_, index) => ({ symbol: `S${index + 100}`, priorClose: 10 }));
  const page = await bellpost.launch(writeScenario(bellpost.home, { start: '15:45:00', symbols }));
  await expect(page.locator('.panel-foot')).toContainText(/^↓49\d more/);
  await press(page, 'k');
  await expect(page.locator('.panel-foot')).toContainText(/^↑49\d more/);
  await press(page, '4');
  await expect(current(page)).toContainText('S599');
  await expect(current(page)).toBeInViewport();
  expect(await rows(page, 'Board').count()).toBeLessThan(30);
});

test('the blotter filters, cancels and exports @desktop', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('book'));
  await sit(page, 'Floor broker');
  for (const price of ['40.03', '39.90']) {
    await field(page, 'Limit price').fill(price);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('list', { name: 'Your orders' })).toContainText(price);
  }
  await press(page, '5');
  await expect(rows(page, 'All your orders')).toHaveText([/#2Buy10039.90.*Open/, /#1Buy10040.03.*Filled/]);
  await inspect(page, 'blotter');
  await button(page, 'Cancel #2').click();
  await page.getByLabel('Filter by status').selectOption('Cancelled');
  await expect(rows(page, 'All your orders')).toHaveText([/#2.*Cancelled/]);
  await button(page, 'Fills').click();
  await expect(rows(page, 'All your fills')).toHaveText([/#1Buy10040.03/]);
  await inspect(page, 'blotter-fills');

  const path = join(bellpost.home, 'fills.csv');
  // In place of the system's dialog.
  await bellpost.electron?.evaluate(
    ({ session }, path) => void session.defaultSession.on('will-download', (_, item) => item.setSavePath(path)),
    path,
  );
  const download = bellpost.electron ? null : page.waitForEvent('download');
  await button(page, 'Export CSV').click();
  await (await download)?.saveAs(path);
  await expect(() =>
    expect(readFileSync(path, 'utf8')).toMatch(
      /^\uFEFFtime,symbol,order,side,qty,price,value,why,rule\r\n11:00:00,BOOK,#1,buy,100,40.03,4003,/,
    ),
  ).toPass({ timeout: 15_000 });

  await field(page, 'Symbol or order').fill('XYZ');
  await expect(page.getByText('None of your fills pass these filters.')).toBeVisible();
});
