import { deepStrictEqual, ok } from 'node:assert';
import type { Order } from '../../book/order.ts';
import type { Action, AuctionAction } from '../../commands.ts';
import type { Engine } from '../../engine.ts';
import { ALLOCATION_STEPS, type EngineEvent, type EventOf } from '../../events.ts';
import type { Seat } from '../../seats/seat.ts';
import type { NextAuction } from '../../seats/views.ts';
import { claimsOn, figuresAt } from './auction.ts';
import type { BookPiece } from './book.ts';
import type { Dice } from './seeds.ts';
import { step, sum } from './ticks.ts';

type Expectation = (events: EngineEvent[]) => void;

const find = <Name extends EngineEvent['event']>(events: EngineEvent[], name: Name) =>
  events.find(({ event }) => event === name) as EventOf<Name> | undefined;

function nextAuction(seat: Seat, symbol: string): NextAuction | null {
  return seat.view({ symbol, auctionCentre: null, depthCentre: null }).symbol.post?.auction ?? null;
}

/** The ladder's figures, added up afresh from single orders: pegs, short sales, oral and solicited interest too. */
export function expectLadderToAddUp(engine: Engine, seat: Seat, symbol: string, open: Order[]): void {
  const next = nextAuction(seat, symbol);
  if (!next) return;
  const { rules, exchange, book } = engine.security(symbol);
  const floor = book.shortSalePeriod && book.lastNbb !== null ? step('buy', book.lastNbb) : null;
  const waitingOral = (order: Order) => order.type === 'oral' && !order.cell;
  const pieces = open
    .filter((order) => order.security.symbol === symbol && order.type !== 'mpl')
    .filter((order) => !order.modifiers.afterAuction && !waitingOral(order))
    .filter(({ type, participant }) => next.kind === 'close' || type !== 'closing-d' || participant !== 'dmm')
    .map(({ id, type, side, marking, open: qty, participant: by, price: limit, workingPrice, modifiers }) => {
      const held = (price: number | null) => (marking === 'short' && floor ? Math.max(price ?? 0, floor) : price);
      const price = held(type === 'peg' ? (workingPrice ?? limit) : limit);
      const discretion = modifiers.discretion && held(modifiers.discretion);
      return { id, side, qty, order: { type, by, price, discretion } } as BookPiece;
    });
  const atDiscretion = exchange.now >= exchange.close - rules.discretionBeforeClose;
  const claims = claimsOn(next.kind === 'close' ? 'close' : 'open', pieces, atDiscretion);
  for (const { price, paired, imbalance, unpaired } of next.ladder.filter((_, row) => row % 4 === 0)) {
    deepStrictEqual({ price, paired, imbalance, unpaired }, { price, ...figuresAt(claims, price) });
  }
}

/** Holds the suggestion and some rows of the ladder against the engine's checks, and picks one of them to run. */
export function fromTheLadder(dice: Dice, engine: Engine, seat: Seat, symbol: string): Action | null {
  const next = nextAuction(seat, symbol);
  if (!next || next.blocked) return null;
  const { price, liquidity } = next.suggestion;
  const legal: AuctionAction[] = [{ do: 'auction', symbol, by: 'dmm', price: price ?? undefined, ...liquidity }];
  const illegal: AuctionAction[] = [];
  const inBand = next.ladder.filter((row) => row.inBand);
  for (const { price, inBand: isInBand, least, most } of [
    dice.pick(next.ladder),
    ...inBand.filter(() => dice.int(1, inBand.length) <= 2),
  ]) {
    const at = { do: 'auction', symbol, by: 'dmm', price } as const;
    (isInBand ? legal : illegal).push({ ...at, ...least }, { ...at, ...most });
    if (least) illegal.push({ ...at, ...least, qty: least.qty - 1 });
    if (most && next.kind === 'close') illegal.push({ ...at, ...most, qty: most.qty + 1 });
  }
  for (const action of legal)
    deepStrictEqual({ action, refusal: engine.check(action).refusal }, { action, refusal: null });
  for (const action of illegal) ok(engine.check(action).refusal, `the ladder forbids ${JSON.stringify(action)}`);
  return dice.percent(50) ? legal[0]! : dice.pick(legal);
}

function byTheDmm(engine: Engine, seat: Seat, action: AuctionAction): Expectation {
  const { refusal, outcome, warnings } = seat.preview(action);
  deepStrictEqual(refusal, engine.check(action).refusal);
  return (events) => {
    if (refusal) return;
    const { price, volume } = find(events, 'auction')!;
    const fills = events.filter((event) => event.event === 'fill' && event.auction) as EventOf<'fill'>[];
    const shares = (side: string, step: string) =>
      sum(fills.filter((fill) => fill.side === side && fill.reason === step));
    const own = (side: string) => sum(fills.filter((fill) => fill.side === side && fill.by === 'dmm'));
    const prevented = events.filter((event) => event.event === 'cancelled' && event.rule.includes('(h)(3)'));
    deepStrictEqual(outcome, {
      ...outcome,
      price,
      volume,
      allocation: ALLOCATION_STEPS.map((step) => ({ step, buy: shares('buy', step), sell: shares('sell', step) })),
      selfTradePrevented: sum(prevented as EventOf<'cancelled'>[]),
      positionAfter: outcome!.positionBefore + own('buy') - own('sell'),
    });
    const findings = events.filter((event) => event.event === 'finding' && event.rule.startsWith('7.35A'));
    deepStrictEqual(
      findings.map((finding) => (finding as EventOf<'finding'>).message),
      warnings.map(({ message }) => message),
    );
  };
}

function byTheExchange({ exchange: outlook }: NextAuction): Expectation {
  return (events) => {
    const [refused, result] = [events[0]?.event === 'refused', find(events, 'auction')];
    deepStrictEqual(refused, outlook.blocked !== null);
    if (refused) return;
    deepStrictEqual(find(events, 'extended') !== undefined, outlook.extends);
    if (outlook.extends) return;
    const { price, volume, reference, collarLow, collarHigh } = result!;
    deepStrictEqual(outlook, { ...outlook, price, volume, reference, collarLow, collarHigh });
  };
}

/** Takes what the DMM's seat shows of an auction, and returns the check that this is what then happened. */
export function preview(engine: Engine, seat: Seat, action: Action): Expectation | null {
  if (action.do !== 'auction' || action.symbol === '*') return null;
  const next = nextAuction(seat, action.symbol);
  if (!next || action.electronic) return null;
  return action.by === 'dmm' ? byTheDmm(engine, seat, action) : byTheExchange(next);
}
