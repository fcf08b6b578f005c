import { formatPrice, formatTime } from '../../../engine/format.ts';
import { DOLLAR, type Price } from '../../../engine/price.ts';
import { type Rulebook, type RulebookName, RULEBOOKS } from '../../../engine/rulebook.ts';
import { clock, SECOND, type Time } from '../../../engine/time.ts';
import { suggestion } from '../explain.ts';
import type { ClosingMessage, Feed, SymbolFeed } from '../feeds/feed.ts';
import { errorAt, quoted } from '../input-error.ts';
import { breathe, type Job } from '../job.ts';
import { LIMITS } from '../limits.ts';
import { loadDocument, type LoadedScenario } from '../load.ts';
import type { ScenarioDocument } from '../scenario-schema.ts';
import { rebuildClose, type Setting } from './close.ts';
import { rebuildFlow } from './flow.ts';
import { targetsOf } from './targets.ts';
import { mergeSteps, type TimedStep } from './writer.ts';

type SymbolDocument = ScenarioDocument['symbols'][number];

/** Time to look at the book before the first figures are published. */
const LEAD_IN = 30 * SECOND;
const HALF_DAY_CLOSE = clock(13);
const USUAL_ROUND_LOT = 100;

const NOTICES = {
  closing: "The feed holds no orders. These are rebuilt so that our engine publishes the exchange's figures.",
  book: "These orders are rebuilt from another market's book. It has no closing interest, Floor brokers or DMM.",
};

/** The prior close; failing that the first reference price, or the middle of the orders' prices. */
export function startingPrice({ priorClose, closing, book }: SymbolFeed): Price {
  if (priorClose) return priorClose;
  const prices = book.flatMap((message) => ('price' in message ? [message.price] : [])).sort((a, b) => a - b);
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

function settingFor(feed: Feed, picked: SymbolFeed[], rules: Rulebook): Setting {
  const earliest = (times: (Time | undefined)[]): Time => Math.min(...times.map((at) => at ?? Infinity));
  const firstFigures = earliest(picked.map(({ closing }) => closing[0]?.at));
  const close = feed.close ?? (firstFigures <= HALF_DAY_CLOSE ? HALF_DAY_CLOSE : clock(16));
  const firstOrder = Math.max(rules.coreOpen, earliest(picked.map(({ book }) => book[0]?.at)));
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

async function rebuildSymbol(entry: SymbolFeed, setting: Setting, job: Job): Promise<[SymbolDocument, TimedStep[]]> {
  const { symbol, closing, book, roundLot = USUAL_ROUND_LOT } = entry;
  const priorClose = startingPrice(entry);
  const settings = { symbol, roundLot, quotingDuty: false };
  const document = { ...settings, priorClose: formatPrice(priorClose) };
  const targets = targetsOf(closing, setting.rules, setting.close);
  const [first] = targets;
  if (!first) return [document, await rebuildFlow({ ...settings, priorClose }, book, setting, job)];
  return [
    { ...document, lastSale: formatPrice(first.reference), published: publishedSeries(closing, first.at) },
    rebuildClose({ symbol, roundLot, lastSale: first.reference }, targets, setting),
  ];
}

/** A scenario for some of a feed's symbols, or for all if none is named. It ends at the bell, before the auction. */
export async function rebuildScenario(
  feed: Feed,
  { symbols: names, rulebook }: { symbols: string[]; rulebook: RulebookName },
  job: Job = {},
): Promise<LoadedScenario> {
  const picked = pick(feed, names);
  const setting = settingFor(feed, picked, RULEBOOKS[rulebook]);
  const symbols: SymbolDocument[] = [];
  const steps: TimedStep[] = [];
  for (const [index, entry] of picked.entries()) {
    await breathe(job, index / picked.length);
    const part = { signal: job.signal, onProgress: (done: number) => job.onProgress?.((index + done) / picked.length) };
    const [listed, own] = await rebuildSymbol(entry, setting, part);
    symbols.push(listed);
    for (const step of own) steps.push(step);
    if (steps.length > LIMITS.steps)
      throw errorAt(feed.name, null, `it needs over ${LIMITS.steps.toLocaleString('en-US')} steps; pick fewer symbols`);
  }
  const subject = picked.length > 3 ? `${picked.length} symbols` : picked.map(({ symbol }) => symbol).join(', ');
  const document: ScenarioDocument = {
    format: 1,
    title: `${subject}, ${feed.date ?? feed.name}`,
    notice: picked.some(({ closing }) => closing.length > 0) ? NOTICES.closing : NOTICES.book,
    rulebook,
    start: formatTime(setting.start),
    close: formatTime(setting.close),
    end: formatTime(setting.close),
    symbols,
    script: mergeSteps(steps),
  };
  const loaded = loadDocument(document);
  if (!Array.isArray(loaded)) return loaded;
  throw errorAt(feed.name, null, `its figures make no scenario, as ${loaded[0]?.message}`);
}
