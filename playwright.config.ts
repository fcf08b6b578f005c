import { defineConfig } from '@playwright/test';
import type { HostOption } from './tests/testing/fixture.ts';

export default defineConfig<object, HostOption>({
  testDir: 'tests',
  testMatch: '**/*.spec.ts',
  globalSetup: './tests/testing/unpack-browser.ts',
  outputDir: `test-results/${process.env.BELLPOST_DIST ?? 'dist'}`,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 2,
  // A journey that passes only on a second try is listed as flaky.
  retries: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'browser', use: { host: 'browser' }, testIgnore: ['shipping/**', 'desktop.spec.ts'] },
    { name: 'electron', use: { host: 'electron' }, testIgnore: 'shipping/**', grepInvert: /@browser/ },
  ],
});
