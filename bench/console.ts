import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { formatTime, parseTime } from '../engine/format.ts';
import { clock, HOUR, SECOND, type Time } from '../engine/time.ts';
import { hasDisplay, installedElectron } from '../main/cli/electron.ts';
import type { ScenarioDocument } from '../main/files/scenario-schema.ts';
import { launchBrowser } from '../tests/testing/browser.ts';
import { inBrowser, inElectron } from '../tests/testing/fixture.ts';
import { ROOT } from '../tests/testing/program.ts';
import { scrollFrames } from './console/frames.ts';
import { type Heap, weighHeap } from './console/heap.ts';
import { type Press, PRESSES, timePress } from './console/keys.ts';
import { busyMarket, SYMBOLS } from './console/market.ts';

const RATE = 5000;
const BOARD_SYMBOLS = 500;
const TIMED_SECONDS = 45;
const desktop = hasDisplay() && installedElectron(ROOT) !== null;
/** The day is sped up, with its orders thinned so that they still arrive at RATE. In a browser, 60 is the top speed. */
const DAY_SPEED = desktop ? 150 : 60;

async function play<Result>(scenario: ScenarioDocument, use: (page: Page) => Promise<Result>): Promise<Result> {
  const home = mkdtempSync(join(tmpdir(), 'bellpost-bench-'));
  const file = join(home, 'busy.json');
  writeFileSync(file, JSON.stringify(scenario));
  const browser = desktop ? null : await launchBrowser();
  const { page, stop } = await (browser ? inBrowser(browser, home, [file]) : inElectron(home, [file]));
  try {
    await page.waitForSelector('.clock', { timeout: 300_000 });
    return await use(page);
  } finally {
    await stop();
    await browser?.close();
    rmSync(home, { recursive: true, force: true });
  }
}

/** The page is read and driven without Playwright's locators, whose own work would load the renderer. */
async function now(page: Page): Promise<Time> {
  return parseTime(await page.evaluate(() => document.querySelector('.clock [role=timer]')?.textContent ?? '')) ?? 0;
}

async function keys(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) await page.keyboard.press(name);
  await sleep(100);
}

/** One symbol's worth of work. The pauses are uneven, so that presses fall all over the host's tick. */
async function round(page: Page, record: (kind: string, ms: number) => void): Promise<void> {
  const press = async (kind: string, what: Press): Promise<void> => {
    await sleep(60 + 100 * Math.random());
    record(kind, await timePress(page, what));
  };
  await keys(page, 'a', 'Escape');
  await press('symbol', PRESSES.symbol);
  // Until it is first moved, the price follows the market by itself.
  await keys(page, 'ArrowDown');
  for (const step of [PRESSES.up, PRESSES.up, PRESSES.down]) await press('price', step);
  await keys(page, 'l', 'o');
  await press('order', PRESSES.order);
  await keys(page, 'Escape');
}

function spread(times: number[]): { presses: number; p50: number; p95: number } {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number): number => Number(sorted[Math.ceil(share * sorted.length) - 1]?.toFixed(1));
  return { presses: sorted.length, p50: at(0.5), p95: at(0.95) };
}

/** In real time, just after the freeze, when every symbol's imbalance is also published each second. */
function latency(): Promise<object> {
  const from = clock(15, 49, 59);
  const seconds = TIMED_SECONDS + 10;
  return play(busyMarket(from, from + seconds * SECOND, seconds * RATE), async (page) => {
    await keys(page, 'p');
    while ((await now(page)) < from + 4 * SECOND) await round(page, () => null);
    const times: Record<string, number[]> = { symbol: [], price: [], order: [] };
    const [began, first] = [performance.now(), await now(page)];
    while (performance.now() - began < TIMED_SECONDS * SECOND) await round(page, (kind, ms) => times[kind]?.push(ms));
    const ordersPerSecond = Math.round((RATE * ((await now(page)) - first)) / (performance.now() - began));
    const byKey = Object.fromEntries(Object.entries(times).map(([kind, each]) => [kind, spread(each)]));
    return { ordersPerSecond, ...spread(Object.values(times).flat()), ...byKey };
  });
}

/** The same market over many more symbols. The board is open and shut by turns, so that both meet the same noise. */
export function benchBoard(): Promise<object> {
  const from = clock(15, 49, 59);
  const seconds = TIMED_SECONDS + 25;
  return play(busyMarket(from, from + seconds * SECOND, seconds * RATE, BOARD_SYMBOLS), async (page) => {
    await keys(page, 'p', '4');
    await page.click('.board th button:has-text("Imbalance")');
    while ((await now(page)) < from + 4 * SECOND) await keys(page, 'j');
    const times = { open: [] as number[], shut: [] as number[] };
    const [began, first] = [performance.now(), await now(page)];
    while (performance.now() - began < TIMED_SECONDS * SECOND) {
      for (const board of ['open', 'shut'] as const) {
        await sleep(300);
        await keys(page, 'ArrowDown');
        for (const press of Array(3)
          .fill([board === 'open' ? PRESSES.row : PRESSES.symbol, PRESSES.up])
          .flat()) {
          await sleep(60 + 100 * Math.random());
          times[board].push(await timePress(page, press));
          // Until it is first moved, the price follows the market by itself.
          if (press !== PRESSES.up) await keys(page, 'ArrowDown');
        }
        await keys(page, '4');
      }
    }
    const ordersPerSecond = Math.round((RATE * ((await now(page)) - first)) / (performance.now() - began));
    const { presses: frames, ...gaps } = spread(await scrollFrames(page, '.board .table'));
    const keyToPaintMs = { open: spread(times.open), shut: spread(times.shut) };
    return { symbols: BOARD_SYMBOLS, ordersPerSecond, keyToPaintMs, scrollFrameMs: { frames, ...gaps } };
  });
}

/** The renderer's live heap and DOM nodes, after a collection, each hour of a day of unbroken work. */
function memory(): Promise<object> {
  const [open, close] = [clock(9, 30), clock(16)];
  // The last round must end before the bell, after which its order would be refused.
  const lastRound = clock(15, 40);
  return play(busyMarket(open, close, ((close - open) / SECOND / DAY_SPEED) * RATE), async (page) => {
    const tools = await page.context().newCDPSession(page);
    const hours: Record<string, Heap> = {};
    await keys(page, ']');
    await keys(page, ']', 'p');
    await page.evaluate((speed) => window.bellpost?.call({ name: 'control', args: { speed } }), DAY_SPEED);
    for (let due = clock(10); due <= close; due += HOUR) {
      for (let at = await now(page); at < due; at = await now(page)) {
        await (at < lastRound ? round(page, () => null) : sleep(100));
      }
      hours[formatTime(due)] = await weighHeap(tools);
    }
    return hours;
  });
}

export async function benchConsole(): Promise<object> {
  const host = desktop ? 'electron' : 'browser';
  return { host, symbols: SYMBOLS, keyToPaintMs: await latency(), memory: await memory() };
}
