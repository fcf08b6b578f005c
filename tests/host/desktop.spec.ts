import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { ElectronApplication } from '@playwright/test';
import { clock } from '../console/desk.ts';
import { expect, test } from '../testing/fixture.ts';
import { PROGRAM } from '../testing/program.ts';
import { BID_XYZ, writeScenario } from '../testing/scenarios.ts';

function choose(electron: ElectronApplication, id: string) {
  return electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu()!.getMenuItemById(id)!.click(), id);
}

/** The system's dialogs cannot be driven, so they answer with this path. Gives what they were asked to show. */
async function answerDialogs(electron: ElectronApplication, path: string) {
  const asked = await electron.evaluateHandle(({ dialog }, path) => {
    const asked: unknown[] = [];
    dialog.showOpenDialog = async (...args) => (asked.push(args.at(-1)), { canceled: false, filePaths: [path] });
    dialog.showSaveDialog = async (...args) => (asked.push(args.at(-1)), { canceled: true, filePath: '' });
    return asked;
  }, path);
  return () => asked.jsonValue();
}

test('the window is sandboxed and isolated, goes nowhere else, and its calls are checked', async ({ bellpost }) => {
  const page = await bellpost.launch(writeScenario(bellpost.home));
  await expect(clock(page)).toBeVisible();
  const preferences = await bellpost.electron!.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  expect(await page.evaluate(() => window.open('bellpost://console/'))).toBeNull();
  const call = { name: 'act', args: { action: { ...BID_XYZ, by: 'book' } } };
  expect(await page.evaluate((call) => window.bellpost!.call(call), call)).toEqual({
    error: expect.stringContaining('That cannot be sent'),
  });
});

test('the menu opens a file, lists the keys, and leaves the session', async ({ bellpost }) => {
  const page = await bellpost.launch();
  const electron = bellpost.electron!;
  const open = async (path: string) => {
    await answerDialogs(electron, path);
    await choose(electron, 'open');
  };
  await open(join(bellpost.home, 'gone.yaml'));
  await expect(page.getByText('gone.yaml: there is no such file')).toBeVisible();
  await open(writeScenario(bellpost.home));
  await expect(clock(page)).toHaveText('15:45:00');
  await choose(electron, 'keys');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toBeVisible();
  await page.keyboard.press('Escape');
  await choose(electron, 'leave');
  await expect(page.getByRole('region', { name: 'Recent sessions' })).toContainText('Thin book');
});

test('a dialog starts where the last one ended, and asks before it replaces a file', async ({ bellpost }) => {
  const folder = join(bellpost.home, 'desk');
  mkdirSync(folder);
  const scenario = writeScenario(folder);
  const page = await bellpost.launch();
  await expect(page.getByRole('main')).toBeVisible();
  let asked = await answerDialogs(bellpost.electron!, scenario);
  await choose(bellpost.electron!, 'open');
  await expect(clock(page)).toBeVisible();
  await choose(bellpost.electron!, 'export-csv');
  await expect.poll(asked).toMatchObject([
    { defaultPath: await bellpost.electron!.evaluate(({ app }) => app.getPath('documents')) },
    {
      defaultPath: join(folder, 'thin-book-audit-trail.csv'),
      properties: expect.arrayContaining(['showOverwriteConfirmation']),
    },
  ]);

  await expect((await bellpost.restart()).getByRole('main')).toBeVisible();
  asked = await answerDialogs(bellpost.electron!, scenario);
  await choose(bellpost.electron!, 'open');
  await expect.poll(asked).toMatchObject([{ defaultPath: folder }]);
});

test('the menu shows the licences of what is bundled, and of nothing else', async ({ bellpost }) => {
  await expect((await bellpost.launch()).getByRole('main')).toBeVisible();
  const opened = bellpost.electron!.waitForEvent('window');
  await choose(bellpost.electron!, 'notices');
  const text = (await opened).locator('pre');
  for (const name of ['@fontsource-variable/inter', 'better-sqlite3', 'commander', 'react-dom', 'uplot', 'zod']) {
    await expect(text).toContainText(`- ${name} `);
  }
  await expect(text).toContainText('SIL OPEN FONT LICENSE');
  await expect(text).not.toContainText('vitest');
});

test('a second start hands its file to the running app, and ends', async ({ bellpost }) => {
  const page = await bellpost.launch();
  await expect(page.getByRole('main')).toBeVisible();
  const env = { ...process.env, BELLPOST_HOME: bellpost.home };
  const second = spawn(process.execPath, [PROGRAM, writeScenario(bellpost.home)], { env, timeout: 60_000 });
  expect(await once(second, 'exit')).toEqual([0, null]);
  await expect(clock(page)).toHaveText('15:45:00');
});
