import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { approve, button, clock, press, region, skipTo } from '../console/desk.ts';
import { inspect } from '../console/inspect.ts';
import { type Bellpost, expect, test } from '../testing/fixture.ts';
import { bellpost as run } from '../testing/program.ts';
import { tamper } from '../../main/review/testing/sessions.ts';

function stored({ home }: Bellpost, name: string) {
  const path = join(home, `${name}.bellpost`);
  copyFileSync(join(import.meta.dirname, '..', 'fixtures', `0.1.1-${name}.bellpost`), path);
  return path;
}

test("another version's session is reviewed whole", async ({ bellpost }) => {
  const page = await bellpost.launch(stored(bellpost, 'finished'));
  await expect(button(page, 'Intact, engine changed')).toBeVisible();
  await expect(page.getByRole('banner')).toContainText(/scored 91.*Accepted/);
  await expect(page.getByRole('list', { name: 'Checks' })).toContainText('from $10.02 to $10.05');
  await inspect(page, 'stored-auction');
  await button(page, 'Replay the moment before').click();
  await expect(page.getByText('rebuilt from another version’s record')).toBeVisible();
  await expect(page.getByText('10.02 to 10.05', { exact: true })).toBeVisible();
  await inspect(page, 'stored-replay');
  await button(page, 'Whole book').click();
  await page.getByRole('table', { name: 'Orders to sell' }).getByRole('button', { name: 'Why? S3' }).click();
  await expect(page.getByRole('article', { name: 'Explanation' })).toContainText('It got 300 of 400.');
});

test("another version's unfinished session goes on, and its review names the parent", async ({ bellpost }) => {
  const page = await bellpost.launch(stored(bellpost, 'unfinished'));
  await expect(clock(page)).toHaveText('15:52:00');
  await expect(region(page, 'Note')).toContainText('carries on from unfinished.bellpost');
  await inspect(page, 'stored-carried-on');
  await skipTo(page, '16:00:00');
  await press(page, 'm');
  await approve(page, /^Close XYZ/);
  await button(page, 'Go to LOW').click();
  await expect(page.getByRole('heading', { name: 'LOW' })).toBeVisible();
  await press(page, 'm');
  await approve(page, /^Close LOW/);
  await page.getByRole('button', { name: /^Review/ }).click();
  await expect(page.getByRole('banner')).toContainText('carried on from unfinished.bellpost');
});

test('a long session is on screen while it is verified, and a break at its end is then shown', async ({ bellpost }) => {
  const [scenario, path] = [join(bellpost.home, 'long.json'), join(bellpost.home, 'long.bellpost')];
  const symbols = Array.from({ length: 8 }, (_, index) => ({ symbol: `S${index}`, priorClose: 20, flow: {} }));
  writeFileSync(scenario, JSON.stringify({ format: 1, start: '15:45:00', end: '16:00:00', symbols }));
  expect((await run(['run', scenario, '--dmm', 'auto', '--log', path])).status).toBe(0);
  const row = tamper(path, "UPDATE events SET hash = '0' WHERE seq = ?", 'SELECT max(seq) FROM events');
  const page = await bellpost.launch();
  await button(page, 'Review').click();
  await page.getByLabel('Folder').fill(path);
  await page.keyboard.press('Enter');
  // Verifying may end at any moment, so the page itself notes what it showed meanwhile.
  await page.evaluate(() =>
    new MutationObserver(() => {
      const signOff = [...document.querySelectorAll('button')].find((each) => each.textContent === 'Sign off…');
      const isVerifying = document.querySelector('.badge')?.textContent?.startsWith('Verifying');
      if (isVerifying && document.querySelector('.bounds')) document.body.dataset.barred = signOff?.ariaDisabled ?? '';
    }).observe(document.body, { childList: true, subtree: true }),
  );
  await button(page, 'long').click();
  await expect(page.locator('body')).toHaveAttribute('data-barred', 'true');
  await expect(page.getByRole('alert')).toContainText(`row ${row} (events) differs`, { timeout: 60_000 });
  await expect(button(page, '✕ Not verified')).toBeVisible();
});
