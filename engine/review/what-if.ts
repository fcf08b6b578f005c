import { leastLiquidity, mostLiquidity } from '../auction/bounds.ts';
import { liquidityOf } from '../auction/dmm-checks.ts';
import { nextAuction } from '../auction/figures.ts';
import { suggest } from '../auction/suggestion.ts';
import type { AuctionAction, Command } from '../commands.ts';
import { Engine } from '../engine.ts';
import type { EngineEvent, SidedShares } from '../events.ts';
import type { Price } from '../price.ts';
import { RULEBOOKS, type Rulebook, type RulebookName } from '../rulebook.ts';
import type { Market } from '../scenario.ts';
import { sliceOf } from './book.ts';
import { marketOf } from './reel.ts';
import type { Position, Track } from './track.ts';
import type { Alternative, Change, WhatIf } from './views.ts';
import { countWords, sidedWords } from './wording.ts';

const COMMANDS_PER_YIELD = 4000;

/** Another rulebook, with the settings that the scenario had overridden. */
export function rulesUnder(rules: Rulebook, was: RulebookName, name: RulebookName): Rulebook {
  const usual: Partial<Rulebook> = RULEBOOKS[was] ?? rules;
  const overridden = Object.entries(rules).filter(([key, value]) => usual[key as keyof Rulebook] !== value);
  return { ...RULEBOOKS[name], ...Object.fromEntries(overridden) };
}

function termsOf(symbol: string, price: Price | null | undefined, liquidity: SidedShares | null): AuctionAction {
  return { do: 'auction', symbol, by: 'dmm', ...(price && { price }), ...liquidity };
}

/** The first of these that is legal, or else the last: as it was; that price with the least liquidity; the model's. */
function nearest(engine: Engine, was: AuctionAction, price: Price | undefined): AuctionAction {
  const { symbol } = was;
  const security = engine.security(symbol);
  const kind = nextAuction(security);
  if (!security.rules.dmmRunsAuctions) return { do: 'auction', symbol, by: 'exchange' };
  const model = suggest(security, kind);
  const aim = price ?? was.price;
  const tries = [
    ...(aim ? [termsOf(symbol, aim, liquidityOf(was)), termsOf(symbol, aim, leastLiquidity(security, kind, aim))] : []),
    ...(price ? [] : [termsOf(symbol, model.price, model.liquidity)]),
  ];
  return tries.find((action) => !engine.check(action).refusal) ?? (tries.at(-1) as AuctionAction);
}

function* commandsOf(track: Track, count: number): Generator<[index: number, Command]> {
  for (let from = 0; from < count; from += COMMANDS_PER_YIELD) {
    const commands = track.readCommands(from, Math.min(count, from + COMMANDS_PER_YIELD));
    for (const [index, command] of commands.entries()) yield [from + index, command];
  }
}

/** Runs a symbol's commands again under other rules, up to an auction. Yields how far it is. */
export function* rerun(
  market: Market,
  track: Track,
  { applied, at }: Position,
): Generator<number, { engine: Engine; notes: string[] }> {
  const engine = new Engine(marketOf(market, track.symbol));
  let [refused, allowed] = [0, 0];
  for (const [index, given] of commandsOf(track, applied)) {
    const wasRefused = track.isRefused(index);
    let command: Command = given;
    if (given.do === 'auction' && wasRefused) continue;
    if (given.do === 'auction' && given.by === 'dmm') {
      engine.apply({ do: 'clock', at: given.at });
      command = { ...nearest(engine, given, undefined), at: given.at };
    }
    const isRefused = engine.apply(command).at(-1)?.event === 'refused';
    if (isRefused && !wasRefused) refused++;
    if (!isRefused && wasRefused) allowed++;
    if (index % COMMANDS_PER_YIELD === 0) yield index / applied;
  }
  engine.apply({ do: 'clock', at });
  const notes = [
    refused > 0 && `This rulebook refuses ${countWords(refused, 'command')} that the session allowed.`,
    allowed > 0 && `This rulebook allows ${countWords(allowed, 'command')} that the session refused.`,
  ];
  return { engine, notes: notes.filter((note) => note !== false) };
}

function actionFor(engine: Engine, was: AuctionAction, { by, price, qty }: Alternative): AuctionAction {
  const { symbol } = was;
  if (by === 'exchange') return { do: 'auction', symbol, by };
  const action = nearest(engine, was, price);
  if (qty === undefined || !action.price) return action;
  const security = engine.security(symbol);
  const side = action.side ?? mostLiquidity(security, nextAuction(security), action.price)?.side ?? was.side ?? 'sell';
  return termsOf(symbol, action.price, qty > 0 ? { side, qty } : null);
}

function notesOn(action: AuctionAction, was: AuctionAction, asked: Alternative): string[] {
  if (action.by === 'exchange') return asked.by === 'dmm' ? ['Under this rulebook the Exchange runs the auction.'] : [];
  if (!asked.price && action.price !== was.price) {
    const cause = was.by === 'dmm' ? 'The recorded price would not be legal' : 'No price was given';
    return [`${cause}, so this is the model DMM’s choice.`];
  }
  if (asked.qty !== undefined || (action.qty ?? 0) === (was.qty ?? 0)) return [];
  return [`The DMM supplies the least that is legal here: ${sidedWords(liquidityOf(action))}.`];
}

function compare(was: readonly EngineEvent[], would: EngineEvent[], keyOf: (change: Change) => string): Change[] {
  const changes = new Map<string, Change>();
  for (const [column, events] of [['was', was] as const, ['would', would] as const]) {
    for (const event of events) {
      if (event.event !== 'fill' || !event.auction) continue;
      const fresh = { id: event.id, by: event.by, side: event.side, was: 0, would: 0 };
      const change = changes.get(keyOf(fresh)) ?? fresh;
      change[column] += event.qty;
      changes.set(keyOf(fresh), change);
    }
  }
  return [...changes.values()].sort((a, b) => Math.abs(b.would - b.was) - Math.abs(a.would - a.was));
}

/** Runs the auction another way, on an engine that stands just before it and is the caller's to spoil. */
export function whatIf(
  engine: Engine,
  recorded: { action: AuctionAction; events: readonly EngineEvent[] },
  asked: Alternative,
): WhatIf {
  const action = actionFor(engine, recorded.action, asked);
  const { refusal } = engine.check(action);
  const events = refusal ? [] : engine.apply({ ...action, at: engine.now });
  const result = events.find((event) => event.event === 'auction') ?? null;
  const notes = refusal ? [] : notesOn(action, recorded.action, asked);
  if (!refusal && !result) notes.push('The Exchange would extend the pause, with a wider collar, and not reopen.');
  const was = refusal ? [] : recorded.events;
  const orders = compare(was, events, ({ id, side }) => `${side} ${id}`).filter((each) => each.was !== each.would);
  return {
    refusal,
    result,
    notes,
    participants: compare(was, events, ({ by, side }) => `${side} ${by}`),
    orders: sliceOf(orders, 0, (change) => change),
  };
}
