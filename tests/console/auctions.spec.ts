import { expect, test } from '../testing/fixture.ts';
import * as desk from './desk.ts';
import { inspect } from './inspect.ts';

const { alerts, answer, approve, button, clock, confirm, field, form, press, region, scenario, send, sit, skipTo } =
  desk;

test('a gap open, with an indication and a freeze', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('open'));
  await press(page, 'i');
  await field(page, 'Low').fill('22.00');
  await field(page, 'High').fill('23.00');
  await field(page, 'Reason').fill('Takeover bid');
  await inspect(page, 'indication');
  await page.keyboard.press('Enter');
  await expect(alerts(page)).toContainText('22.00 to 23.00');

  await skipTo(page, '09:30:00');
  await press(page, 'f');
  await expect(alerts(page)).toContainText('Pre-Auction Freeze');
  await field(page, 'Auction Price').fill('22.55');
  await expect(field(page, 'Auction Liquidity')).toHaveValue('2,000');
  await inspect(page, 'open');
  await field(page, 'Auction Liquidity').fill('1,900');
  await expect(form(page, 'Approval').getByRole('status')).toContainText('7.35A(g)');
  await field(page, 'Auction Liquidity').fill('2,000');
  await approve(page, 'Open GAP at $22.55?');
  await expect(region(page, 'Symbol')).toContainText('Trading');
  await expect(region(page, 'Your account')).toContainText('short 2,000');
  await expect(field(page, 'Limit price'), 'the ticket has left the prior close').toHaveValue('22.40');
  await press(page, '3');
  await expect(page.getByText('no duty has been breached')).toBeVisible();
});

test('a reopening after news', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('halt'));
  await expect(alerts(page)).toContainText('Halted for news');
  await field(page, 'Auction Price').fill('50.50');
  await expect(button(page, 'Approve 1,000 at $50.50')).toBeEnabled();
  await inspect(page, 'reopening');
  await approve(page, 'Reopen NEWS at $50.50?');
  await expect(region(page, 'Your account')).toContainText('short 700');
  await page.getByRole('tab', { name: 'Result' }).click();
  await expect(region(page, 'Result')).toContainText('NEWS reopened at $50.50');
});

test('a hand-over does what its outlook said, inside the collars', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('halt'));
  const outlook = region(page, 'If the Exchange ran it');
  for (const text of ['300 at 52.50', '47.50 to 52.50', 'buy 700']) await expect(outlook).toContainText(text);
  await press(page, 'h');
  await expect(page.getByRole('dialog')).toContainText('300 at 52.50');
  await inspect(page, 'hand-over');
  await confirm(page, 'Hand NEWS to the Exchange?');
  await page.getByRole('tab', { name: 'Result' }).click();
  await expect(region(page, 'Result')).toContainText('NEWS reopened at $52.50');
  await expect(region(page, 'Result')).toContainText('Run by the Exchange');
  await expect(region(page, 'Your account')).toContainText('flat');
});

test('after a market-wide halt, every symbol goes to the Exchange only from 15:30', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('market-wide'));
  await button(page, 'Hand over all symbols').click();
  await expect(answer(page)).toContainText('7.35C(a)(4)');
  await inspect(page, 'market-wide');
  await button(page, '10×').click();
  await button(page, 'Resume').click();
  await expect(clock(page)).toHaveText(/^15:3/);
  await button(page, 'Pause').click();
  await button(page, 'Hand over all symbols').click();
  await confirm(page, 'Hand every halted symbol to the Exchange?');
  await expect(page.getByRole('table', { name: 'Symbols' }).getByText('Trading')).toHaveCount(2);
});

test('oral interest and a solicitation bring a hard close home', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('solicit'));
  await skipTo(page, '16:00:00');
  await expect(region(page, 'Last published')).toContainText('Regulatory Imbalance Buy 100,000');
  await sit(page, 'Floor broker');
  await expect(page.getByRole('tab', { name: 'Auction ladder' })).toBeHidden();
  await page.getByRole('combobox', { name: 'Type' }).selectOption('oral');
  await send(page, 'Sell', { Shares: '9,000', 'Limit price': '10.10' });
  await expect(region(page, 'Your orders')).toContainText('Sell 9,000 at 10.10');
  await inspect(page, 'floor-broker');

  await sit(page, 'DMM');
  await expect(alerts(page)).toContainText('A Floor broker would sell 9,000 at 10.10');
  await button(page, 'Accept').click();
  await expect(alerts(page)).not.toContainText('Floor broker');
  await press(page, 'r');
  await field(page, 'Reason').fill('No clearing price');
  await page.keyboard.press('Enter');
  await expect(alerts(page)).toContainText('Wanted: sell orders at 10.00 or higher');
  await inspect(page, 'solicitation');

  await sit(page, 'Floor broker');
  await send(page, 'Buy', { Shares: '90,000', 'Limit price': '10.20' });
  await expect(answer(page)).toContainText('7.35B(j)(2)');
  await send(page, 'Sell', { Shares: '90,000' });
  await expect(region(page, 'Your orders')).toContainText('Sell 90,000 at 10.20');
  await sit(page, 'DMM');
  await press(page, 'p');
  await expect(page.getByText('10.00 to 10.20')).toBeVisible();
  await field(page, 'Auction Price').fill('10.20');
  await approve(page, 'Close HARD at $10.20?');
  await expect(region(page, 'Result')).toContainText('100,000');
  await expect(region(page, 'Your account')).toContainText('flat');
});

test('the algorithm closes what it may, and the rest queue with the most urgent first', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('panel'));
  const rows = page.getByRole('table', { name: 'Symbols' }).getByRole('row');
  const algorithm = page.getByRole('switch', { name: 'Algorithm' });
  if (!(await algorithm.isChecked())) await algorithm.click();
  await expect(algorithm).toBeChecked();
  await skipTo(page, '16:00:00');
  await press(page, 'p');
  await expect(rows).toHaveText([/Symbol/, /HUGE.*Close due/, /BIG.*Close due/, /EASY.*Closed 30.00/]);
  await press(page, 'p');
  await rows.nth(1).click();
  await expect(region(page, 'Symbol')).toContainText('HUGE');
  await press(page, 'm');
  await expect(button(page, 'Approve 1,250,000 at $249.90')).toBeEnabled();
  await inspect(page, 'panel');
  await approve(page, 'Close HUGE at $249.90?');
  await button(page, 'Go to BIG').click();
  await field(page, 'Auction Price').fill('80.05');
  await approve(page, 'Close BIG at $80.05?');
  await expect(region(page, 'Session complete')).toBeVisible();
});
