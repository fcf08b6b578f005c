import { readFileSync } from 'node:fs';
import { answer, button, clock, field, press, region, send, skipTo } from '../console/desk.ts';
import { inspect } from '../console/inspect.ts';
import { expect } from '../testing/fixture.ts';
import { close, startPaused, test, tile } from './room.ts';

const MARKUP = '<img src=x onerror=alert(1)>';
const FORMULA = '=1+1';

test('three trainees play their own posts to the debrief', { tag: '@browser' }, async ({ room }) => {
  const addresses = await room.host('first-close', '--seed', '3');
  const instructor = await room.visit(addresses.instructor);
  const invitation = region(instructor, 'How to join').getByRole('definition');

  // Ada has only what is on the wall.
  const ada = await room.visit(`http://${await invitation.first().innerText()}`);
  await ada.getByRole('textbox').fill((await invitation.last().innerText()).toLowerCase());
  await ada.keyboard.press('Enter');
  await expect(field(ada, 'Your name')).toBeFocused();
  await inspect(ada, 'class-join');
  await ada.keyboard.type('Ada');
  await ada.keyboard.press('Enter');
  await expect(ada.getByText('Waiting for the instructor to start')).toBeVisible();
  await expect(ada.getByRole('list', { name: 'Objectives' })).toContainText('Close DEMO yourself');
  await inspect(ada, 'class-lobby');

  const bo = await room.visit(addresses.join);
  await field(bo, 'Your name').fill('ada');
  await button(bo, 'Join').click();
  await expect(bo.getByRole('alert')).toContainText('already joined');
  await field(bo, 'Your name').fill(MARKUP);
  await button(bo, 'Join').click();
  await expect(tile(instructor, MARKUP)).toBeVisible();
  await instructor.getByRole('switch', { name: 'I answer as the Trading Official' }).click();
  await inspect(instructor, 'class-instructor-lobby');

  await startPaused(instructor);
  await skipTo(instructor, '15:50:00');
  const cy = await room.join(addresses.join, FORMULA);
  for (const page of [ada, bo, cy]) await expect(clock(page)).toHaveText('15:50:00');
  for (const name of ['Home', 'Resume', 'Pause', /^Skip/, 'Floor broker', /^Rewind/, 'Choose the algorithm'])
    await expect(button(ada, name)).toHaveCount(0);

  await button(instructor, 'News').click();
  await field(instructor, 'Headline').fill('<b>DEMO wins a contract</b>');
  await field(instructor, 'Percent').fill('0.2');
  await inspect(instructor, 'class-news');
  await button(instructor, 'Throw it in').click();
  await expect(region(cy, 'News')).toContainText('<b>DEMO wins a contract</b>');

  await skipTo(instructor, '16:00:00');
  await expect(tile(instructor, 'Ada')).toContainText('Close DEMO');
  await field(bo, 'Auction Price').fill('1.00');
  await expect(button(bo, /^Approve/)).toBeDisabled();
  await bo.keyboard.press('Control+Enter');
  await expect(tile(instructor, MARKUP)).toContainText('1 refused');
  await inspect(instructor, 'class-grid');
  await inspect(cy, 'class-console');

  await tile(instructor, 'Ada').getByRole('button').first().click();
  await expect(instructor.getByText('Read-only')).toBeVisible();
  await expect(field(instructor, 'Auction Price')).not.toHaveValue('');
  await press(instructor, 'Control+Enter');
  await expect(answer(instructor)).toContainText('read-only');
  await inspect(instructor, 'class-watch');
  await close(ada);
  await expect(region(instructor, 'Session complete')).toBeVisible();
  await button(instructor, 'Class').click();

  await close(bo, 1);
  await close(cy, 1);
  await expect(region(instructor, 'The round is over')).toBeVisible();
  for (const [name, page] of Object.entries({ Ada: ada, [MARKUP]: bo, [FORMULA]: cy })) {
    await button(page, 'Open the debrief').click();
    await expect(tile(instructor, name).locator('.tag')).toHaveText(
      await region(page, 'Score').locator('strong').innerText(),
    );
  }
  await expect(region(bo, 'Mistakes')).toContainText('7.35B(g)(2)');
  await expect(button(bo, /^(See|Retry|Practise|Again|Home)/)).toHaveCount(0);
  await inspect(bo, 'class-debrief');

  await button(instructor, 'Show the results').click();
  await expect(instructor.getByRole('img', { name: /^Cost curve: 2 people at [\d.]+, 1 person at/ })).toBeVisible();
  await expect(instructor.getByRole('list', { name: 'Commonest mistakes' })).toContainText('7.35B(g)(2)');
  await expect(instructor.getByRole('main')).not.toContainText('Ada');
  await instructor.getByRole('switch', { name: 'Names' }).click();
  await expect(instructor.getByRole('list', { name: 'Who chose each price' })).toContainText(MARKUP);
  await inspect(instructor, 'class-projector');
  const [wall] = await Promise.all([
    instructor.waitForEvent('popup'),
    button(instructor, 'Open in its own window').click(),
  ]);
  await expect(wall.getByRole('list', { name: 'Who chose each price' })).toContainText('Ada');

  await button(instructor, 'Gradebook').click();
  await expect(instructor.getByRole('row', { name: MARKUP })).toContainText('7.35B(g)(2)');
  await inspect(instructor, 'class-gradebook');
  const [download] = await Promise.all([
    instructor.waitForEvent('download'),
    button(instructor, 'Save as CSV').click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain(`'${FORMULA}`);
  for (const page of [instructor, wall, bo]) await expect(page.locator('img')).toHaveCount(0);

  await button(instructor, 'Again, same seed').click();
  await expect(ada.getByText('Round 2')).toBeVisible();
  await expect(field(instructor, 'Seed')).toHaveValue('3');
  await expect(region(wall, 'How to join')).toBeVisible();
});

test('the host is killed at the bell, and the exam carries on', { tag: '@browser' }, async ({ room }) => {
  const command = ['first-close', '--exam'];
  const addresses = await room.host(...command);
  const instructor = await room.visit(addresses.instructor);
  const [ada, bo] = [await room.join(addresses.join, 'Ada'), await room.join(addresses.join, 'Bo')];
  await expect(field(instructor, 'Seed')).toHaveValue('');
  await startPaused(instructor);
  await press(ada, 'o');
  await send(ada, 'Buy', { Shares: '300', 'Limit price': '41.80' });
  await expect(region(ada, 'Your orders')).toContainText('Buy 300');
  await press(bo, 't');
  await skipTo(instructor, '16:00:00');

  await room.kill();
  for (const page of [instructor, ada, bo]) await expect(region(page, 'Offline')).toBeVisible();
  expect(await room.host(...command)).toMatchObject({ join: addresses.join, carriedOn: true });
  for (const page of [instructor, ada, bo]) await expect(region(page, 'Offline')).toBeHidden();
  await bo.reload();
  await expect(bo.getByRole('banner')).toContainText('Bo');
  await expect(bo.locator('html')).toHaveAttribute('data-theme', 'light');
  await press(ada, '5');
  await expect(ada.getByRole('row', { name: /Buy.*300/ })).toBeVisible();
  await press(ada, '5');

  await close(ada);
  await expect(region(ada, 'Finished')).toContainText('when everyone has finished');
  await expect(button(ada, /debrief/i)).toHaveCount(0);
  await button(instructor, 'End the round').click();
  await instructor.getByRole('dialog').getByRole('button', { name: 'End the round' }).click();
  for (const page of [ada, bo]) await button(page, 'Open the debrief').click();
  await expect(region(ada, 'Score')).toBeVisible();
  await expect(region(bo, 'Mistakes')).toContainText('DEMO');
});
