import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { answer, approve, button, clock, field, press, region, skipTo } from '../console/desk.ts';
import { inspect } from '../console/inspect.ts';
import { expect, test } from '../testing/fixture.ts';

async function tabTo(page: Page, target: Locator) {
  await target.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reached ${target}.`);
}

async function choose(page: Page, name: string | RegExp) {
  await tabTo(page, button(page, name));
  await page.keyboard.press('Enter');
}

async function openBrief(page: Page, title: RegExp, seed: string) {
  await choose(page, 'Drills');
  await choose(page, title);
  await tabTo(page, field(page, 'Seed'));
  await page.keyboard.type(seed);
}

test('a drill from brief to debrief, and a better second try, by keyboard alone', async ({ bellpost }) => {
  const page = await bellpost.launch();
  await openBrief(page, /The band/, '2');
  await expect(region(page, 'Brief')).toContainText('Your desk lets you carry 5,000 shares');
  await inspect(page, 'course');
  await page.keyboard.press('Enter');

  await expect(region(page, 'Drill')).toContainText('0 of 2 objectives met');
  await press(page, 'e');
  await expect(page.getByRole('dialog', { name: 'The band' })).toBeVisible();
  await page.keyboard.press('h');
  await expect(page.getByRole('list', { name: 'Hints' })).toContainText('shaded on the auction ladder');
  await inspect(page, 'brief');
  await page.keyboard.press('Escape');

  await skipTo(page, '16:00:00');
  await press(page, 'm', 'ArrowUp');
  await expect(page.getByRole('list', { name: 'Rule checks' }).getByRole('img', { name: 'Failed' })).toHaveCount(1);
  await page.keyboard.press('Control+Enter');
  await expect(answer(page)).toContainText('outside the band');
  await press(page, 'ArrowDown');
  await expect(button(page, /^Approve [\d,]+ at/)).toBeEnabled();
  await inspect(page, 'drill-console');
  await approve(page, /^Close BAND at/);
  await expect(region(page, 'Drill')).toContainText('The drill is over: 1 of 2');
  await inspect(page, 'drill-over');

  await press(page, 'g');
  await expect(region(page, 'Score')).toContainText('The model DMM scored 100');
  const first = Number(await region(page, 'Score').locator('strong').innerText());
  expect(first).toBeLessThan(80);
  await expect(region(page, 'Mistakes').getByRole('listitem')).toHaveCount(3);
  const plot = await page.getByRole('img', { name: /legal prices/ }).getAttribute('aria-label');
  const best = /the best was ([\d.]+)\./.exec(plot!)![1]!;
  await inspect(page, 'debrief');

  const mistake = region(page, 'Mistakes').getByRole('listitem').filter({ hasText: 'outside the band' });
  await tabTo(page, mistake.getByRole('button', { name: 'Rule 7.35B(g)(2)' }));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('from the last-published reference price');
  await inspect(page, 'rule');
  await page.keyboard.press('Escape');
  await tabTo(page, mistake.getByRole('button', { name: 'Retry from 16:00:00' }));
  await page.keyboard.press('Enter');

  await expect(region(page, 'Drill')).toContainText('Practice, rewound');
  await expect(clock(page)).toHaveText('16:00:00');
  await press(page, 'a');
  await expect(field(page, 'Auction Price')).toBeFocused();
  await page.keyboard.type(best);
  await expect(button(page, new RegExp(`^Approve [\\d,]+ at \\$${best}`))).toBeEnabled();
  await approve(page, `Close BAND at $${best}?`);
  await press(page, 'g');
  await expect(region(page, 'Score').locator('strong')).toHaveText('100');
  expect(readdirSync(join(bellpost.home, 'sessions')).filter((name) => name.endsWith('.bellpost'))).toHaveLength(2);

  await choose(page, 'Home');
  await choose(page, 'Progress');
  await expect(page.getByRole('img', { name: `Scores, oldest first: ${first}, 100` })).toBeVisible();
  await expect(region(page, 'Your weakest rule')).toContainText('Practise: The band');
  await inspect(page, 'progress');

  await choose(page, new RegExp(`^The band ${first}`));
  await tabTo(page, mistake.getByRole('button', { name: 'See 16:00:00' }));
  await page.keyboard.press('Enter');
  await expect(region(page, 'Score')).toBeHidden();
  await expect(page.getByText('16:00:00').first()).toBeVisible();
});

test('an exam gives no hints, and its clock cannot be stopped', async ({ bellpost }) => {
  const page = await bellpost.launch();
  await choose(page, 'Progress');
  await expect(page.getByText('No scores yet')).toBeVisible();
  await choose(page, 'Drills');
  await choose(page, 'Exam');
  await choose(page, 'Start the exam');
  await expect(region(page, 'Drill')).toContainText('Press Space to begin');
  await expect(region(page, 'Guide')).toBeHidden();
  await expect(button(page, 'Rewind')).toBeHidden();
  await press(page, 'a');
  await expect(button(page, 'Suggest')).toBeDisabled();
  await inspect(page, 'exam');
  await press(page, 'Space');
  await expect(clock(page)).not.toHaveText('15:49:30');
  await press(page, 'Space');
  await expect(answer(page)).toContainText('you cannot pause');
});

test('a drill that runs out of time puts the tickets away, and offers the debrief', async ({ bellpost }) => {
  const page = await bellpost.launch();
  await openBrief(page, /A gap open/, '1');
  await page.keyboard.press('Enter');
  await skipTo(page, '09:30:00');
  await button(page, '60×').click();
  await button(page, 'Resume').click();
  await expect(region(page, 'Session complete')).toContainText('The drill is over.', { timeout: 60_000 });
  await expect(clock(page)).toHaveText('09:36:00');
  await expect(page.getByRole('tablist', { name: 'Desk' })).toBeHidden();
  await inspect(page, 'out-of-time');
  await button(page, 'Open the debrief').click();
  await expect(region(page, 'Mistakes')).toContainText('7.35A(a)');
});

test('the form makes a drill that can be played at once', async ({ bellpost }) => {
  const page = await bellpost.launch();
  await button(page, 'Make a drill').click();
  await field(page, 'Title').fill('Two <b>flips</b>');
  await field(page, 'Symbols and prices').fill('aaa 12.50, BBB');
  await page.getByRole('checkbox', { name: 'A late flip' }).check();
  await button(page, 'Save the drill').click();
  await expect(page.getByRole('status', { name: 'Outcome' })).toContainText('“BBB” is not a symbol and its price');
  await field(page, 'Symbols and prices').fill('aaa 12.50, BBB 80');
  await button(page, 'Save the drill').click();
  await expect(page.getByRole('status', { name: 'Outcome' })).toContainText('two-b-flips-b.yaml');
  await inspect(page, 'author');
  await button(page, 'Play it').click();
  await expect(page.getByRole('dialog', { name: 'Two <b>flips</b>' })).toContainText('turn the imbalance around');
  await page.keyboard.press('Escape');
  await skipTo(page, '15:55:00');
  await press(page, 'w');
  await expect(field(page, 'Go back to')).toHaveValue('15:54:30');
  await inspect(page, 'rewind');
  await page.keyboard.press('Enter');
  await expect(clock(page)).toHaveText('15:54:30');
});
