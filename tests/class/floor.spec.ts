import type { Page } from '@playwright/test';
import { answer, button, clock, field, press, region, send, skipTo } from '../console/desk.ts';
import { inspect } from '../console/inspect.ts';
import { expect } from '../testing/fixture.ts';
import { close, startPaused, test, tile } from './room.ts';

async function manage(instructor: Page, name: string, ...buttons: string[]) {
  await button(instructor, `Move or remove ${name}`).click();
  for (const text of buttons) await button(instructor, text).click();
  await expect(instructor.getByRole('dialog')).toBeHidden();
}

test('a DMM and two brokers play one Floor to the debrief', { tag: '@browser' }, async ({ room }) => {
  const addresses = await room.host('first-close', '--format', 'floor', '--official');
  const instructor = await room.visit(addresses.instructor);
  const ada = await room.join(addresses.join, 'Ada');
  const bo = await room.join(addresses.join, 'Bo');
  const cy = await room.join(addresses.join, 'Cy');
  await expect(ada.getByText('will be a DMM')).toBeVisible();
  await expect(bo.getByText('will be a Floor broker')).toBeVisible();
  await startPaused(instructor);

  await button(instructor, 'Move or remove Bo').click();
  await instructor.getByLabel('Move to').selectOption({ label: 'DMM in DEMO: swap with Ada' });
  await inspect(instructor, 'class-manage');
  await button(instructor, 'Move').click();
  await expect(region(bo, 'Moved')).toContainText('DMM in DEMO');
  await expect(region(ada, 'Moved')).toContainText('Floor broker');

  await skipTo(instructor, '15:55:00');
  await expect(clock(ada)).toHaveText('15:55:00');
  await inspect(ada, 'class-broker');
  await press(ada, 'd');
  await send(ada, 'Sell', { Shares: '200', 'Limit price': '43.00', Discretion: '42.10' });
  await expect(region(ada, 'Your orders')).toContainText('Sell 200');

  await button(instructor, 'Block order').click();
  await field(instructor, 'Shares').fill('many');
  await button(instructor, 'Throw it in').click();
  await expect(instructor.getByRole('alert')).toContainText('whole number');
  await field(instructor, 'Shares').fill('500');
  await button(instructor, 'Market').click();
  await button(instructor, 'Throw it in').click();
  await expect(instructor.getByRole('list', { name: 'Thrown in' })).toContainText('Buy 500 DEMO, Market');

  await skipTo(instructor, '16:00:00');
  await expect(clock(bo)).toHaveText('16:00:00');
  await press(bo, 'r');
  await field(bo, 'Reason').fill('The imbalance is large');
  await bo.keyboard.press('Enter');
  await expect(region(bo, 'Trading Official')).toContainText('waiting');
  await expect(answer(bo)).toContainText('Sent to the Trading Official');
  await expect(instructor.getByRole('list', { name: 'Requests' })).toContainText('The imbalance is large');
  await inspect(instructor, 'class-floor');
  await button(instructor, 'Deny for Bo').click();
  await field(instructor, 'Reason').fill('You can close it');
  await instructor.keyboard.press('Enter');
  await expect(region(bo, 'Trading Official')).toContainText('denied. You can close it');

  await close(bo);
  for (const page of [ada, bo, cy]) await button(page, 'Open the debrief').click();
  await expect(region(bo, 'Score')).toContainText('model DMM');
  for (const page of [ada, cy]) await expect(region(page, 'Score')).toContainText('model broker');
  await inspect(ada, 'class-broker-debrief');

  await button(instructor, 'Again, new seed').click();
  await manage(instructor, 'Cy', 'Remove', 'Yes, remove');
  await expect(cy.getByRole('alert')).toContainText('removed you');
  await manage(instructor, 'Ada', 'Release the seat');
  await expect(tile(instructor, 'Ada')).toContainText('Gone');
  const elsewhere = await room.join(addresses.join, 'Ada');
  await expect(elsewhere.getByText('Round 2')).toBeVisible();
  await expect(tile(instructor, 'Ada')).not.toContainText('Gone');
});

test(
  'a class is hosted from the home screen, and its grades reach Review',
  { tag: '@browser' },
  async ({ bellpost, room }) => {
    const page = await bellpost.launch();
    await button(page, 'Host a class').click();
    await field(page, 'TLS certificate').fill('cert.pem');
    await button(page, 'Open the lobby').click();
    await expect(page.getByRole('alert')).toContainText('both a certificate and its key');
    await field(page, 'TLS certificate').fill('');
    await inspect(page, 'class-host');
    await button(page, 'Open the lobby').click();

    const ada = await room.join(await region(page, 'How to join').getByText(/^http/).innerText(), 'Ada');
    await page.getByLabel('Drill').selectOption('first-tickets');
    await expect(ada.getByText('will be a Floor broker')).toBeVisible();
    await button(page, 'Floor').click();
    await expect(ada.getByText('Floor · Practice · Round 1')).toBeVisible();
    await button(page, 'Move or remove Ada').click();
    await button(page, 'Move').click();
    await expect(ada.getByText('will be a Floor broker')).toBeVisible();
    await startPaused(page);
    await skipTo(page, '16:00:00');

    // The instructor closes in the model's place.
    await button(page, 'Take the DMM’s seat').click();
    await expect(page.getByText('You have this seat')).toBeVisible();
    await close(page);
    await expect(button(ada, 'Open the debrief')).toBeVisible();

    await button(page, 'Class').click();
    await button(page, 'Stop hosting').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Stop hosting' }).click();
    await button(page, 'Review').click();
    await button(page, 'Gradebook').click();
    await expect(page.getByRole('row', { name: 'Ada' })).toBeVisible();
    await inspect(page, 'class-review-gradebook');
    await button(page, 'Debrief').click();
    await expect(page.getByRole('dialog', { name: 'Debrief: Ada' })).toContainText('What each customer got');
    await inspect(page, 'class-review-debrief');
  },
);
