import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pcap, sampleFrames } from '../../main/files/testing/packets.ts';
import { lobster } from '../../main/files/testing/replay.ts';
import { scratch } from '../../main/files/testing/scratch.ts';
import { bellpost } from '../testing/program.ts';

const CAPTURE = pcap(sampleFrames());

test('an imported capture stands at the bell, and closes under the model DMM', async () => {
  const out = scratch('close.yaml');
  const imported = await bellpost(['import', scratch('feed.pcap', CAPTURE), '--symbol', 'ABC PRA', '--out', out]);
  expect(imported).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('Matched 4 of 4') });
  const symbolAfter = async (...flags: string[]) =>
    JSON.parse((await bellpost(['run', out, '--json', ...flags])).stdout).symbols['ABC PRA'];
  expect(await symbolAfter()).toMatchObject({
    phase: 'closing',
    imbalance: { reference: '25.01', paired: 70_300, total: 9100, side: 'sell', clearing: '24.95' },
  });
  expect(await symbolAfter('--dmm', 'auto')).toMatchObject({ phase: 'closed' });
});

test('import prints both volumes, and --close moves the bell', async () => {
  const feed = lobster(['36000,1,1,300,400000,1', '36001,4,1,100,400000,1', '50000,4,1,200,400000,1'], '2025-11-28');
  const out = scratch('day.yaml');
  const { stdout } = await bellpost(['import', feed, '--out', out]);
  expect(stdout).toContain('bell at 13:00:00.\nThe source traded 100 shares. The scenario trades 100, the same');
  expect(stdout).toContain('Left out: 200 shares traded before the open or from the closing cross on.');
  const report = JSON.parse((await bellpost(['import', feed, '--out', out, '--close', '16:00', '--json'])).stdout);
  expect(report).toMatchObject({ close: '16:00:00', match: null, volume: { source: 300, replayed: 300 } });
  expect(JSON.parse((await bellpost(['run', out, '--json'])).stdout).orders['QRS#1'].filled).toBe(300);
  expect((await bellpost(['import', feed, '--out', out, '--close', '1:00'])).stderr).toContain('24-hour clock');
});

test('a truncated capture gets one sentence, and nothing is written', async () => {
  const out = scratch('close.yaml');
  expect(await bellpost(['import', scratch('feed.pcap', CAPTURE.subarray(0, -9)), '--out', out])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^bellpost: feed\.pcap: the capture is truncated [^\n]+\.\n$/),
  });
  expect(existsSync(out)).toBe(false);
});

test('import never writes over its own feed', async () => {
  const feed = scratch('feed.pcap', CAPTURE);
  expect((await bellpost(['import', feed, '--out', feed])).status).toBe(2);
  expect(readFileSync(feed)).toEqual(CAPTURE);
});

test.skipIf(process.platform === 'win32')('import and export write through a link, and leave it a link', async () => {
  const [target, link, log] = [scratch('target', ''), scratch('link.yaml'), scratch('run.bellpost')];
  symlinkSync(target, link);
  await bellpost(['import', scratch('feed.pcap', CAPTURE), '--out', link]);
  expect((await bellpost(['run', target, '--log', log])).status).toBe(0);
  await bellpost(['export', log, '--format', 'csv', '--out', link]);
  expect(readFileSync(target, 'utf8')).toContain('row,table,time');
  expect((await bellpost(['run', log])).stderr).toContain('this is a session');
});

test('an order file runs, and says which column it left out', async () => {
  const path = scratch(
    'orders.csv',
    'Ticker;Order ID;Side;Quantity;Price;Desk\nxyz;B;B;1.000;10,02;a\nxyz;S;S;400;10,00;b',
  );
  const { stdout, stderr } = await bellpost(['run', path, '--prior-close', '10', '--json']);
  expect(JSON.parse(stdout).orders).toMatchObject({ B: { filled: 400, open: 600 }, S: { status: 'filled' } });
  expect(stderr).toContain('"Desk"');
});

test('an order file with bad rows lists them all, and keeps no session', async () => {
  const log = scratch('orders.bellpost');
  const path = scratch('orders.csv', 'side,qty\nb,ten\ns,100\nhold,100');
  const { status, stderr } = await bellpost(['run', path, '--prior-close', '10', '--log', log]);
  expect([status, stderr.match(/row \d, column \w/g), existsSync(log)]).toEqual([
    2,
    ['row 2, column B', 'row 4, column A'],
    false,
  ]);
});
