import { it } from 'vitest';
import type { Action, Command } from '../commands.ts';
import { Engine } from '../engine.ts';
import { DMM_LIQUIDITY, type EngineEvent, type EventOf } from '../events.ts';
import { parseTime } from '../format.ts';
import { DOLLAR, SIDES, type Side } from '../price.ts';
import { RULEBOOKS, type Rulebook, type RulebookName } from '../rulebook.ts';
import type { SymbolSettings } from '../scenario.ts';
import { SECOND } from '../time.ts';
import { readStep, type Fields } from './script.ts';

const SYMBOL = 'XYZ';
const PRICES = /^(discretion|bid|ask|low|high|reference|clearing|closingOnly|offering)$|[pP]rice$|Close$|^collar|^last/;
const PAIRS = ['buy sell', 'bid ask', 'bidQty askQty', 'low high', 'collarLow collarHigh', 'dmmBought dmmSold'];
const TWINS = new Map(PAIRS.map((pair) => pair.split(' ')).flatMap(([a, b]) => [[a, b] as const, [b, a] as const]));

/** Beside its own keys it takes the symbol's settings, with `priorClose`, `lastSale` and `offering` in dollars. */
export interface Setup extends Partial<Omit<SymbolSettings, 'priorClose' | 'lastSale' | 'offering'>> {
  priorClose?: number;
  lastSale?: number;
  offering?: number;
  rulebook?: RulebookName;
  settings?: Partial<Rulebook>;
  start?: string;
  close?: string;
  /** More symbols, with the same settings. */
  others?: string[];
}

export const PRE_OPEN: Setup = { phase: 'pre-open', start: '09:30' };

function timeOf(text: string) {
  const time = parseTime(text);
  if (time === null) throw new Error(`"${text}" is no time`);
  return time;
}

/**
 * An engine for rule tests, which are written for buys with a prior close of $10. On the sell side every side is
 * swapped and every price is reflected about the prior close, going in and coming out, so one expectation serves both.
 */
export class Desk {
  readonly engine: Engine;
  readonly log: EngineEvent[] = [];
  private readonly isMirrored: boolean;
  private readonly centre: number;

  constructor(side: Side, setup: Setup = {}) {
    const { rulebook = 'nyse-filed', settings, start = '15:00', close = '16:00', others = [], ...own } = setup;
    const { priorClose = 10 } = own;
    this.isMirrored = side === 'sell';
    this.centre = Math.round(priorClose * DOLLAR);
    const symbols = [SYMBOL, ...others].map(
      (symbol) => this.inward({ symbol, quotingDuty: false, ...own, priorClose }) as SymbolSettings,
    );
    const rules = { ...RULEBOOKS[rulebook], ...settings };
    this.engine = new Engine({ rules, start: timeOf(start), close: timeOf(close), symbols });
  }

  /** Steps are parted by semicolons. `15:50` and `+0.001` (seconds) move the clock. A refusal fails the test. */
  play(script: string): EngineEvent[] {
    return script.split(/[;\n]/).flatMap((line) => {
      const events = line.trim() ? this.apply(line.trim()) : [];
      const refused = events.find((event) => event.event === 'refused');
      if (refused) throw new Error(`"${line.trim()}" was refused under ${refused.rule}: ${refused.message}`);
      return events;
    });
  }

  /** The rule under which one step is refused, or null. */
  refusal(line: string) {
    return this.apply(line).find((event) => event.event === 'refused')?.rule ?? null;
  }

  events<Name extends EngineEvent['event']>(name: Name, script: string) {
    return this.play(script).filter((event): event is EventOf<Name> => event.event === name);
  }

  /** Who provided the liquidity, in order: `A 100, B 50`. */
  fills(script: string) {
    const provided = this.events('fill', script).filter(({ reason }) => reason !== 'taker');
    return provided.map(({ id, qty }) => `${id} ${qty}`).join(', ');
  }

  /** The public trades, in order: `100 @10.01`. */
  prints(script: string) {
    const trades = this.events('trade', script);
    return trades.map(({ qty, price }) => `${qty} @${price}`).join(', ');
  }

