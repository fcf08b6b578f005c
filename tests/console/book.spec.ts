import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test } from '../testing/fixture.ts';
import { alerts, answer, button, confirm, field, form, press, region, scenario, send, sit } from './desk.ts';
import { inspect } from './inspect.ts';

const types = (page: Page) =>
  page
    .getByRole('combobox', { name: 'Type' })
    .getByRole('option')
    .evaluateAll((options) => options.map((option) => (option as HTMLOptionElement).value));

async function aggress(page: Page) {
  await press(page, 'o');
  await send(page, 'Buy', { Shares: '6,000', 'Limit price': '40.03' });
  await expect(page.getByRole('dialog')).toContainText('Aggressing Transaction');
}

test('quoting from the depth ladder by click and key, and why a fill came', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('book'));
  await button(page, /^Bid at 39.98/).click();
  await expect(region(page, 'Symbol')).toContainText('39.98 × 40.03');
  await press(page, 'ArrowUp', 'ArrowDown', 's');
  await expect(region(page, 'Symbol')).toContainText('39.98 × 40.02');
  await press(page, 'x');
  await expect(region(page, 'Symbol')).toContainText('39.98 × 40.03');

  await press(page, '2', 'p');
  await expect(page.getByRole('list', { name: 'Your fills' })).toContainText(/Bought 100 at 39.98.*Setter/i);
  await press(page, 'p');
  await expect(page.getByRole('table', { name: 'Time and sales' })).toContainText('39.98');
  await press(page, 'q');
  await field(page, 'Bid price').fill('39.99');
  await field(page, 'Offer price').fill('40.01');
  await page.keyboard.press('Enter');
  await expect(region(page, 'Symbol')).toContainText('39.99 × 40.01');
  await inspect(page, 'depth');
  await button(page, 'Pull').click();
  await expect(region(page, 'Symbol')).toContainText('39.97 × 40.03');
});

test('an Aggressing Transaction is warned of, and its re-entry counts down until it is met', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('book'));
  await aggress(page);
  await inspect(page, 'warning');
  await confirm(page, 'Send it anyway?');
  await expect(alerts(page)).toContainText(/Offer 6,000 BOOK at 40.13 or lower.*0:30/);
  await inspect(page, 're-entry');
  await button(page, 'Re-enter').click();
  await expect(alerts(page)).not.toContainText('Re-entry owed');
});

test('a re-entry that is missed becomes a finding', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('book'));
  await aggress(page);
  await confirm(page, 'Send it anyway?');
  await press(page, '3');
  await button(page, '60×').click();
  await button(page, 'Resume').click();
  await expect(page.getByRole('list', { name: 'Findings' })).toContainText('104(d)(2)(A)');
  await button(page, 'Pause').click();
  await inspect(page, 'findings');
});

test('the ticket offers each seat its own types, and says what is wrong before sending', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('book'));
  await press(page, 'o');
  expect(await types(page)).not.toContain('moc');
  await field(page, 'Shares').fill('1.5');
  await expect(form(page, 'Order')).toContainText('whole shares');
  await field(page, 'Shares').fill('100');
  await field(page, 'Limit price').fill('39.985');
  await expect(button(page, /^Buy 100 BOOK/)).toBeDisabled();
  await sit(page, 'Floor broker');
  expect(await types(page)).toEqual(expect.arrayContaining(['moc', 'peg', 'closing-d', 'oral']));
  await send(page, 'Buy', { Shares: '1,000', 'Limit price': '39.96', 'Display size': '200' });
  await expect(answer(page)).toContainText('Sent: Buy 1,000 BOOK at 39.96');
  await expect(region(page, 'Your orders')).toContainText('200 shown');
  await sit(page, 'DMM');
  await expect(region(page, 'Your orders')).toContainText('You have none');
});

test('a term gives its meaning on focus or hover, and the theme outlasts a reload', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('book'));
  await press(page, 't');
  await button(page, 'NBBO').focus();
  await expect(page.getByRole('tooltip')).toContainText('National Best Bid and Offer');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toBeHidden();
  await button(page, 'Position').hover();
  await expect(page.getByRole('tooltip')).toContainText('Shares bought less shares sold');
  await page.reload();
  await expect(button(page, 'Dark theme')).toBeVisible();
  await expect(region(page, 'Symbol')).toContainText('BOOK');
});

test('a broken file gets a sentence, and the home screen stays', async ({ bellpost }) => {
  const file = join(bellpost.home, 'broken.yaml');
  writeFileSync(file, 'symbols:\n  - { symbol: XYZ, priorClos: 10 }\n');
  const page = await bellpost.launch();
  await page.locator('input[type=file]').setInputFiles(file);
  await expect(page.getByRole('alert')).toContainText(/broken\.yaml.*line 2/);
  await inspect(page, 'not-opened');
  await button(page, 'Dismiss').click();
  await expect(page.getByRole('alert')).toBeHidden();
  await expect(button(page, 'Start the guided close')).toBeVisible();
});
