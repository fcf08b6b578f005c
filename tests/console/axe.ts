import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import type axe from 'axe-core';

const SOURCE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What axe finds wrong with the page, by all of its rules or by those about colour. */
export async function violations(page: Page, rules: 'all' | 'colour') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${SOURCE}; null`);
  // Describing all that passed would take longer than the checks do.
  const options: axe.RunOptions = { resultTypes: ['violations'], selectors: false };
  if (rules === 'colour') options.runOnly = ['color-contrast', 'link-in-text-block'];
  return page.evaluate(async (options) => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(options);
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
  }, options);
}
