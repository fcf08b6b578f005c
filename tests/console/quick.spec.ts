import type { Page } from '@playwright/test';
import { expect, test } from '../testing/fixture.ts';
import { button, press, region, scenario, skipTo } from './desk.ts';

/** Gives a function that does its work while nothing that the host says reaches the page. */
async function slowHost(page: Page) {
  let held: (() => void)[] | null = null;
  await page.routeWebSocket(/socket$/, (socket) => {
    socket.connectToServer().onMessage((message) => {
      if (held) held.push(() => socket.send(message));
      else socket.send(message);
    });
  });
  await page.reload();
  await expect(page.locator('[role=timer]')).toBeVisible();
  return async (work: () => Promise<unknown>) => {
    const waiting = (held = [] as (() => void)[]);
    await work();
    held = null;
    for (const deliver of waiting) deliver();
  };
}

async function type(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

test.describe('a person who is quicker than the host', { tag: '@browser' }, () => {
  test('approves, confirms and opens the debrief, from inside the price field', async ({ bellpost }) => {
    const page = await bellpost.launch('the-band');
    const unanswered = await slowHost(page);
    await expect(page.getByRole('dialog', { name: 'The band' })).toBeVisible();
    await page.keyboard.press('Escape');
    await skipTo(page, '16:00:00');
    await press(page, 'm', 'a');
    await unanswered(() => type(page, 'Control+Enter', 'y', 'g'));
    await expect(region(page, 'Score')).toContainText('The model DMM scored');
  });

  test('has each key act on what the one before it did', async ({ bellpost }) => {
    const page = await bellpost.launch(scenario('panel'));
    const unanswered = await slowHost(page);
    await unanswered(() => type(page, ']', ']', 'j', 'j', 'v', 'o', '7', '0', '0'));
    await expect(button(page, '60×')).toHaveAttribute('aria-pressed', 'true');
    await expect(button(page, 'Floor broker')).toHaveAttribute('aria-pressed', 'true');
    await expect(button(page, /^Buy 700 HUGE/)).toBeVisible();
  });

  test('takes back with Esc the keys that wait', async ({ bellpost }) => {
    const page = await bellpost.launch(scenario('close'));
    const unanswered = await slowHost(page);
    await skipTo(page, '16:00:00');
    await press(page, 'm');
    await unanswered(() => type(page, 'Control+Enter', 'y', 'Escape'));
    await expect(page.getByRole('dialog', { name: /^Close XYZ/ })).toContainText('flat →');
  });
});

test('Escape closes a dialog that does not have the focus', { tag: '@browser' }, async ({ bellpost }) => {
  const page = await bellpost.launch(scenario('close'));
  await press(page, '?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toBeVisible();
  await page.locator('body').dispatchEvent('keydown', { key: 'Escape' });
  await expect(page.getByRole('dialog')).toBeHidden();
});
