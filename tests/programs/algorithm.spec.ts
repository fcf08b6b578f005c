import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../testing/fixture.ts';
import { THIN_BOOK, writeScenario } from '../testing/scenarios.ts';
import { inspect } from '../console/inspect.ts';

const symbols = ['XYZ', 'BIG'].map((symbol) => ({
  symbol,
  priorClose: 10,
  quotingDuty: false,
  maxElectronicQty: 5000,
}));
const script = [
  ...THIN_BOOK.script.map((step) => ({ ...step, symbol: 'XYZ', at: '15:59:57' })),
  { symbol: 'BIG', id: 'B2', side: 'buy', qty: 9000, type: 'loc', price: 10.04 },
  { symbol: 'BIG', id: 'S2', side: 'sell', qty: 8000, type: 'moc' },
];
const PANEL = { ...THIN_BOOK, symbols, script, settings: { freezeBeforeClose: 2, errorCancelsBeforeClose: 1 } };

async function choose(page, home, name, body) {
  writeFileSync(join(home, name), `export default () => (turn) => { ${body} };`);
  await page.getByRole('button', { name: /^Choose the algorithm/ }).click();
  await page.getByLabel(/^Path of a JavaScript/).fill(join(home, name));
  await page.keyboard.press('Enter');
}

test('a program runs what is within the electronic limits, and leaves the rest @desktop', async ({ bellpost }) => {
  const page = await bellpost.launch(writeScenario(bellpost.home, PANEL));
  await choose(page, bellpost.home, 'broken.mjs', '(');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('broken.mjs failed before its first turn');
  await inspect(page, 'choose-algorithm');
  await page.keyboard.press('Escape');
  await choose(
    page,
    bellpost.home,
    'mine.mjs',
    `return Object.entries(turn.symbols).flatMap(([symbol, { auction }]) =>
       auction ? [{ do: 'auction', symbol, price: auction.prices[2].price, ...auction.prices[2].least }] : []);`,
  );
  await expect(page.getByRole('switch', { name: 'Algorithm' })).toBeChecked();
  await page.getByRole('button', { name: 'Resume' }).click();
  await expect(page.getByRole('region', { name: 'Panel · 1 due' })).toContainText('10.02');
  await page
    .getByRole('region', { name: /^Panel/ })
    .getByText('XYZ')
    .click();
  await expect(page.getByText('mine.mjs: Closed at 10.02 on 1,000 shares')).toBeVisible();
  await inspect(page, 'algorithm-tape');
});

test('a program that hangs holds the clock and not the window, then fails by name', async ({ bellpost }) => {
  const page = await bellpost.launch(writeScenario(bellpost.home, PANEL));
  await choose(page, bellpost.home, 'slow.mjs', `while (turn.at === '15:59:58'); return [];`);
  await expect(page.getByRole('switch', { name: 'Algorithm' })).toBeChecked();
  await page.getByRole('button', { name: 'Resume' }).click();
  await expect(page.getByRole('banner')).toContainText('15:59:58');
  await page
    .getByRole('region', { name: /^Panel/ })
    .getByText('BIG')
    .click();
  await expect(page.getByRole('heading', { name: 'BIG' })).toBeVisible();
  await expect(page.getByText('slow.mjs failed in its turn at 15:59:58: it gave no answer in 5 s.')).toBeVisible();
  await expect(page.getByRole('switch', { name: 'Algorithm' })).not.toBeChecked();
  await expect(page.getByRole('banner')).toContainText('15:59:58');
});
