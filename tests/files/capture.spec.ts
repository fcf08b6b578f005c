import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync, zstdCompressSync } from 'node:zlib';
import { dbn, mboRecord } from '../../main/files/testing/dbn.ts';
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

test("Databento's download opens, and says what each symbol traded", { tag: '@desktop' }, async ({ bellpost }) => {
  const rows = [
    '09:00:00 A A 40.02 300 1',
    '09:30:00 T N 40 9000 0',
    '10:00:00 T N 40.01 70 0',
    '10:00:01 A B 7.5 100 1 2',
  ];
  const path = join(bellpost.home, 'day.mbo.dbn.zst');
  writeFileSync(path, zstdCompressSync(dbn(rows.map(mboRecord), { symbols: ['QRS', 'TUV'] })));
  const page = await bellpost.launch(path);
  await expect(page.getByRole('row', { name: /QRS/ })).toHaveText(/9,000\s*70/);
  await page.getByRole('checkbox', { name: 'QRS' }).click();
  await inspect(page, 'capture-picker-orders');
  await page.getByRole('button', { name: /^Start with/ }).click();
  await expect(page.getByText('they trade 9,000 shares where it traded 9,000')).toBeVisible();
  await inspect(page, 'replayed-day');
});
