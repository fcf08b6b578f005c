import type { Page } from '@playwright/test';
import axe from 'axe-core';

/** What axe finds wrong with the page, by all of its rules or by those about colour. */
export async function violations(page: Page, rules: 'all' | 'colour') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${axe.source}; null`);
  // Describing all that passed would take longer than the checks do.
  const options: axe.RunOptions = { resultTypes: ['violations'] };
  if (rules === 'colour') options.runOnly = ['color-contrast', 'link-in-text-block'];
  return page.evaluate(async (options) => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(options);
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
  }, options);
}
