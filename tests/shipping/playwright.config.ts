import { defineConfig } from '@playwright/test';

/** These build and install the product, so they need npm's registry and take minutes. They run on Linux. */
export default defineConfig({
  outputDir: '../../test-results/shipping',
  globalSetup: '../testing/get-browser.ts',
  timeout: 900_000,
  expect: { timeout: 30_000 },
  workers: 1,
  reporter: 'list',
});
