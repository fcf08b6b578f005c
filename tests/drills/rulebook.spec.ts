import { approve, button, field, press, region, skipTo } from '../console/desk.ts';
import { inspect } from '../console/inspect.ts';
import { expect, test } from '../testing/fixture.ts';

const rulebook = (page) => page.getByRole('dialog', { name: 'Rulebook' });

test('a paragraph is found by keyboard, and leads to its drill, where a citation leads back', async ({ bellpost }) => {
  const page = await bellpost.launch();
  await expect(button(page, 'Rulebook')).toBeVisible();
  await page.keyboard.press('/');
  await page.keyboard.type('no such words');
  await expect(rulebook(page)).toContainText('No paragraph has all of those words');
  await inspect(page, 'rulebook-empty');
  await page.keyboard.press('Control+a');
  await page.keyboard.type('7.35bg');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  const band = page.getByRole('article', { name: 'Rule 7.35B(g)(2)' });
  await expect(band).toContainText('from the last-published reference price');
  await expect(band).toContainText('Printed in one of the five filings');
  await inspect(page, 'rulebook');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');

  await expect(page.getByRole('dialog', { name: 'The band' })).toBeVisible();
  await page.keyboard.press('Escape');
  await skipTo(page, '16:00:00');
  await press(page, 'm');
  await page.getByRole('list', { name: 'Rule checks' }).getByRole('link', { name: '7.35B(g)(2)' }).click();
  await expect(band).toContainText('Taught in the drill “The band”');
  await page.keyboard.press('Escape');
  await expect(rulebook(page)).toBeHidden();

  const reference = page.getByRole('article', { name: 'Rule 7.35(a)(11)' });
  await button(page, 'Reference').first().focus();
  await page.getByRole('tooltip').getByRole('link').click();
  await expect(reference).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toBeVisible();
  await page.keyboard.press('/');
  await expect(reference).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(rulebook(page)).toBeHidden();

  // Over a confirmation, a Y is a letter of the search and approves nothing.
  await page.keyboard.press('Control+Enter');
  const confirmation = page.getByRole('dialog', { name: /^Close BAND at/ });
  await expect(confirmation).toBeVisible();
  await page.keyboard.press('/');
  await expect(page.getByRole('option', { name: /^7\.35B\(g\)\(1\) cited here/ })).toBeVisible();
  await page.keyboard.type('yielding');
  await expect(page.getByRole('combobox', { name: 'Search the rulebook' })).toHaveValue('yielding');
  await page.keyboard.press('Tab');
  await page.keyboard.press('y');
  await page.keyboard.press('Escape');
  await expect(rulebook(page)).toBeHidden();
  await expect(confirmation).toBeVisible();
  await expect(region(page, 'Drill')).toContainText('0 of 2 objectives met');
});

test('a whole day is played by skips, and its debrief shows the morning after', async ({ bellpost }) => {
  const page = await bellpost.launch();
  await page.setViewportSize({ width: 1366, height: 700 });
  await button(page, 'Drills').click();
  await button(page, /A whole day/).click();
  await field(page, 'Seed').fill('3');
  await page.keyboard.press('Enter');
  await expect(region(page, 'Drill')).toContainText('0 of 5 objectives met');
  const run = async (symbol, verb, ...keys) => {
    const row = page.getByRole('region', { name: /^Panel/ }).getByRole('row', { name: symbol });
    await row.click();
    await expect(page.getByRole('heading', { name: symbol, exact: true })).toBeVisible();
    await press(page, 'm', ...keys);
    await approve(page, new RegExp(`^${verb} ${symbol} at`));
    // The panel sorts itself again as the auction's result arrives.
    await expect(row).not.toContainText('due');
  };
  await skipTo(page, '09:30:00');
  for (const symbol of ['MAIN', 'NOVA', 'OPAL']) await run(symbol, 'Open');
  await skipTo(page, '09:36:49');
  await skipTo(page, '09:41:49');
  await run('NOVA', 'Reopen');
  await skipTo(page, '10:00:00');
  for (const symbol of ['MAIN', 'NOVA']) await run(symbol, 'Close');
  // A tick nearer the reference than the suggestion, the DMM must buy.
  await run('OPAL', 'Close', 'ArrowUp');
  await inspect(page, 'whole-day');
  await press(page, 'g');
  const morning = region(page, 'The morning after');
  await expect(morning.getByRole('row').nth(1)).toContainText(/−\$[\d,]+.*\+\$[\d,]+/);
  await morning.scrollIntoViewIfNeeded();
  await inspect(page, 'morning-after');
  await page.keyboard.press('/');
  await page.keyboard.type('unpaired');
  await inspect(page, 'rulebook-laptop');
});
