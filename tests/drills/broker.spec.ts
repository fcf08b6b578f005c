import type { Page } from '@playwright/test';
import { answer, button, field, form, press, region, skip, skipTo } from '../console/desk.ts';
import { inspect } from '../console/inspect.ts';
import { expect, test } from '../testing/fixture.ts';

const ticket = (page: Page, id: string) => page.getByRole('listitem', { name: `Ticket ${id}` });

async function start(page: Page, title: RegExp, seed: string, mode = 'Practice') {
  await button(page, 'Drills').click();
  await button(page, 'Floor broker').click();
  await button(page, title).click();
  await button(page, mode).click();
  await field(page, 'Seed').fill(seed);
}

/** By keyboard alone. */
async function work(page: Page, id: string, type: string, fields: Record<string, string> = {}) {
  await press(page, '9');
  await expect(button(page, `Work ${id}`)).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(button(page, 'MOC')).toBeFocused();
  const types = await page.getByRole('group', { name: 'Type of order' }).getByRole('button').allInnerTexts();
  for (let at = 0; at < types.indexOf(type); at++) await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Shares')).toBeFocused();
  for (const [name, text] of Object.entries(fields)) await field(page, name).fill(text);
  if (type === 'Closing D' && id === 'T4') await inspect(page, 'broker-work');
  await page.keyboard.press('Enter');
  await expect(form(page, `Order for ${id}`)).toBeHidden();
  await expect(ticket(page, id)).toContainText(type);
}

async function skipUntil(page: Page, id: string, text: string | RegExp) {
  while (!(await ticket(page, id).filter({ hasText: text }).isVisible())) await skip(page);
}

test("a broker's drill from brief to debrief, its review, and a second try", async ({ bellpost }) => {
  const page = await bellpost.launch();
  await page.setViewportSize({ width: 1366, height: 700 });
  await start(page, /A busy booth/, '6');
  await inspect(page, 'broker-course');
  await page.keyboard.press('Enter');

  await work(page, 'T1', 'MOC');
  await skipUntil(page, 'T2', 'to work');
  await expect(answer(page)).toContainText('Endowment sends T2');
  await work(page, 'T2', 'Peg', { 'Display size': '200' });
  await skipUntil(page, 'T3', 'not firm');
  await work(page, 'T3', 'LOC');
  await skipUntil(page, 'T4', 'to work');
  await work(page, 'T4', 'Closing D');
  await skipUntil(page, 'T5', 'to work');
  await work(page, 'T5', 'Closing IO');
  await skipUntil(page, 'T6', 'to work');
  await work(page, 'T6', 'Closing D');
  await skipUntil(page, 'T6', 'too many');
  await inspect(page, 'broker-console');
  await ticket(page, 'T6')
    .getByRole('button', { name: /^Cancel/ })
    .click();
  await expect(ticket(page, 'T6')).toContainText('to work');
  await skipTo(page, '15:59:35');
  await skip(page);
  await expect(region(page, 'Drill')).toContainText('The drill is over');
  await inspect(page, 'broker-over');

  await press(page, 'g');
  await expect(region(page, 'Score')).toContainText('The model broker scored 100');
  await expect(page.getByRole('row', { name: /^T1 / })).toContainText('Filled');
  await expect(page.getByRole('row', { name: /^T3 / })).toContainText('Instruction broken');
  await expect(region(page, 'Mistakes')).toContainText('only a Closing D Order can be changed that late');
  await inspect(page, 'broker-debrief');
  await region(page, 'Mistakes').scrollIntoViewIfNeeded();
  await inspect(page, 'broker-mistakes');

  await region(page, 'Mistakes')
    .getByRole('listitem')
    .filter({ hasText: 'T3' })
    .first()
    .getByRole('button', { name: /^See/ })
    .click();
  await expect(button(page, 'What the broker saw')).toHaveAttribute('aria-pressed', 'true');
  await expect(region(page, 'The broker’s open orders')).toContainText('#3');
  await expect(region(page, 'Customers’ calls').getByRole('listitem')).toHaveText([
    /sends T3.*not firm/,
    /sends T2/,
    /sends T1/,
  ]);
  await inspect(page, 'broker-review');
  await page.getByRole('button', { name: /^Back/ }).click();

  const locked = region(page, 'Mistakes').getByRole('listitem').filter({ hasText: 'T3' }).first();
  await locked.getByRole('button', { name: /^Retry/ }).click();
  await expect(region(page, 'Drill')).toContainText('Practice, rewound');
  await expect(ticket(page, 'T1')).toContainText('Covered');
  await expect(ticket(page, 'T3')).toContainText('to work');
  await expect(ticket(page, 'T4')).toBeHidden();
});
