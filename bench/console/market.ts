import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { formatPrice, formatTime } from '../../engine/format.ts';
import { cents } from '../../engine/price.ts';
import type { Time } from '../../engine/time.ts';
import type { ScenarioDocument } from '../../main/files/scenario-schema.ts';
import type { StepDocument } from '../../main/files/step-schema.ts';

export const SYMBOLS = 50;
const MIDDLE_CENTS = 5000;

/**
 * `count` commands, evenly spread over the time and the symbols: 50% resting limits within 25 ticks, 35% cancels,
 * 10% marketable IOC, and 5% Closing IO Orders, which are taken until the bell. Each symbol starts with an imbalance.
 */
export function busyMarket(from: Time, to: Time, count: number, size = SYMBOLS): ScenarioDocument {
  const random = xoroshiro128plus(7);
  const draw = (least: number, most: number): number => uniformInt(random, least, most);
  const names = Array.from({ length: size }, (_, index) => `S${String(index).padStart(2, '0')}`);
  const script = names.map((symbol, index): StepDocument => ({
    at: formatTime(from),
    symbol,
    id: symbol,
    type: 'moc',
    side: 'buy',
    qty: 3000 + 200 * index,
  }));
  const resting: string[] = [];
  for (let index = 0; index < count; index++) {
    const at = formatTime(from + 1 + Math.floor(((to - from - 1) * index) / count));
    const kind = draw(0, 99);
    if (kind < 35 && resting.length > 0) {
      const place = draw(0, resting.length - 1);
      script.push({ at, do: 'cancel', id: resting[place] as string });
      resting[place] = resting.at(-1) as string;
      resting.pop();
      continue;
    }
    const side = draw(0, 1) ? 'buy' : 'sell';
    const behind = (ticks: number): string => formatPrice(cents(MIDDLE_CENTS + (side === 'buy' ? -ticks : ticks)));
    const order = { at, symbol: names[draw(0, size - 1)], id: `o${index}`, side, qty: 100 * draw(1, 5) } as const;
    if (kind >= 95) script.push({ ...order, type: 'closing-io', price: behind(draw(5, 25)) });
    else if (kind >= 85) script.push({ ...order, tif: 'ioc', price: behind(-25) });
    else {
      script.push({ ...order, price: behind(draw(1, 25)) });
      resting.push(order.id);
    }
  }
  const symbols = names.map((symbol) => ({ symbol, priorClose: formatPrice(cents(MIDDLE_CENTS)), quotingDuty: false }));
  return { title: 'A busy market', start: formatTime(from), symbols, script };
}
