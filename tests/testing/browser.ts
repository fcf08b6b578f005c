import { chromium, type Browser } from '@playwright/test';

const QUIET = ['--disable-gpu', '--disable-background-networking', '--disable-component-update'];

/** Playwright's own download is never used: Linux takes a Chromium from npm, and others their Chrome or Edge. */
export async function launchBrowser(): Promise<Browser> {
  if (process.platform !== 'linux') {
    return chromium.launch({ channel: 'chrome' }).catch(() => chromium.launch({ channel: 'msedge' }));
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  return chromium.launch({ executablePath: await packaged.executablePath(), args: QUIET });
}
