import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { approve, press, region, scenario, skipTo } from '../console/desk.ts';
import { inspect } from '../console/inspect.ts';
import { type Bellpost, expect, test } from '../testing/fixture.ts';
import { bellpost as run } from '../testing/program.ts';
import { tamper } from '../../main/review/testing/sessions.ts';

const SCENARIO = join(import.meta.dirname, 'marked-close.yaml');

async function keep(folder: string, name: string, ...args: string[]) {
  mkdirSync(folder, { recursive: true });
  const path = join(folder, `${name}.bellpost`);
  expect((await run(['run', ...args, '--log', path], { BELLPOST_HOME: folder })).status).toBe(0);
  return path;
}

async function openInbox(bellpost: Bellpost) {
  const page = await bellpost.launch();
  await page.getByRole('button', { name: 'Review', exact: true }).click();
  return page;
}

/** The system's dialog cannot be driven, so the desktop app is told what was chosen. */
async function saveAs({ electron }: Bellpost, filePath: string) {
  await electron?.evaluate(({ dialog }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
  }, filePath);
}

async function exported(bellpost: Bellpost, page: Page, name: string) {
  const path = join(bellpost.home, name);
  await saveAs(bellpost, path);
  const download = bellpost.electron ? null : page.waitForEvent('download');
  await page.getByRole('group', { name: 'Export' }).getByText(name, { exact: true }).click();
  if (download) await (await download).saveAs(path);
  else await expect(page.getByText(`Saved ${path}.`)).toBeVisible();
  return readFileSync(path, 'utf8');
}

test(
  'from the inbox to a finding, its instant, an explanation, a sign-off and an export',
  { tag: '@desktop' },
  async ({ bellpost }) => {
    const library = join(bellpost.home, 'sessions');
    const path = await keep(library, 'marked', SCENARIO);
    await keep(library, 'first', 'first-close', '--dmm', 'auto');
    const operator = JSON.parse(String(tamper(path, '', "SELECT value FROM meta WHERE key = 'operator'")));
    const page = await openInbox(bellpost);
    const button = (name: string) => page.getByRole('button', { name, exact: true });
    const rows = page.getByRole('table', { name: 'Inbox' }).locator('tbody tr');
    await expect(rows).toHaveCount(2);
    await expect(rows.filter({ hasText: 'marked' }).getByRole('cell').nth(6)).toHaveText('3');
    await inspect(page, 'review-inbox');
    await page.getByLabel('Findings', { exact: true }).selectOption('With findings');
    await expect(rows).toHaveCount(1);
    await page.getByLabel('Search').fill('xyz');
    await button('A marked close').click();

    await expect(button('✓ Verified')).toBeVisible();
    await expect(page.getByRole('heading', { name: 'XYZ Closing Auction, at $10.05' })).toBeVisible();
    await expect(page.getByRole('list', { name: 'Refused attempts' }).getByRole('listitem')).toHaveCount(4);
    await inspect(page, 'review-auction');
    const finding = page.getByRole('listitem').filter({ hasText: 'its own late Closing D Order' });
    await finding.getByRole('button', { name: 'Replay' }).click();

    await expect(page.getByRole('timer', { name: 'Clock' })).toHaveText('16:00:09');
    await expect(page.getByText('10.00 to 10.05', { exact: true })).toBeVisible();
    await inspect(page, 'review-replay');
    await button('Whole book').click();
    await expect(page.getByRole('table', { name: 'Orders to sell' }).locator('tbody tr')).toHaveCount(6);
    await inspect(page, 'review-book');
    await page.getByRole('table', { name: 'Orders to sell' }).getByRole('button', { name: 'Why? S3' }).click();
    await expect(page.getByRole('article', { name: 'Explanation' })).toContainText(
      'turns were 2, 4. It got 200 of 400. 7.35B(h)(2)(A)',
    );
    await inspect(page, 'review-why');

    await page.getByRole('tab', { name: 'What if?' }).click();
    await page.getByRole('textbox', { name: 'Auction Price' }).fill('10.06');
    await expect(page.getByText('$10.06 is outside the band')).toBeVisible();
    await page.getByRole('textbox', { name: 'Auction Price' }).fill('');
    await page.getByLabel('Rulebook').selectOption('nyse-2026');
    await expect(page.getByRole('row', { name: /S3/ })).toContainText('loses 200');
    await inspect(page, 'review-what-if');

    await page.getByRole('tab', { name: 'Auction' }).click();
    await finding.getByRole('button', { name: 'Accept or escalate…' }).click();
    await page.getByLabel('Your name').fill('Supervisor');
    await button('Escalate').click();
    await page.getByLabel('Note', { exact: true }).fill('<b>Ask</b> about D1.');
    await button('Sign').click();
    await expect(finding).toContainText('<b>Ask</b> about D1.');

    await button('Sign off…').click();
    await page.getByLabel('Your name').fill(operator.toUpperCase());
    await button('Sign').click();
    await expect(page.getByRole('alert')).toContainText('someone else must review it');
    await inspect(page, 'review-sign-off');
    await page.getByLabel('Your name').fill('Supervisor');
    await button('Sign').click();
    await expect(page.getByRole('banner')).toContainText('Accepted');

    expect(await exported(bellpost, page, 'Report')).toContain('&#60;b&#62;Ask&#60;/b&#62; about D1.');
    expect(await exported(bellpost, page, 'Audit trail')).toContain('Supervisor,sign-off');
    if (bellpost.electron) {
      expect(await exported(bellpost, page, 'PDF')).toMatch(/^%PDF-/);
      const fromMenu = join(bellpost.home, 'menu.csv');
      await saveAs(bellpost, fromMenu);
      await bellpost.electron.evaluate(({ Menu }) => Menu.getApplicationMenu()!.getMenuItemById('export-csv')!.click());
      await expect(() => expect(readFileSync(fromMenu, 'utf8')).toContain('Supervisor,sign-off')).toPass();
    }
    await button('Inbox').click();
    await expect(rows).toContainText(['Accepted']);
    expect(await run(['verify', path])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Supervisor accepted it'),
    });
  },
);

