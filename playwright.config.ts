import { defineConfig } from '@playwright/test';
import type { HostOption } from './tests/testing/fixture.ts';

/** Both hosts show the same page, so a short run takes Electron only through what is the desktop's own. */
const IN_ELECTRON = process.env.BELLPOST_REQUIRE_ELECTRON ? /./ : /(desktop|window)\.spec|@desktop/;

export default defineConfig<object, HostOption>({
  testDir: 'tests',
  testMatch: '**/*.spec.ts',
  globalSetup: './tests/testing/get-browser.ts',
  outputDir: `test-results/${process.env.BELLPOST_DIST ?? 'dist'}`,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    {
      name: 'electron',
      use: { host: 'electron' },
      testIgnore: 'shipping/**',
      grep: IN_ELECTRON,
      grepInvert: /@browser/,
      // Two apps on one display take the pointer and the focus from each other.
      workers: 1,
    },
    { name: 'browser', use: { host: 'browser' }, testIgnore: ['shipping/**', 'desktop.spec.ts'] },
  ],
});
