import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatPrice, formatShares } from '../../engine/format.ts';
import { RULEBOOKS } from '../../engine/rulebook.ts';
import { InputError, parseScenario, type ScenarioDocument } from '../files/scenario.ts';
import { scenarioText } from '../files/write.ts';
import { stemOf } from '../host/library.ts';
import type { DrillEvent, Recipe } from './api.ts';
import { drillPath, ownFolder } from './course.ts';

type Drill = NonNullable<ScenarioDocument['drill']>;

/** What one choice adds to the file. */
interface Ingredient extends Pick<ScenarioDocument, 'start' | 'end' | 'flow' | 'script'> {
  brief: string;
  objective?: Drill['objectives'][number];
}

const VOLATILITY = { calm: 5, normal: 15, wild: 50 };
const POSITION_LIMIT = 5000;
const SECONDS_A_SYMBOL = 30;

function auctionFor({ auction, imbalance, events }: Recipe): Ingredient {
  switch (auction) {
    case 'close':
      return {
        start: events.includes('halt') ? '15:48:00' : '15:49:30',
        brief: `At 15:50 the imbalance will be about ${formatShares(imbalance)} shares. Work the close.`,
        flow: { imbalance, closingVolume: Math.min(1_000_000, Math.max(20_000, 3 * imbalance)) },
        objective: { goal: 'close', text: 'Have every symbol closed.' },
      };
    case 'gap-open':
      return {
        start: '09:26:00',
        end: '09:45:00',
        brief: 'Overnight news has moved the price by more than a tenth. Open near where the orders clear.',
        flow: { news: { at: '09:26:00', percent: 13 } },
        objective: { goal: 'open', text: 'Have every symbol opened.' },
      };
    case 'market-wide':
      return {
        start: '15:14:30',
        end: '15:45:00',
        brief: 'A Level 1 circuit breaker halts the market at 15:15. Reopen from 15:30.',
        flow: { side: 'sell', news: { at: '15:15:00', percent: 4 } },
        script: [{ at: '15:15:00', do: 'halt', symbol: '*', reason: 'mwcb1' }],
        objective: { goal: 'open', text: 'Have every symbol reopened.' },
      };
  }
}

function eventFor(event: DrillEvent, { imbalance }: Recipe): Ingredient {
  switch (event) {
    case 'late-flip':
      return {
        brief: 'Floor brokers may turn the imbalance around at the last moment.',
        flow: { offsetting: 3, late: { imbalance: Math.max(1000, Math.round(imbalance / 2)), flip: true } },
      };
    case 'halt':
      return {
        brief: 'News will halt trading too late for a reopening.',
        flow: { news: { at: '15:49:00', percent: 3 } },
        script: [{ at: '15:49:00', do: 'halt', symbol: '*', reason: 'news' }],
      };
    case 'no-clearing':
      return {
        end: '16:15:00',
        brief: 'There will be no clearing price, so ask for a Solicitation Period after the bell.',
        flow: { closingVolume: Math.max(1000, Math.round(imbalance / 2)), depth: 200, offsetting: 0, farInterest: 0 },
        objective: { goal: 'solicit', text: 'Ask for a Solicitation Period.' },
      };
    case 'rebalance':
      return { brief: 'It is a rebalance day, with eight times the usual volume.', flow: { day: 'rebalance' } };
    case 'quoting':
      return { brief: 'You owe a two-sided quote while a symbol trades.' };
  }
}

/** Why these choices cannot make a drill that is true to its brief, if so. */
function clash({ auction, events, rulebook, imbalance, symbols }: Recipe): string | null {
  const { floorOrders, dmmRunsAuctions } = RULEBOOKS[rulebook];
  const has = (event: DrillEvent): boolean => events.includes(event);
  const twice = symbols.find(({ symbol }, index) => symbols.findIndex((other) => other.symbol === symbol) < index);
  if (twice) return `${twice.symbol} is listed twice.`;
  if (auction !== 'close' && events.some((event) => event !== 'quoting')) return 'Those events belong to a close.';
  if (has('late-flip') && !floorOrders) return `A late flip needs Closing D Orders, which ${rulebook} has none of.`;
  if (has('late-flip') && has('halt')) return 'A late flip and a halt do not go together. Choose one.';
  if (has('late-flip') && imbalance < 1000) return 'A late flip needs an imbalance of 1,000 shares or more.';
  if (!has('no-clearing')) return null;
  if (!dmmRunsAuctions) return `Under ${rulebook} the Exchange runs the close, so the DMM solicits nothing.`;
  if (has('late-flip') || has('rebalance')) return 'With a late flip or a rebalance there is always a clearing price.';
  return imbalance < 20_000 ? 'For there to be no clearing price, the imbalance must be 20,000 shares or more.' : null;
}

export function drillFrom(recipe: Recipe): ScenarioDocument {
  const { title, symbols, auction, side, volatility, events, rulebook } = recipe;
  const problem = clash(recipe);
  if (problem) throw new InputError(problem);
  const main = auctionFor(recipe);
  const parts = [main, ...[...new Set(events)].map((event) => eventFor(event, recipe))];
  const end = parts.findLast((part) => part.end)?.end;
  const byHand = RULEBOOKS[rulebook].dmmRunsAuctions;
  const objectives = parts.flatMap(({ objective }) => objective ?? []);
  if (byHand)
    objectives.push({ goal: 'best-price', ticks: 3, text: 'Price each auction within three ticks of the best.' });
  return {
    format: 1,
    title,
    summary: main.brief,
    rulebook,
    start: main.start,
    ...(end && { end }),
    symbols: symbols.map(({ symbol, price }) => ({
      symbol,
      priorClose: formatPrice(price),
      maxElectronicQty: 1000,
      quotingDuty: events.includes('quoting'),
      ...(auction === 'gap-open' && { phase: 'pre-open' as const }),
    })),
    flow: Object.assign({ volatility: VOLATILITY[volatility] }, side && { side }, ...parts.map(({ flow }) => flow)),
    drill: {
      brief: parts.map(({ brief }) => brief).join(' '),
      positionLimit: POSITION_LIMIT,
      pace: SECONDS_A_SYMBOL * symbols.length,
      objectives,
    },
    script: parts.flatMap(({ script = [] }) => script),
  };
}

/** Never in place of another file. */
export function saveDrill(recipe: Recipe, home: string): { name: string; path: string } {
  const text = scenarioText(drillFrom(recipe), 'drill.yaml');
  parseScenario(text, 'The drill');
  const stem = stemOf(recipe.title, 'drill');
  const folder = ownFolder(home);
  try {
    mkdirSync(folder, { recursive: true });
    let name = stem;
    for (let copy = 2; drillPath(name, home); copy++) name = `${stem}-${copy}`;
    const path = join(folder, `${name}.yaml`);
    writeFileSync(path, text, { flag: 'wx' });
    return { name, path };
  } catch (error) {
    throw new InputError(`The drill cannot be saved in ${folder} (${(error as NodeJS.ErrnoException).code}).`);
  }
}
