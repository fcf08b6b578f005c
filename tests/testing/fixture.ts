import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, test as base, type Browser, type ElectronApplication, type Page } from '@playwright/test';
import { hasDisplay, installedElectron, sandboxFlags } from '../../main/cli/electron.ts';
import { launchBrowser } from './browser.ts';
import { DIST, kill, ROOT, serve } from './program.ts';

export { expect } from '@playwright/test';

export interface HostOption {
  host: 'browser' | 'electron';
}

export interface Bellpost {
  /** The data folder, empty at the start of each test. Sessions are in its `sessions` folder. */
  home: string;
  /** Starts the product, on a file if given, and returns its page at 1280 by 800. */
  launch(file?: string): Promise<Page>;
  /** Kills the product without warning, and launches it again on the same data folder. */
  restart(file?: string): Promise<Page>;
  /** The running desktop app; null in the browser project. */
  readonly electron: ElectronApplication | null;
}

interface Running {
  page: Page;
  electron: ElectronApplication | null;
  stop(): Promise<void>;
}

const viewport = { width: 1280, height: 800 };

export async function inBrowser(browser: Browser, home: string, args: string[]): Promise<Running> {
  const server = await serve(home, args);
  const context = await browser.newContext({ viewport });
  const page = await context.newPage();
  await page.goto(server.url);
  return { page, electron: null, stop: () => server.stop().then(() => context.close()) };
}

export async function inElectron(home: string, args: string[]): Promise<Running> {
  const electron = await _electron.launch({
    executablePath: installedElectron(ROOT)!,
    args: [...sandboxFlags(), join(DIST, 'desktop.cjs'), ...args],
    env: { ...process.env, BELLPOST_HOME: home },
  });
  const page = await electron.firstWindow();
  await page.setViewportSize(viewport);
  return { page, electron, stop: () => kill(electron.process()) };
}

export const test = base.extend<{ bellpost: Bellpost }, HostOption & { chromium: Browser | null }>({
  host: ['browser', { option: true, scope: 'worker' }],
  chromium: [
    async ({ host }, use) => {
      const browser = host === 'browser' ? await launchBrowser() : null;
      await use(browser);
      await browser?.close();
    },
    { scope: 'worker' },
  ],
  bellpost: async ({ host, chromium }, use, info) => {
    if (host === 'electron' && !process.env.BELLPOST_REQUIRE_ELECTRON) {
      info.skip(!installedElectron(ROOT), 'No Electron runtime: run "npx install-electron".');
      info.skip(!hasDisplay(), 'No display: run the tests under xvfb-run.');
    }
    const home = mkdtempSync(join(tmpdir(), 'bellpost-'));
    let running = null as Running | null;
    const launch = async (file?: string) => {
      await running?.stop();
      const args = file ? [file] : [];
      running = await (chromium ? inBrowser(chromium, home, args) : inElectron(home, args));
      return running.page;
    };
    await use({
      home,
      launch,
      restart: launch,
      get electron() {
        return running?.electron ?? null;
      },
    });
    if (info.status !== info.expectedStatus) {
      await running?.page.screenshot({ path: info.outputPath('failure.png'), timeout: 5000 }).catch(() => null);
    }
    await running?.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  },
});
