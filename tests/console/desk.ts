import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect } from '../testing/fixture.ts';

export const scenario = (name: string) => join(import.meta.dirname, 'scenarios', `${name}.yaml`);

export const clock = (page: Page) => page.getByRole('timer', { name: 'Clock' });
export const answer = (page: Page) => page.getByRole('status', { name: 'Latest answer' });
export const alerts = (page: Page) => page.getByRole('list', { name: 'Alerts' });
export const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const form = (page: Page, name: string) => page.getByRole('form', { name, exact: true });

// The steps that every journey repeats use `waitFor`: `expect` describes the whole page each time that it must wait.

/** Presses keys outside any field, once the console is there to take them. */
export async function press(page: Page, ...keys: string[]) {
  await clock(page).evaluate(async () => {
    // A dialog gives the focus back a frame after it closes.
    await new Promise(requestAnimationFrame);
    (document.activeElement as HTMLElement | null)?.blur();
  });
  for (const key of keys) await page.keyboard.press(key);
}

/** Skips to the next cut-off, with the clock paused. */
export async function skip(page: Page) {
  const before = await clock(page).innerText();
  await press(page, 'n');
  await clock(page).filter({ hasNotText: before }).waitFor();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
}

export async function skipTo(page: Page, time: string) {
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  while ((await clock(page).innerText()) < time) await skip(page);
  await expect(clock(page)).toHaveText(time);
}

/** A drag that comes before the page listens is not answered, so it goes on until the page shows that it does. */
export async function dropFile(page: Page, path: string) {
  const tools = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  const drag = (type: 'dragEnter' | 'dragOver' | 'drop') =>
    tools.send('Input.dispatchDragEvent', { type, x: 600, y: 600, data });
  await expect(async () => {
    await drag('dragEnter');
    await drag('dragOver');
    await expect(page.getByText('Drop the file to open it')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await drag('dragOver');
  await drag('drop');
}

/** Gives the second key to the dialog with this title. */
export async function confirm(page: Page, title: string | RegExp) {
  await page.getByRole('dialog', { name: title }).waitFor();
  await page.keyboard.press('y');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
}

export async function approve(page: Page, title: string | RegExp) {
  await page.keyboard.press('Control+Enter');
  await confirm(page, title);
}

export async function sit(page: Page, seat: 'DMM' | 'Floor broker') {
  await button(page, seat).click();
  await expect(button(page, seat)).toHaveAttribute('aria-pressed', 'true');
}

/** Fills in a ticket that is on the screen, and sends it. */
export async function send(page: Page, side: 'Buy' | 'Sell', fields: Record<string, string>) {
  for (const [name, text] of Object.entries(fields)) await field(page, name).fill(text);
  await page.keyboard.press(side[0]);
  await page.keyboard.press('Enter');
}
