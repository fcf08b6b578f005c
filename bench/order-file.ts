// An order file of 500,000 rows through `bellpost run FILE --log`, from the start of the process to its end.
import { rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatTime } from '../engine/format.ts';
import { clock } from '../engine/time.ts';
import { dice, inScratchFolder } from './measure.ts';
import { againstRelease, timeCommand } from './released.ts';

const ROWS = 500_000;
const SYMBOLS = 100;
const [START, END] = [clock(9, 30), clock(15, 49)];

/** A desk's day: limit orders around the market, some of which trade, with cancels and orders for the close. */
export function orderFile(rows: number): string {
  const roll = dice(1);
  const lines = ['Time,Symbol,Action,Order ID,Side,Quantity,Type,Price,Prior Close'];
  const resting: string[] = [];
  for (let row = 0; row < rows; row++) {
    const time = formatTime(START + Math.floor(((END - START) * row) / rows));
    const kind = roll(1, 100);
    if (kind <= 15 && resting.length > 0) {
      const [order] = resting.splice(-roll(1, Math.min(resting.length, 500)), 1);
      lines.push(`${time},${order},,,,,`);
      continue;
    }
    const number = roll(0, SYMBOLS - 1);
    const [symbol, id, close] = [`S${number}`, `O${row.toString(36).toUpperCase()}`, 2000 + 100 * number];
    const [side, away] = roll(0, 1) ? ['Buy', -1] : ['Sell', 1];
    const type = kind > 95 ? 'MOC' : kind > 90 ? 'LOC' : 'Limit';
    const ticks = roll(-4, 20);
    const price = type === 'MOC' ? '' : ((close + away * ticks) / 100).toFixed(2);
    if (type === 'Limit' && ticks > 4) resting.push(`${symbol},Cancel,${id}`);
    lines.push([time, symbol, 'New', id, side, 100 * roll(1, 20), type, price, (close / 100).toFixed(2)].join());
  }
  return lines.join('\n');
}

export function benchOrderFile(): object {
  return inScratchFolder((folder) => {
    const [orders, log] = [join(folder, 'orders.csv'), join(folder, 'orders.bellpost')];
    writeFileSync(orders, orderFile(ROWS));
    const figures = againstRelease((root) => {
      rmSync(log, { force: true });
      return timeCommand(root, 'run', orders, '--log', log);
    });
    return { rows: ROWS, logMegabytes: statSync(log).size / 2 ** 20, ...figures };
  });
}
