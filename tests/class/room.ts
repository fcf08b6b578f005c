import { once } from 'node:events';
import { spawn, type ChildProcess } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { BrowserContext, Page } from '@playwright/test';
import { approve, button, clock, field, press } from '../console/desk.ts';
import { expect, test as base } from '../testing/fixture.ts';
import { kill, PROGRAM } from '../testing/program.ts';

/** The smallest screen that a class must work on. */
const viewport = { width: 1366, height: 700 };

export interface Room {
  /** Starts `bellpost host`, after killing any that is running. */
  host(...args: string[]): Promise<{ instructor: string; join: string }>;
  kill(): Promise<void>;
  /** A page in a browser context of its own. */
  visit(address: string): Promise<Page>;
  join(address: string, name: string): Promise<Page>;
}

/** Loopback counts as secure, and a LAN address on plain http does not. */
function withoutSecureContext() {
  for (const name of ['randomUUID', 'subtle']) Reflect.deleteProperty(Crypto.prototype, name);
  for (const name of ['clipboard', 'locks', 'storage']) Reflect.deleteProperty(Navigator.prototype, name);
}

export const test = base.extend<{ room: Room }>({
  room: async ({ bellpost, chromium }, use) => {
    const contexts: BrowserContext[] = [];
    const errors: string[] = [];
    let child: ChildProcess | undefined;
    const room: Room = {
      kill: async () => child && kill(child),
      host: async (...args) => {
        await room.kill();
        const env = { ...process.env, BELLPOST_HOME: bellpost.home };
        const started = (child = spawn(process.execPath, [PROGRAM, 'host', ...args, '--json'], { env }));
        let stderr = '';
        started.stderr.on('data', (chunk) => (stderr += chunk));
        const [line] = await Promise.race([once(createInterface(started.stdout), 'line'), once(started, 'close')]);
        if (typeof line !== 'string') throw new Error(`The host ended before it served anything: ${stderr}`);
        return JSON.parse(line);
      },
      visit: async (address) => {
        const context = await chromium!.newContext({ viewport });
        contexts.push(context);
        await context.addInitScript(withoutSecureContext);
        const page = await context.newPage();
        page.on('pageerror', (error) => errors.push(error.message));
        await page.goto(address);
        return page;
      },
      join: async (address, name) => {
        const page = await room.visit(address);
        await page.getByLabel('Your name').fill(name);
        await page.getByRole('button', { name: 'Join' }).click();
        await expect(page.getByLabel('Your name')).toBeHidden();
        return page;
      },
    };
    await use(room);
    await Promise.all(contexts.map((context) => context.close()));
    await room.kill();
    expect(errors).toEqual([]);
  },
});

export const tile = (page: Page, name: string) =>
  page.getByRole('list', { name: 'Roster' }).getByRole('listitem').filter({ hasText: name });

/** Starts the round, and stops the clock, so that the journey decides when things happen. */
export async function startPaused(instructor: Page) {
  await button(instructor, 'Start').click();
  await button(instructor, 'Pause').click();
  await expect(button(instructor, 'Resume')).toBeVisible();
}

/** Runs the close that is on the screen, at the suggested price or so many ticks below it. */
export async function close(page: Page, ticks = 0) {
  await expect(clock(page)).toHaveText(/^16:/);
  await expect(field(page, 'Auction Price')).not.toHaveValue('');
  await press(page, 'm', ...Array<string>(ticks).fill('ArrowDown'));
  await approve(page, /^Close /);
}
