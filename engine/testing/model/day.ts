import { deepStrictEqual } from 'node:assert';
import type { Order } from '../../book/order.ts';
import type { Action, Command } from '../../commands.ts';
import { Engine } from '../../engine.ts';
import type { EngineEvent } from '../../events.ts';
import type { Scenario } from '../../scenario.ts';
import { Seat } from '../../seats/seat.ts';
import { Ledger } from './ledger.ts';
import { expectNoNewLock, expectSoundBook, expectUncrossed, watchTrades } from './market-rules.ts';
import { expectLadderToAddUp, fromTheLadder, preview } from './previews.ts';
import { RandomActions } from './random-actions.ts';
import { randomMarket, randomTimes } from './random-market.ts';
import type { Dice } from './seeds.ts';

/** One random day, with the invariants checked after every command. */
export class Day {
  readonly scenario: Scenario;
  readonly engine: Engine;
  readonly events: EngineEvent[] = [];
  /** The steps that were refused as they were sent. */
  readonly refused = new Set<number>();
  tradesJudged = 0;
  private open: Order[] = [];
  private readonly dice: Dice;
  private readonly seat: Seat;
  private readonly ledger = new Ledger();

  constructor(dice: Dice) {
    this.dice = dice;
    this.scenario = randomMarket(dice);
    this.engine = new Engine(this.scenario);
    this.seat = new Seat(this.engine, 'dmm');
    for (const { symbol } of this.scenario.symbols) watchTrades(this.engine, symbol, () => this.tradesJudged++);
  }

  play(afterEach?: (events: EngineEvent[]) => void): this {
    const { dice, engine, scenario, seat } = this;
    const actions = new RandomActions(dice, engine);
    for (const at of randomTimes(dice, scenario)) {
      const from = this.events.length;
      while (engine.exchange.timers.nextAt <= at) this.send({ do: 'clock', at: engine.exchange.timers.nextAt });
      engine.apply({ do: 'clock', at });
      if (engine.finished) break;
      const random = actions.next();
      const usesLadder = random.do === 'auction' && random.by === 'dmm' && dice.percent(60);
      if (usesLadder) expectLadderToAddUp(engine, seat, random.symbol, this.open);
      this.act((usesLadder && fromTheLadder(dice, engine, seat, random.symbol)) || random);
      afterEach?.(this.events.slice(from));
    }
    scenario.end = engine.now;
    return this;
  }

  private act(action: Action): void {
    const { engine, scenario } = this;
    const command = { ...action, at: engine.now, step: scenario.script.length + 1 };
    scenario.script.push(command);
    const { refusal } = engine.check(action);
    const expectAsPreviewed = preview(engine, this.seat, action);
    const events = this.send(command);
    const refused = events.find((event) => event.event === 'refused' && event.step === command.step);
    const met = refused?.event === 'refused' ? { rule: refused.rule, message: refused.message } : null;
    deepStrictEqual({ action, refusal }, { action, refusal: met });
    if (refused) deepStrictEqual(events, [refused]);
    if (refused) this.refused.add(command.step);
    expectAsPreviewed?.(events);
  }

  private send(command: Command): EngineEvent[] {
    const { engine, ledger, scenario } = this;
    const shownAt = new Map(this.open.map((order) => [order, order.displayed > 0 ? order.displayPrice : null]));
    const isPlain = ({ type, marking, modifiers }: Order) =>
      !['hidden', 'mpl', 'peg'].includes(type) && marking !== 'short' && !modifiers.afterAuction;
    const inAuction = new Set(command.do === 'auction' ? this.open.filter(isPlain).map(({ id }) => id) : []);
    const events = engine.apply(command);
    this.events.push(...events);
    this.seat.observe(events);
    ledger.record(events);
    ledger.expectAgreement(engine);
    const open = (this.open = [...ledger.live].map((id) => engine.exchange.orders.get(id)!));
    const untilLifted = events.findIndex(({ event }) => event === 'freeze');
    expectUncrossed(untilLifted < 0 ? events : events.slice(0, untilLifted), inAuction);
    for (const order of open) expectNoNewLock(order, shownAt.get(order) ?? null, order.routed > 0);
    for (const { symbol } of scenario.symbols) {
      expectSoundBook(
        engine,
        symbol,
        open.filter(({ security }) => security.symbol === symbol),
      );
    }
    return events;
  }
}
