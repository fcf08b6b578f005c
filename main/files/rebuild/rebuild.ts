import { formatPrice, formatShares, formatTime } from '../../../engine/format.ts';
import { DOLLAR, type Price, type Shares } from '../../../engine/price.ts';
import { type Rulebook, type RulebookName, RULEBOOKS } from '../../../engine/rulebook.ts';
import { clock, SECOND, type Time } from '../../../engine/time.ts';
import { suggestion } from '../explain.ts';
import { isHalfDay } from '../feeds/calendar.ts';
import type { ClosingMessage, Feed, SymbolFeed } from '../feeds/feed.ts';
import { errorAt, quoted } from '../input-error.ts';
import { breathe, type Job } from '../job.ts';
import { LIMITS } from '../limits.ts';
import { loadDocument, type LoadedScenario } from '../load.ts';
import type { ScenarioDocument } from '../scenario-schema.ts';
import { rebuildClose, type Setting } from './close.ts';
import { dayOf } from './day.ts';
import { rebuildFlow } from './flow.ts';
import { targetsOf } from './targets.ts';
import { total } from './volume.ts';
import { mergeSteps, type TimedStep } from './writer.ts';

type SymbolDocument = ScenarioDocument['symbols'][number];

interface Rebuilt {
  listed: SymbolDocument;
  steps: TimedStep[];
  /** For an order-by-order feed: the shares that it traded, and that these steps do. */
  source?: Shares;
  traded?: Shares;
}

export interface Choice {
  symbols: string[];
  rulebook: RulebookName;
  /** In place of the feed's own bell, or the calendar's. */
  close?: Time;
}

/** Time to look at the book before the first figures are published. */
const LEAD_IN = 30 * SECOND;
const HALF_DAY_CLOSE = clock(13);
const USUAL_ROUND_LOT = 100;

function noticeFor(rebuilt: Rebuilt[]): string {
  if (rebuilt.some(({ listed }) => listed.published))
    return "The feed holds no orders. These are rebuilt so that our engine publishes the exchange's figures.";
  const sum = (key: 'source' | 'traded'): string =>
    formatShares(rebuilt.reduce((all, one) => all + (one[key] ?? 0), 0));
  const volumes = `Left alone, they trade ${sum('traded')} shares where it traded ${sum('source')}.`;
  return `These orders are rebuilt from another market's book, with no closing interest or Floor brokers. ${volumes}`;
}

/** The prior close; failing that the first trade or reference price, or the middle of the orders' prices. */
export function startingPrice({ priorClose, closing, book }: SymbolFeed): Price {
  const priced = book.filter((message) => 'price' in message);
  const known = priorClose ?? priced.find(({ kind }) => kind !== 'add' && kind !== 'modify')?.price;
  if (known) return known;
  const prices = priced.map(({ price }) => price).sort((a, b) => a - b);
  return closing[0]?.reference ?? prices[prices.length >> 1] ?? (DOLLAR as Price);
}

function pick(feed: Feed, names: string[]): SymbolFeed[] {
  const known = [...feed.symbols.keys()];
  const picked = (names.length > 0 ? names : known).map((name) => {
    const found = feed.symbols.get(name) ?? feed.symbols.get(name.trim().toUpperCase());
    if (found) return found;
    throw errorAt(
      feed.name,
      null,
      `it has no closing messages or orders for ${quoted(name)}${suggestion(name, known)}`,
    );
  });
  return [...new Set(picked)];
}

/** The bell as the feed gives it, or else as NYSE's calendar does. Closing figures by 13:00 also mean a half day. */
export function closeOf({ close, date, symbols }: Feed): Time {
  const isEarly = [...symbols.values()].some(({ closing: [first] }) => first && first.at <= HALF_DAY_CLOSE);
  return close ?? (isEarly || (date !== null && isHalfDay(date)) ? HALF_DAY_CLOSE : clock(16));
}

function settingFor(picked: SymbolFeed[], rules: Rulebook, close: Time): Setting {
  const firstOrder = Math.max(rules.coreOpen, Math.min(...picked.map(({ book }) => book[0]?.at ?? Infinity)));
  return { rules, close, start: Math.min(firstOrder, close - rules.freezeBeforeClose - LEAD_IN) };
}

/** The messages from the first publication on, led by the one that stands then. */
function publishedSeries(messages: ClosingMessage[], from: Time): SymbolDocument['published'] {
  const standing = messages.findLastIndex(({ at }) => at < from);
  return messages.slice(Math.max(0, standing)).map(({ at, reference, paired, total, side, clearing }) => ({
    at: formatTime(at),
    reference: formatPrice(reference),
    paired,
    total,
    ...(side && { side }),
    ...(clearing && { clearing: formatPrice(clearing) }),
  }));
}

async function rebuildSymbol(entry: SymbolFeed, setting: Setting, job: Job): Promise<Rebuilt> {
  const { symbol, closing, book, roundLot = USUAL_ROUND_LOT } = entry;
  const priorClose = startingPrice(entry);
  const settings = { symbol, roundLot, quotingDuty: false };
  const document = { ...settings, priorClose: formatPrice(priorClose) };
  const targets = targetsOf(closing, setting.rules, setting.close);
  const [first] = targets;
  if (first) {
    return {
      listed: { ...document, lastSale: formatPrice(first.reference), published: publishedSeries(closing, first.at) },
      steps: rebuildClose({ symbol, roundLot, lastSale: first.reference }, targets, setting),
    };
  }
  const day = dayOf(book, setting);
  const phase = day.startsUnopened ? ({ phase: 'pre-open' } as const) : {};
  const flow = await rebuildFlow({ ...settings, ...phase, priorClose }, day, setting, job);
  return { listed: { ...document, ...phase }, source: total(day.traded), ...flow };
}

/** A scenario for some of a feed's symbols, or for all if none is named. It ends at the bell, before the auction. */
export async function rebuildScenario(
  feed: Feed,
  { symbols: names, rulebook, close = closeOf(feed) }: Choice,
  job: Job = {},
): Promise<LoadedScenario> {
  const picked = pick(feed, names);
  const setting = settingFor(picked, RULEBOOKS[rulebook], close);
  const rebuilt: Rebuilt[] = [];
  let steps = 0;
  for (const [index, entry] of picked.entries()) {
    await breathe(job, index / picked.length);
    const part = { signal: job.signal, onProgress: (done: number) => job.onProgress?.((index + done) / picked.length) };
    const one = await rebuildSymbol(entry, setting, part);
    rebuilt.push(one);
    if ((steps += one.steps.length) > LIMITS.steps)
      throw errorAt(feed.name, null, `it needs over ${LIMITS.steps.toLocaleString('en-US')} steps; pick fewer symbols`);
  }
  const subject = picked.length > 3 ? `${picked.length} symbols` : picked.map(({ symbol }) => symbol).join(', ');
  const document: ScenarioDocument = {
    format: 1,
    title: `${subject}, ${feed.date ?? feed.name}`,
    notice: noticeFor(rebuilt),
    rulebook,
    start: formatTime(setting.start),
    close: formatTime(setting.close),
    end: formatTime(setting.close),
    symbols: rebuilt.map(({ listed }) => listed),
    script: mergeSteps(rebuilt.flatMap((one) => one.steps)),
  };
  const loaded = loadDocument(document);
  if (!Array.isArray(loaded)) return loaded;
  throw errorAt(feed.name, null, `its figures make no scenario, as ${loaded[0]?.message}`);
}
