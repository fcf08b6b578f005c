import type { Page } from '@playwright/test';
import { expect, test } from '../testing/fixture.ts';
import { button, confirm, field, form, press, region, scenario, skipTo } from './desk.ts';
import { inspect } from './inspect.ts';

const picture = (page: Page) => page.getByRole('slider', { name: 'Price in the band' });
const limits = (within) => within.getByRole('list', { name: 'Desk limits' });

async function turnTo(page: Page, symbol: string) {
  await page.getByRole('cell', { name: symbol, exact: true }).first().click();
  await expect(page.getByRole('heading', { name: symbol, exact: true })).toBeVisible();
}

test('the price is chosen on the picture, and a close past the limit reaches the supervisor', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('bands'));
  await page.setViewportSize({ width: 1366, height: 700 });
  await skipTo(page, '16:00:00');
  await turnTo(page, 'WIDE');
  const price = field(page, 'Auction Price');
  const row = page.getByRole('table', { name: 'Auction ladder' }).locator('[aria-current] td');
  await expect(row).toHaveText(['88.00', 'REF', '55,300', '43,000', 'S 5,800', 'B 6,500', 'S 6,500', 'S 6,500']);
  await expect(limits(form(page, 'Approval'))).toHaveText(/Position short 6,500 desk limit 4,000/);
  await expect(button(page, 'Approve 55,300 at $88.00')).toHaveClass(/button-caution/);
  await expect(form(page, 'Approval')).toContainText('55,300 shares is over the electronic limit');
  await inspect(page, 'band-wide');

  const { x, y, width, height } = (await picture(page).boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await expect(price).toHaveValue(/^88\.[34]/);
  await page.mouse.move(x, y - 80, { steps: 3 });
  await page.mouse.up();
  await expect(price).toHaveValue('88.80');
  await expect(row.first()).toHaveText('88.80');
  for (const key of ['PageDown', 'PageDown', 'PageDown']) await page.keyboard.press(key);
  await expect(picture(page)).toHaveAttribute(
    'aria-valuetext',
    '$88.60, least sell 600, most sell 4,900, the best price',
  );
  await expect(button(page, /^Approve .* at \$88.60/)).toHaveClass(/button-approve/);
  await expect(limits(page)).toBeHidden();
  await page.keyboard.press('ArrowLeft');
  await expect(picture(page)).toHaveAttribute('aria-valuetext', /^\$88.59, .*past the position limit$/);

  await press(page, 'Home', 'Control+Enter');
  await expect(limits(page.getByRole('dialog'))).toContainText('short 6,500, past the position limit of 4,000');
  await expect(button(page, 'Go past the limit')).toHaveClass(/button-caution/);
  await inspect(page, 'confirm-past-limit');
  await confirm(page, 'Close WIDE at $88.00?');
  await expect(region(page, 'Result')).toContainText('WIDE closed at $88.00');

  await button(page, 'Home').click();
  await button(page, 'Review').click();
  await button(page, 'Bands of every width').click();
  await expect(page.getByRole('list', { name: 'Findings' })).toContainText(/Desk limit.*short 6,500/);
  await inspect(page, 'review-desk-limit');
});

test('a band of thousands of ticks, of one, and with no far end', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('bands'));
  await skipTo(page, '16:00:00');
  for (const [symbol, bottom, top] of [
    ['VAST', '1150.00', /^1200.00$/],
    ['ONE', '0.5012', /^0.5012$/],
    ['OPEN', '10.00', /^10.3/],
  ] as const) {
    await turnTo(page, symbol);
    await press(page, 'Home');
    await expect(field(page, 'Auction Price')).toHaveValue(bottom);
    await press(page, 'End');
    await expect(field(page, 'Auction Price')).toHaveValue(top);
    await expect(button(page, /^Approve/)).toBeEnabled();
    await inspect(page, `band-${symbol.toLowerCase()}`);
  }
  // A key that comes before the next symbol's screen is meant for that screen.
  await press(page, 'k', 'End');
  await expect(field(page, 'Auction Price')).toHaveValue('88.80');
});

test("a ticket's price follows the market until it is typed, and the desk's limits warn", async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('moving'));
  const price = field(page, 'Limit price');
  await press(page, 'o');
  await expect(price).toHaveValue('88.20');
  await price.focus();
  await button(page, 'Skip').dispatchEvent('click');
  await expect(price).toHaveValue('88.32');
  await price.focus();
  await page.keyboard.type('80.32');
  await field(page, 'Shares').fill('5000');
  await skipTo(page, '15:55:00');
  await expect(price).toHaveValue('80.32');
  await expect(limits(form(page, 'Order'))).toContainText(/long 5,000.*9.2% below the market at \$88.40/);
  await inspect(page, 'ticket-past-limit');
  await button(page, 'Follow the market').click();
  await button(page, 'Buy 5,000 MOVE at 88.40').click();
  await confirm(page, 'Send it anyway?');
  await expect(region(page, 'Your orders')).toContainText('Buy 5,000 at 88.40');

  await press(page, 'q');
  await expect(field(page, 'Offer price')).toHaveValue('88.42');
  await field(page, 'Offer size').fill('4100');
  await expect(limits(form(page, 'Quote'))).toContainText('short 4,100');
});
