// A scenario of a million commands in one symbol, which is the hard case: a replay rebuilds only the symbol that it shows.
import { appendFileSync, writeFileSync } from 'node:fs';
import { formatTime } from '../../engine/format.ts';
import { clock } from '../../engine/time.ts';
import { dice, type Dice } from '../measure.ts';

export const COMMANDS = 1_000_000;
export const [OPEN, CLOSE] = [clock(9, 30), clock(16)];
/** Each order is cancelled when this many more have been entered, if it has not traded. */
const RESTING = 2000;
const STEPS_A_WRITE = 10_000;

/** Limit Orders, by turns with cancellations and a few IOC and MOC Orders. One order in ten is marketable. */
function actionAt(index: number, roll: Dice): object {
  if (index % 2 === 1 && index > 2 * RESTING && roll(1, 100) <= 99) {
    return { do: 'cancel', id: `O${index - 1 - 2 * RESTING}` };
  }
  const side = roll(0, 1) ? 'buy' : 'sell';
  const ticks = roll(1, 10) === 1 ? -3 : roll(1, 20);
  const order = { id: `O${index}`, side, qty: 100 * roll(1, 5) };
  const price = ((5000 + (side === 'buy' ? -ticks : ticks)) / 100).toFixed(2);
  if (index % 2 === 1) return roll(1, 5) === 1 ? { ...order, type: 'moc' } : { ...order, tif: 'ioc', price };
  return { ...order, price, ...(ticks > 10 && roll(1, 50) === 1 && { by: 'dmm' }) };
}

/** In pieces, because on Linux a child's peak memory starts from its parent's. */
export function writeDay(path: string): void {
  const symbols = JSON.stringify([{ symbol: 'XYZ', priorClose: 50, quotingDuty: false }]);
  writeFileSync(path, `{"format":1,"start":"09:30:00","end":"16:01:00","symbols":${symbols},"script":[`);
  const roll = dice(1);
  for (let first = 0; first < COMMANDS; first += STEPS_A_WRITE) {
    const steps = Array.from({ length: STEPS_A_WRITE }, (_, offset) => {
      const at = formatTime(OPEN + Math.floor(((first + offset) * (CLOSE - OPEN)) / COMMANDS));
      return JSON.stringify({ at, ...actionAt(first + offset, roll) });
    });
    appendFileSync(path, (first === 0 ? '' : ',') + steps.join(',\n'));
  }
  appendFileSync(path, ']}');
}
