import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { pcapng, sampleFrames } from '../../main/files/testing/packets.ts';
import { inspect } from '../console/inspect.ts';
import { expect, test } from '../testing/fixture.ts';

test("a gzipped capture opens, and its close is drawn beside the exchange's own figures", async ({ bellpost }) => {
  const path = join(bellpost.home, 'feed.pcapng.gz');
  writeFileSync(path, gzipSync(pcapng(sampleFrames())));
  const page = await bellpost.launch(path);
  await expect(page.getByRole('checkbox', { name: 'ABC PRA' })).toBeChecked();
  await inspect(page, 'capture-picker');
  await page.getByRole('button', { name: /^Start with/ }).click();
  await expect(page.getByText('These are rebuilt')).toBeVisible();
  await page.getByRole('button', { name: /^Skip/ }).click();
  await expect(page.getByText('Buy 12,000').first()).toBeVisible();
  await expect(page.getByText('NYSE’s own')).toBeVisible();
});
