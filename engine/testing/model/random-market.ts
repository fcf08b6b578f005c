import { RULEBOOKS, type RulebookName } from '../../rulebook.ts';
import type { Scenario, SymbolSettings } from '../../scenario.ts';
import { clock, MINUTE } from '../../time.ts';
import type { Dice } from './seeds.ts';

const PRIOR_CLOSES = [100_000, 100_000, 250_000, 4_000_000, 30_000, 10_000, 10_000, 7500, 1200, 4];

function randomSymbol(dice: Dice, symbol: string, isMorning: boolean): SymbolSettings {
  const priorClose = dice.pick(PRIOR_CLOSES);
  const listing = dice.pick(['nyse', 'nyse', 'nyse', 'nyse', 'nyse', 'nyse', 'utp', 'ipo', 'direct']);
  return {
    symbol,
    priorClose,
    listing,
    phase: isMorning || listing === 'ipo' || listing === 'direct' ? 'pre-open' : 'trading',
    offering: listing === 'ipo' ? priorClose : undefined,
    roundLot: dice.pick([100, 100, 100, 40, 10, 1, 7]),
    tier: dice.pick([1, 1, 2, undefined, undefined]),
    assigned: dice.percent(85),
    etp: dice.percent(10),
    shortSalePeriod: dice.percent(25),
    averageClosingSize: dice.pick([undefined, 500]),
    maxElectronicQty: dice.pick([undefined, 1000]),
    depthGuideline: dice.percent(30) ? { shares: 500, move: 500 } : undefined,
  } as SymbolSettings;
}

/** A day with no script yet. */
export function randomMarket(dice: Dice): Scenario {
  const rulebook = dice.pick<RulebookName>(['nyse-filed', 'nyse-filed', 'nyse-2026', 'nyse-american']);
  const rules = {
    ...RULEBOOKS[rulebook],
    commentary04: dice.percent(20),
    // Small enough for these orders to reach, and long enough for something to happen meanwhile.
    regulatoryLots: dice.pick([500, 3]),
    routingDelay: dice.pick([1, 1, 2000]),
  };
  const close = dice.percent(85) ? clock(16) : clock(13);
  const isMorning = dice.percent(70);
  const start = isMorning ? clock(7, 55) : close - dice.pick([120, 40, 12]) * MINUTE;
  const symbols = ['AAA', 'BBB'].slice(0, dice.pick([1, 1, 2])).map((name) => randomSymbol(dice, name, isMorning));
  return { title: 'A random day', rulebook, rules, start, close, end: close, symbols, script: [] };
}

/** When each command of the day is sent: in bursts, which gather around the open and every cut-off. */
export function randomTimes(dice: Dice, { start, close }: Scenario): number[] {
  const cutOffs = [25, 10, 5, 2, 1 / 6, 0, 0, -1, -30].map((minutes) => close - minutes * MINUTE);
  const anyTime = Array.from({ length: 8 }, () => dice.int(Math.max(start, clock(9, 30)), close));
  const times = [start, clock(9, 30), ...anyTime, ...cutOffs].flatMap((around) => {
    let at = around - dice.pick([0, 1, 1000, 5000]);
    return Array.from({ length: dice.int(0, 40) }, () => (at += dice.pick([0, 0, 0, 1, 1, 300, 1000, 1000, 9000])));
  });
  return times.filter((at) => at >= start).sort((a, b) => a - b);
}
