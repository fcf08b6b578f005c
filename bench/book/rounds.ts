import { deepStrictEqual } from 'node:assert';
import { OrderBook, Side, type LimitOrderOptions } from 'nodejs-order-book';
import type { Command } from '../../engine/commands.ts';
import { SIDES } from '../../engine/price.ts';
import { makeTape, newEngine, SYMBOL, TICKS, type Tape } from './tape.ts';
import { median, seconds } from '../measure.ts';

interface Run {
  seconds: number;
  /** Bids, then offers: price and shares, best first. */
  depth: number[][][];
}

function runOurs({ opening, timed }: Tape): Run & { events: number; resting: number } {
  const engine = newEngine();
  for (const command of opening) engine.apply(command);
  let events = 0;
  const taken = seconds(() => {
    for (const command of timed) events += engine.apply(command).length;
  });
  const depth = SIDES.map((side) => engine.depth(SYMBOL, side, TICKS).map(({ price, shares }) => [price, shares]));
  return { seconds: taken, depth, events, resting: engine.security(SYMBOL).book.openOrders().length };
}

/** An order in the peer's form, or the id to cancel. */
function forPeer(command: Command): LimitOrderOptions | string {
  if (command.do !== 'order') return 'id' in command ? command.id : '';
  const { id, qty: size, price = 0, side, tif } = command;
  const timeInForce = (tif === 'ioc' ? 'IOC' : 'GTC') as LimitOrderOptions['timeInForce'];
  return { id, size, price, side: side === 'buy' ? Side.BUY : Side.SELL, timeInForce };
}

function runPeer({ opening, timed }: Tape): Run {
  const book = new OrderBook();
  const play = (steps: (LimitOrderOptions | string)[]): void => {
    for (const step of steps) {
      if (typeof step === 'string') book.cancel(step);
      else book.limit(step);
    }
  };
  play(opening.map(forPeer));
  const steps = timed.map(forPeer);
  const taken = seconds(() => play(steps));
  const [offers, bids] = book.depth();
  return { seconds: taken, depth: [bids, offers] };
}

/** The two books take turns on one tape, after a round that warms both up. */
function compare(resting: number, commands: number, roundCount: number): object {
  const tape = makeTape(resting, commands);
  const rounds = Array.from({ length: roundCount + 1 }, () => ({ ours: runOurs(tape), peer: runPeer(tape) })).slice(1);
  for (const { ours, peer } of rounds)
    deepStrictEqual(ours.depth, peer.depth, 'The two books ended with different depth.');
  return {
    commands,
    events: rounds[0]?.ours.events,
    restingAtEnd: rounds[0]?.ours.resting,
    oursPerSecond: Math.round(commands / median(rounds.map(({ ours }) => ours.seconds))),
    peerPerSecond: Math.round(commands / median(rounds.map(({ peer }) => peer.seconds))),
    ratio: median(rounds.map(({ ours, peer }) => peer.seconds / ours.seconds)),
  };
}

console.log(JSON.stringify({ shallow: compare(1000, 100_000, 25), deep: compare(50_000, 40_000, 5) }));