  /** The shares that each order on one side got. DMM Auction Liquidity is `DMM`. */
  allotted(side: Side, script: string) {
    const shares: Record<string, number> = {};
    for (const { id, qty } of this.events('fill', script).filter((fill) => fill.side === side)) {
      const name = id === DMM_LIQUIDITY ? 'DMM' : id;
      shares[name] = (shares[name] ?? 0) + qty;
    }
    return shares;
  }

  /** What was cancelled, in order, and under which rule: `A 100 7.18`. */
  cancels(script: string) {
    return this.events('cancelled', script).map(({ id, qty, rule }) => `${id} ${qty} ${rule}`);
  }

  /** The last auction of the script. */
  auction(script: string) {
    return this.events('auction', script).at(-1);
  }

  /** The figures that stand published a second after the script. */
  figures(script = '') {
    this.play(`${script}; +1`);
    return this.state.imbalance;
  }

  check(line: string) {
    const { refusal, warnings } = this.engine.check(this.action(line));
    return { refusal: refusal?.rule ?? null, warnings: warnings.map(({ rule }) => rule) };
  }

  order(id: string) {
    const state = this.engine.orderState(id);
    if (!state) throw new Error(`There is no order ${id}`);
    return this.outward(state);
  }

  /** An order's working price and display price after the script. */
  prices(id: string, script = '') {
    this.play(script);
    const { workingPrice, displayPrice } = this.order(id);
    return [workingPrice, displayPrice];
  }

  /** The orders that hold Setter Priority after the script. */
  setters(script = '') {
    this.play(script);
    return this.engine.snapshot().orders.flatMap(({ id, setter }) => (setter ? [id] : []));
  }

  /** The rule of every finding so far, after the script. */
  findings(script = '') {
    this.play(script);
    return this.engine.snapshot().findings.map(({ rule }) => rule);
  }

  get state() {
    return this.outward(this.engine.symbolState(SYMBOL));
  }

  private action(line: string) {
    return this.inward(readStep(line, SYMBOL)) as Action;
  }

  private apply(line: string) {
    const { now } = this.engine;
    const at = line.startsWith('+') ? now + Math.round(Number(line) * SECOND) : parseTime(line);
    const command: Command = at === null ? { ...this.action(line), at: now } : { do: 'clock', at };
    const events = this.engine.apply(command);
    this.log.push(...events);
    return this.outward(events);
  }

  private reflect(units: number) {
    return this.isMirrored ? 2 * this.centre - units : units;
  }

  private inward(fields: Fields) {
    return this.mirror(fields, (dollars) => this.reflect(Math.round(dollars * DOLLAR)));
  }

  private outward<Value>(value: Value) {
    return this.mirror(value, (units) => this.reflect(units) / DOLLAR) as Value;
  }

  private mirror(value: unknown, price: (value: number) => number, key = ''): unknown {
    const twin = (word: string) => (this.isMirrored ? (TWINS.get(word) ?? word) : word);
    if (typeof value === 'string') return twin(value);
    if (typeof value === 'number') {
      if (key === 'dmmPosition' && this.isMirrored) return 0 - value;
      return PRICES.test(key) ? price(value) : value;
    }
    if (Array.isArray(value)) return value.map((item) => this.mirror(item, price));
    if (value === null || typeof value !== 'object') return value;
    return Object.fromEntries(Object.entries(value).map(([name, of]) => [twin(name), this.mirror(of, price, name)]));
  }
}

type Body = (desk: Desk) => void;
type Test = [body: Body] | [setup: Setup, body: Body];

function run(side: Side, test: Test) {
  const [setup, body] = test.length === 1 ? [{}, ...test] : test;
  body(new Desk(side, setup));
}

/** Runs a test for buys, and again mirrored for sells. */
export function rule(name: string, ...test: Test) {
  for (const side of SIDES) it(`${name} (${side})`, () => run(side, test));
}

/** Runs a test as written, for a rule that has no mirror image. */
export function oneWayRule(name: string, ...test: Test) {
  it(name, () => run('buy', test));
}
