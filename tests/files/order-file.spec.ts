import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workbook } from '../../main/files/testing/workbook.ts';
import { inspect } from '../console/inspect.ts';
import { expect, test } from '../testing/fixture.ts';

const HEADER = ['Time', 'Ticker', 'Order ID', 'Side', 'Quantity', 'Type', 'Price', 'Account'];

test('bad rows are listed; the mended workbook is previewed, given its prior close, and started', async ({
  bellpost,
}) => {
  const page = await bellpost.launch();
  const open = (name: string, content: string | Buffer) => {
    writeFileSync(join(bellpost.home, name), content);
    return page.locator('input[type=file]').setInputFiles(join(bellpost.home, name));
  };
  const start = page.getByRole('button', { name: /^Start with/ });

  await open('orders.csv', `${HEADER}\n3:45,XYZ,B1,B,1000,MOC,,\n15:46,XYZ,<b>S1</b>,hold,300,LOC,9.99,`);
  await expect(page.getByRole('list', { name: 'Problems' }).getByRole('listitem')).toHaveText([
    /Row 2, column A \(Time\).*morning or afternoon/,
    /Row 3, column D \(Side\)/,
  ]);
  await expect(page.getByRole('cell', { name: '<b>S1</b>' })).toBeVisible();
  await expect(start).toBeDisabled();
  await inspect(page, 'order-problems');
  await page.getByRole('button', { name: 'Cancel' }).click();

  await open('orders.xlsx', workbook({ Close: [HEADER, [0.65625, 'xyz', 'S1', 'SS', 12_000, 'LOC', 9.9, 'A-1']] }));
  await expect(page.getByRole('row').last().getByRole('cell')).toHaveText([
    '2',
    '15:45:00',
    'XYZ',
    'S1',
    'loc',
    'short',
    '12,000',
    '9.90',
    '',
  ]);
  await expect(page.getByLabel('Meaning of Account')).toHaveValue('ignore');
  await expect(start).toBeDisabled();
  await page.getByLabel('Prior close of XYZ').fill('10.00');
  await inspect(page, 'order-preview');
  await page.getByLabel('Prior close of XYZ').press('Enter');
  await expect(start).toBeHidden();
  await expect(page.getByText('15:45:00').first()).toBeVisible();
});

test('a person says what the columns of a refused file mean, and it is remembered', async ({ bellpost }) => {
  const page = await bellpost.launch();
  const open = (name: string, ...rows: string[]) => {
    writeFileSync(
      join(bellpost.home, name),
      ['Time,Ticker,Side,How Many,Type,Prior Close,Outcome', ...rows].join('\n'),
    );
    return page.locator('input[type=file]').setInputFiles(join(bellpost.home, name));
  };
  const start = page.getByRole('button', { name: /^Start with/ });
  const problems = page.getByRole('list', { name: 'Problems' }).getByRole('listitem');

  await open('monday.csv', '15:40,QRS,B,500,MOC,40,Filled', '15:41,QRS,B,9000,MOC,40,Rejected');
  await expect(problems).toHaveText([/no column for "qty"/, /\(Outcome\).*did you mean "status"/]);
  await inspect(page, 'order-columns');
  await page.getByLabel('Meaning of How Many').selectOption('Shares');
  await page.getByLabel('Meaning of Outcome').selectOption('Status');
  await expect(start).toHaveText('Start with 1 step');
  await expect(start).toBeEnabled();
  await expect(page.getByText('Left out as rejected: 1 row (3).')).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();

  await open('tuesday.csv', '15:42,QRS,S,700,MOC,40,Filled');
  await expect(page.getByRole('cell', { name: '700' })).toBeVisible();
  await page.getByLabel('Meaning of How Many').selectOption('Forget what I said');
  await expect(problems).toHaveText([/no column for "qty"/]);
  await page.getByLabel('Meaning of How Many').selectOption('Shares');
  await start.click();
  await expect(page.getByText('15:42:00').first()).toBeVisible();
});

test('a FIX log is previewed by its lines, without its password, and started', async ({ bellpost }) => {
  const page = await bellpost.launch();
  const log = join(import.meta.dirname, '..', '..', 'main', 'files', 'orders', 'testing', 'samples', 'desk.log');
  await page.locator('input[type=file]').setInputFiles(log);
  await expect(page.getByRole('columnheader', { name: 'Line' })).toBeVisible();
  await expect(page.getByRole('row', { name: /replace/ })).toHaveText('815:42:00A2replace4,00039.90with fills');
  await expect(page.getByRole('list', { name: 'Notes' })).toContainText('Left out as rejected: 1 line (14).');
  await expect(page.locator('body')).not.toContainText('hunter2');
  await inspect(page, 'order-fix-log');
  await page.getByRole('button', { name: 'Start with 5 steps' }).click();
  await expect(page.getByRole('timer', { name: 'Clock' })).toHaveText(/^15:40/);
});