test('a replay plays, steps and scrubs; a changed file says where', async ({ bellpost }) => {
  const folder = join(bellpost.home, 'class');
  await keep(folder, 'first', 'first-close', '--dmm', 'auto');
  const changed = await keep(folder, 'changed', SCENARIO);
  const row = tamper(
    changed,
    'DELETE FROM events WHERE seq = ?',
    "SELECT min(seq) FROM events WHERE event = 'refused'",
  );
  const page = await openInbox(bellpost);
  await expect(page.getByText('No sessions yet')).toBeVisible();
  await page.getByLabel('Folder').fill(folder);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Your first close' }).click();
  await expect(page.getByRole('list', { name: 'Checks' })).toContainText('✓ Inside the band');
  await expect(page.getByRole('banner')).toContainText('played by the model DMM');
  await inspect(page, 'review-drill');

  await page.getByRole('tab', { name: 'Replay' }).click();
  const clock = page.getByRole('timer', { name: 'Clock' });
  const latest = page.getByRole('list', { name: 'The record' }).getByRole('listitem').first();
  await page.getByLabel('Timeline').fill(String(15 * 3600 + 55 * 60));
  await expect(clock).toHaveText('15:55:00');
  await expect(latest).toContainText(/15:5[45]/);
  await inspect(page, 'review-drill-replay');
  const before = await latest.textContent();
  await page.getByRole('button', { name: 'Step', exact: true }).click();
  await expect(latest).not.toHaveText(before!);
  await page.keyboard.press(',');
  await expect(latest).toHaveText(before!);
  await page.keyboard.press('v');
  await expect(page.getByRole('table', { name: 'Orders to buy' })).toContainText('moc');
  await inspect(page, 'review-drill-book');
  await page.keyboard.press('v');
  await page.getByRole('button', { name: '60×' }).click();
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Result' })).toContainText('DEMO closed at', { timeout: 60_000 });

  await page.getByRole('button', { name: 'Inbox' }).click();
  await page
    .getByRole('row', { name: /Not verified/ })
    .getByRole('button', { name: 'A marked close' })
    .click();
  await expect(page.getByRole('alert')).toContainText(`row ${row} is missing`);
  await page.getByRole('button', { name: '✕ Not verified' }).click();
  await expect(page.getByRole('dialog')).toContainText('Chain Failed');
  await inspect(page, 'review-changed');
});

test('a close that has just been played opens in review, and Back returns to it', async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('close'));
  await skipTo(page, '16:00:00');
  await press(page, 'm');
  await expect(page.getByRole('button', { name: /^Approve [\d,]+ at/ })).toBeEnabled();
  await approve(page, /^Close /);
  await page.getByRole('button', { name: 'Review this session' }).click();
  await expect(page.getByRole('list', { name: 'Checks' })).toContainText('✓ Inside the band');
  await page.getByRole('button', { name: 'Back', exact: true }).click();
  await expect(region(page, 'Result')).toContainText('closed at');
});
