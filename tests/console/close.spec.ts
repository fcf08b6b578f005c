import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from '../testing/fixture.ts';
import { ROOT } from '../testing/program.ts';
import {
  answer,
  approve,
  button,
  clock,
  confirm,
  dropFile,
  field,
  form,
  press,
  region,
  scenario,
  send,
  skipTo,
} from './desk.ts';
import { inspect } from './inspect.ts';

const CAPTURE = join(ROOT, '..', 'shared', 'market-data', 'nyse-imbalances-2017-09-07.pcap');

/** The events of one kind in the only session of a data folder, read with plain SQL. */
function logged(home: string, event: string) {
  const folder = join(home, 'sessions');
  const file = readdirSync(folder).find((name) => name.endsWith('.bellpost'))!;
  const db = new Database(join(folder, file), { readonly: true });
  const rows = db.prepare('SELECT detail FROM events WHERE event = ?').pluck().all(event) as string[];
  db.close();
  return rows.map((row) => JSON.parse(row));
}

test(
  'a Closing D Order, an illegal price, a legal close, and the session after a crash',
  { tag: '@desktop' },
  async ({ bellpost }) => {
    let page = await bellpost.launch(scenario('close'));
    await skipTo(page, '15:55:00');
    await press(page, 'd');
    await send(page, 'Sell', { Shares: '200', 'Limit price': '10.10', Discretion: '10.01' });
    await expect(region(page, 'Your orders')).toContainText('Sell 200 at 10.10');
    await inspect(page, 'closing-d');

    await skipTo(page, '16:00:00');
    await field(page, 'Auction Price').fill('10.05');
    await expect(form(page, 'Approval').getByRole('status')).toContainText('7.35B(g)(2)');
    await expect(button(page, /^Approve/)).toBeDisabled();
    await page.keyboard.press('Control+Enter');
    await expect(answer(page)).toContainText('7.35B(g)(2)');
    await expect(page.getByRole('dialog')).toBeHidden();
    await inspect(page, 'illegal-price');

    await field(page, 'Auction Price').fill('10.02');
    await expect(field(page, 'Auction Liquidity')).toHaveValue('500');
    await expect(button(page, 'Approve 1,000 at $10.02')).toBeEnabled();
    await expect(page.getByRole('row', { name: /Your Auction Liquidity/ })).toContainText('500');
    await page.keyboard.press('Control+Enter');
    await expect(page.getByRole('dialog')).toContainText('flat → short 700');
    await inspect(page, 'confirm');
    await confirm(page, 'Close XYZ at $10.02?');
    await expect(region(page, 'Result')).toContainText('XYZ closed at $10.02');
    await inspect(page, 'result');

    page = await bellpost.restart();
    await expect(region(page, 'Recent sessions')).toContainText('XYZ closed at $10.02');
    await inspect(page, 'home-recent');
    expect(logged(bellpost.home, 'refused')).toMatchObject([{ rule: '7.35B(g)(2)' }]);
    expect(logged(bellpost.home, 'auction')).toMatchObject([{ volume: 1000, dmmSold: 500 }]);
    await page.getByRole('button', { name: /A thin close/ }).click();
    await expect(region(page, 'Result')).toContainText('XYZ closed at $10.02');
    await expect(region(page, 'Your account')).toContainText('short 700');
  },
);

test('a Closing D Order can be changed and cancelled until it is locked', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('close'));
  const orders = region(page, 'Your orders');
  await press(page, 'd');
  await send(page, 'Sell', { Shares: '400', 'Limit price': '10.10', Discretion: '10.03' });
  await button(page, 'Change').click();
  await page.getByRole('dialog').getByRole('textbox', { name: 'Discretion' }).fill('10.02');
  await inspect(page, 'change-order');
  await page.keyboard.press('Enter');
  await expect(orders).toContainText('discretion 10.02');
  await button(page, 'Cancel').click();
  await expect(orders).toContainText('cancelled');

  await send(page, 'Sell', { Shares: '100' });
  await expect(orders).toContainText('Sell 100 at 10.10');
  await skipTo(page, '15:59:50');
  await button(page, 'Cancel').click();
  await expect(answer(page)).toContainText('7.35B(f)');
  await expect(orders).toContainText('Sell 100 at 10.10');
});

