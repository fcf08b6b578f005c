import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings } from '../../main/host/settings.ts';
import { button, clock, skipTo } from '../console/desk.ts';
import { expect, test } from '../testing/fixture.ts';
import { writeScenario } from '../testing/scenarios.ts';

test('a reloaded window carries on', async ({ bellpost }) => {
  const page = await bellpost.launch(writeScenario(bellpost.home));
  await skipTo(page, '15:50:00');
  await page.reload();
  await expect(clock(page)).toHaveText('15:50:00');
  await skipTo(page, '15:55:00');
});

test('the console starts on broken settings', async ({ bellpost }) => {
  writeFileSync(join(bellpost.home, 'settings.json'), '{"window": {"width": "wide"');
  const page = await bellpost.launch(writeScenario(bellpost.home));
  await expect(clock(page)).toHaveText('15:45:00');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('the theme outlasts a restart', async ({ bellpost }) => {
  const page = await bellpost.launch(writeScenario(bellpost.home));
  await expect(clock(page)).toBeVisible();
  await page.keyboard.press('t');
  await expect.poll(() => readSettings(bellpost.home).theme).toBe('light');
  await expect((await bellpost.restart()).locator('html')).toHaveAttribute('data-theme', 'light');
});

test('the page has no Node, and runs no script but its own', async ({ bellpost }) => {
  const page = await bellpost.launch();
  await expect(page.getByRole('main')).toBeVisible();
  expect(await page.evaluate(() => ['require', 'process'].filter((name) => name in window))).toEqual([]);
  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', ({ blockedURI }) => resolve(blockedURI));
        document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
      }),
  );
  expect(blocked).toBe('inline');
});

test.describe('in a browser', { tag: '@browser' }, () => {
  test('a dropped connection is shown, and made again', async ({ bellpost }) => {
    const page = await bellpost.launch(writeScenario(bellpost.home));
    let drop = async () => {};
    let down = false;
    await page.routeWebSocket(/socket$/, (socket) => {
      if (down) return socket.close();
      socket.connectToServer();
      drop = () => socket.close();
    });
    await page.reload();
    await skipTo(page, '15:50:00');
    down = true;
    await drop();
    await expect(page.getByText('The connection to Bellpost dropped')).toBeVisible();
    down = false;
    await expect(page.getByText('The connection to Bellpost dropped')).toBeHidden();
    await button(page, 'Resume').click();
    await expect(clock(page)).toHaveText(/^15:50:(?!00)/);
  });

  test('a file that is dropped on the page opens', async ({ bellpost }) => {
    const page = await bellpost.launch();
    const dataTransfer = await page.evaluateHandle(
      (text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], 'thin.json'));
        return transfer;
      },
      readFileSync(writeScenario(bellpost.home), 'utf8'),
    );
    await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
    await expect(page.getByRole('heading', { name: 'Thin book' })).toBeVisible();
  });
});
