import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test } from '../testing/fixture.ts';
import { violations } from './axe.ts';

const CHARTS_SETTLE_MS = 200;

/** What does not fit the window: anything that scrolls but a list, and any figure or label that is cut short. */
function misfits(): string[] {
  const lists = '.scrolls, .table, .feed, .choices, .alerts, .rulebook > *, .debrief > div';
  const cutOnPurpose =
    '.link, .rulebook [role=option] p, .order-header, .fix-clipped, .person, .unseen, .step-chart, .session-title h1, input, select, [data-live-announcer]';
  return [document.documentElement, ...document.body.querySelectorAll('*')]
    .filter((element) => {
      const clips = element === document.documentElement || getComputedStyle(element).overflow !== 'visible';
      if (!clips || element.clientWidth <= 1 || element.closest(cutOnPurpose)) return false;
      const tall = element.scrollHeight > element.clientHeight + 1 && !element.matches(lists);
      return tall || element.scrollWidth > element.clientWidth;
    })
    .map((element) => {
      const over = [element.scrollWidth - element.clientWidth, element.scrollHeight - element.clientHeight];
      return `${element.tagName}.${element.className} by ${over.join(' × ')}: ${element.textContent?.slice(0, 50)}`;
    });
}

/**
 * The screen as it stands must fit 1280 by 800, and pass axe in both themes. BELLPOST_SHOTS names a folder in which
 * to keep a picture of each.
 */
export async function inspect(page: Page, name: string) {
  const { name: host } = test.info().project;
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.fonts.ready);
  expect.soft(await page.evaluate(misfits), `${name} fits`).toEqual([]);
  for (const theme of ['light', 'dark']) {
    await page.locator('.status-bar button', { hasText: `${theme} theme` }).dispatchEvent('click');
    const folder = process.env.BELLPOST_SHOTS;
    if (folder) {
      await page.waitForTimeout(CHARTS_SETTLE_MS);
      await page.screenshot({ path: join(folder, `${name}-${theme}-${host}.png`) });
    }
    // Both hosts show the same markup, so axe runs in one. A theme changes nothing in it but the colours.
    if (host === 'electron') continue;
    const found = await violations(page, theme === 'light' ? 'all' : 'colour');
    expect.soft(found, `${name} passes axe in the ${theme} theme`).toEqual([]);
  }
}