test('the guided first close, by keyboard', async ({ bellpost }) => {
  const page = await bellpost.launch();
  await expect(button(page, 'Start the guided close')).toBeVisible();
  await inspect(page, 'home');
  await button(page, 'Start the guided close').press('Enter');
  await expect(region(page, 'Guide')).toContainText('You are the Designated Market Maker');
  await inspect(page, 'first-screen');
  await press(page, '?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Skip to the next cut-off');
  await inspect(page, 'keys');
  await page.keyboard.press('Escape');

  await skipTo(page, '16:00:00');
  await press(page, 'm');
  // The market differs with each seed, so the price is read from the screen.
  const price = await field(page, 'Auction Price').inputValue();
  await press(page, 'ArrowDown');
  await expect(field(page, 'Auction Price')).not.toHaveValue(price);
  await inspect(page, 'console');
  await press(page, 'ArrowUp');
  await expect(button(page, /^Approve [\d,]+ at/)).toBeEnabled();
  await approve(page, `Close DEMO at $${price}?`);
  await expect(region(page, 'Result')).toContainText(`DEMO closed at $${price}`);
});

test('under nyse-american there are no D Orders, and the Exchange closes', async ({ bellpost }) => {
  const file = join(bellpost.home, 'american.yaml');
  writeFileSync(file, `rulebook: nyse-american\n${readFileSync(scenario('close'), 'utf8')}`);
  const page = await bellpost.launch(file);
  await skipTo(page, '16:00:00');
  await expect(page.getByRole('tab', { name: 'Closing D' })).toBeHidden();
  await expect(button(page, /^Approve/)).toBeDisabled();
  await inspect(page, 'american');
  await press(page, 'h');
  await confirm(page, 'Hand XYZ to the Exchange?');
  await expect(region(page, 'Result')).toContainText('XYZ closed at $10.04');
});

test('a scenario that is dropped on the window starts', { tag: '@desktop' }, async ({ bellpost }) => {
  const page = await bellpost.launch();
  await expect(button(page, 'Open a file…')).toBeVisible();
  await dropFile(page, scenario('close'));
  await expect(page.getByRole('heading', { name: 'A thin close' })).toBeVisible();
});

test("XOM's close, from NYSE's own capture", async ({ bellpost }) => {
  test.skip(!existsSync(CAPTURE), 'The capture is not here.');
  const page = await bellpost.launch();
  await page.locator('input[type=file]').setInputFiles(CAPTURE);
  await expect(page.getByText('holds 217 symbols')).toBeVisible();
  await expect(page.getByRole('searchbox')).toBeFocused();
  await inspect(page, 'capture');
  await page.getByRole('searchbox').fill('xom');
  await page.keyboard.press('Enter');
  await button(page, 'Start with 1 symbol').click();
  await expect(clock(page)).toBeVisible();
  await expect(region(page, 'Note')).toContainText(/rebuilt/i);

  await skipTo(page, '16:00:00');
  // NYSE's last message, with its reference of 79.015 rounded to the tick.
  await expect(region(page, 'Last published')).toContainText(
    'Total ImbalanceBuy 66,500Paired706,900Reference79.02Book clearing79.04',
  );
  await press(page, 'm');
  await expect(button(page, /^Approve [\d,]+ at/)).toBeEnabled();
  await inspect(page, 'xom');
  await approve(page, /^Close XOM at/);
  await expect(region(page, 'Result')).toContainText('XOM closed at');
  await bellpost.restart();
  expect(logged(bellpost.home, 'auction')).toMatchObject([{ kind: 'close', by: 'dmm' }]);
});
