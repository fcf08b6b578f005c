import { Client } from '../../main/class/testing/client.ts';
import { button, field, region, skipTo } from '../console/desk.ts';
import { inspect } from '../console/inspect.ts';
import { expect } from '../testing/fixture.ts';
import { startPaused, test, tile } from './room.ts';

const FIRST = ['Trainee', 'A trainee with a long name', 'Stagiaire', 'Élève', 'Стажёр'];
const nameOf = (index: number) => `${FIRST[index % FIRST.length]} ${index + 1}`;

test('forty tiles fit one screen, and so do two hundred', { tag: '@browser' }, async ({ room }) => {
  const addresses = await room.host('the-band', '--seed', '2');
  const instructor = await room.visit(addresses.instructor);
  const roster = instructor.getByRole('list', { name: 'Roster' });
  const crowd: Client[] = [];
  const grow = async (size: number) => {
    while (crowd.length < size) crowd.push(await Client.join(addresses.join, nameOf(crowd.length)));
    await expect(roster.getByRole('listitem')).toHaveCount(size);
  };
  const overflow = () => roster.evaluate((list) => list.scrollHeight - list.clientHeight);

  await grow(40);
  await startPaused(instructor);
  await skipTo(instructor, '16:00:00');
  for (const [index, client] of crowd.slice(0, 30).entries()) {
    await client.until(({ session }) => session?.symbol.phase === 'closing');
    const { symbol, post } = client.session.symbol;
    const price = (post!.auction!.suggestion.price! + 100 * ((index % 7) - 4)) as never;
    const { least } = await client.call('preview', { symbol, price });
    await client.call('act', { action: { do: 'auction', by: 'dmm', symbol, price, ...least } });
  }
  await crowd[39]!.close();
  await expect(tile(instructor, nameOf(39))).toContainText('Gone');
  expect(await overflow()).toBe(0);
  await inspect(instructor, 'class-40');
  await button(instructor, 'Idle or gone 1').click();
  await expect(roster.getByRole('listitem')).toHaveCount(1);
  await button(instructor, 'All 40').click();
  await button(instructor, 'Table').click();
  await inspect(instructor, 'class-table');
  await button(instructor, 'Tiles').click();

  await button(instructor, 'End the round').click();
  await instructor.getByRole('dialog').getByRole('button', { name: 'End the round' }).click();
  await button(instructor, 'Show the results').click();
  await instructor.getByRole('switch', { name: 'Names' }).click();
  await expect(region(instructor, 'Prices')).toContainText(/never ran it/);
  await expect(instructor.getByRole('list', { name: 'Who chose each price' })).toBeVisible();
  await inspect(instructor, 'class-40-projector');

  await button(instructor, 'Again, new seed').click();
  await button(instructor, 'Floor').click();
  await grow(200);
  await startPaused(instructor);
  await expect(button(instructor, /^Due [1-9]/)).toBeVisible();
  expect(await overflow()).toBe(0);
  await inspect(instructor, 'class-200');
  await field(instructor, 'Find a name').fill('стажёр 200');
  await expect(roster.getByRole('listitem')).toHaveText([/Стажёр 200.*Floor broker/]);
  await Promise.all(crowd.map((client) => client.close()));
});
