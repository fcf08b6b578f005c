import { Client } from '../../main/class/testing/client.ts';
import { LIMITS } from '../../main/class/limits.ts';
import { button, region } from '../console/desk.ts';
import { expect } from '../testing/fixture.ts';
import { test, tile } from './room.ts';

test(
  'a line that goes silent is made again, and one that is cut off says why',
  { tag: '@browser' },
  async ({ room }) => {
    const { join } = await room.host('first-close');
    const page = await room.visit('about:blank');
    const lines: { isDead: boolean; secret: string }[] = [];
    await page.clock.install();
    await page.routeWebSocket(/socket/, (socket) => {
      const line = { isDead: false, secret: new URL(socket.url()).searchParams.get('secret') ?? '' };
      lines.push(line);
      socket.connectToServer().onMessage((message) => line.isDead || socket.send(message));
    });
    await page.goto(join);
    await page.getByLabel('Your name').fill('Ada');
    await button(page, 'Join').click();
    await expect(page.getByRole('main')).toContainText('1 person so far');

    lines[0]!.isDead = true;
    const others = [await Client.join(join, 'Bo')];
    await page.clock.runFor(12_000);
    await expect(page.getByRole('main')).toContainText('You are in as Ada, and will be a DMM. 2 people so far');
    await expect(region(page, 'Offline')).toBeHidden();

    while (others.length <= LIMITS.pagesPerSeat) others.push(await Client.open(join, lines.at(-1)!.secret));
    await expect(region(page, 'Offline')).toContainText('too many other pages');
    await button(page, 'Connect again').click();
    await expect(region(page, 'Offline')).toBeHidden();
    await expect(page.getByRole('main')).toContainText('You are in as Ada');
    await Promise.all(others.map((client) => client.close()));
  },
);

test(
  'the desktop app hosts a class from its menu, with a window for the projector',
  { tag: '@desktop' },
  async ({ bellpost, host }) => {
    test.skip(host !== 'electron', 'Only the desktop app has a menu.');
    const page = await bellpost.launch();
    await expect(button(page, 'Host a class')).toBeVisible();
    await bellpost.electron!.evaluate(({ Menu }) => Menu.getApplicationMenu()!.getMenuItemById('host')!.click());
    await button(page, 'Open the lobby').click();
    const ada = await Client.join(await region(page, 'How to join').getByText(/^http/).innerText(), 'Ada');
    await expect(tile(page, 'Ada')).toBeVisible();
    await button(page, 'Start').click();
    await ada.until(({ session }) => session);
    await button(page, 'Projector').click();
    const [wall] = await Promise.all([
      bellpost.electron!.waitForEvent('window'),
      button(page, 'Open in its own window').click(),
    ]);
    await expect(region(wall, 'How to join')).toBeVisible();
    await button(page, 'End the round').click();
    await page.getByRole('dialog').getByRole('button', { name: 'End the round' }).click();
    await expect(region(wall, 'Prices')).toContainText('1 person never ran it');
    await ada.close();
  },
);
