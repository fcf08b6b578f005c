import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { readSession } from '../../db/reader.ts';
import { approve, button, field, region, skipTo } from '../console/desk.ts';

/** Closes the thin book in the console, and finds that close in its log. */
export async function closeThinBook(page: Page, home: string) {
  page.setDefaultTimeout(60_000);
  await skipTo(page, '16:00:00');
  await field(page, 'Auction Price').fill('10.02');
  await expect(button(page, 'Approve 1,000 at $10.02')).toBeEnabled();
  await approve(page, 'Close XYZ at $10.02?');
  await expect(page.getByText('XYZ closed at $10.02').first()).toBeVisible();
  const closed = readSession(join(home, 'sessions', 'thin-book.bellpost'), (reader) => reader.milestones('closed'));
  expect(closed).toMatchObject([{ symbol: 'XYZ', officialClose: 100_200 }]);

  // The home screen reads the drills that ship with the product.
  await button(page, 'Home').click();
  await expect(region(page, 'Recent sessions')).toContainText('Thin book');
}
