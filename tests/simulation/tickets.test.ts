import { describe, expect, test } from 'vitest';
import { parseTime } from '../../engine/format.ts';
import { play } from './play.ts';

const OBJECTIVES = [
  { goal: 'serve-tickets', text: 'Serve' },
  { goal: 'keep-instructions', text: 'Keep' },
];

describe.each([
  ['buy', 'sell', 1],
  ['sell', 'buy', -1],
])('a customer who would %s', (side, other, way) => {
  /** So many cents from $40 in the customer's aggressive direction. */
  const dollars = (cents) => ((4000 + way * cents) / 100).toFixed(2);
  const price = (cents) => (4000 + way * cents) * 100;

  /** A quote two cents either side of $40, and on-close orders that leave `heavy` 2,000 shares over. */
  function booth(tickets, { heavy = other, size = 2000 } = {}) {
    const script = [
      { at: '15:49:30', id: 'near', side, qty: 50_000, price: dollars(-2) },
      { id: 'far', side: other, qty: 50_000, price: dollars(2) },
      { id: 'heavy', side: heavy, qty: size, type: 'moc' },
    ];
    const drill = {
      seat: 'broker',
      brief: 'Work',
      objectives: OBJECTIVES,
      tickets: tickets.map((each) => ({ side, qty: 1000, ...each })),
    };
    const { simulation } = play({ script, drill });
    const seat = simulation.seat('broker:you');
    const send = (at, action) => {
      simulation.runTo(parseTime(at));
      return seat.act(action.do ? action : { do: 'order', symbol: 'XYZ', side, qty: 1000, ...action }, (admitted) =>
        simulation.submit(admitted),
      );
    };
    const end = () => {
      simulation.runToEnd();
      const { score, parts, mistakes, tickets } = simulation.grade();
      const lost = parts.filter(({ points, most }) => points < most).map(({ name }) => name);
      expect(mistakes.reduce((sum, { cost }) => sum + cost, score)).toBeCloseTo(100, -0.3);
      return { score, lost, tickets, said: mistakes.map(({ message }) => message).join(' ') };
    };
    return { simulation, seat, send, end };
  }
  const closingD = { type: 'closing-d', price: price(-100), discretion: price(100) };

  test('is shown nothing before it happens', () => {
    const { simulation, seat } = booth([{ changes: [{ at: '15:55:00', pull: true }] }, { at: '15:56:00' }]);
    simulation.runTo(parseTime('15:54:59'));
    expect(seat.tickets()).toMatchObject([{ id: 'T1', qty: 1000, mayChange: true, versions: [{ qty: 1000 }] }]);
    simulation.runTo(parseTime('15:56:00'));
    expect(seat.tickets().map(({ qty }) => qty)).toEqual([0, 1000]);
  });

  test('has an order put to its ticket by name, or else by symbol, side, type and size', () => {
    const { seat, send } = booth([{}, { instruction: 'offset' }, { qty: 700 }, {}]);
    send('15:49:40', { type: 'closing-io', price: price(50) });
    send('15:49:40', { type: 'moc', qty: 700 });
    send('15:49:40', { type: 'moc', qty: 300, ticket: 'T4' });
    expect(seat.tickets().map(({ working }) => working)).toEqual([0, 1000, 700, 300]);
    expect(() => send('15:49:40', { type: 'moc', ticket: 'T9' })).toThrow('This seat has no ticket T9.');
    expect(() => send('15:49:40', { type: 'moc', side: other, ticket: 'T1' })).toThrow(`Ticket T1 is to ${side} XYZ`);
  });

  test('gets the close from an MOC Order, at no cost', () => {
    const { send, end } = booth([{}]);
    send('15:49:40', { type: 'moc' });
    expect(end()).toMatchObject({ score: 100, tickets: [{ filled: 1000, cost: '0' }] });
  });

  test('is let down by an order that comes after the cut-off', () => {
    const { send, end } = booth([{}]);
    expect(send('15:59:50', closingD).refusal.rule).toBe('7.35B(f)');
    expect(end().lost).toEqual(['objectives', 'filled', 'cost', 'cut-offs']);
  });

  test('pays for a fill before the close, which breaks the instruction', () => {
    const { send, end } = booth([{}], { size: 20_000 });
    send('15:51:00', { type: 'limit', price: price(2) });
    expect(end()).toMatchObject({
      lost: ['objectives', 'cost', 'instructions'],
      tickets: [{ cost: '40', basisPoints: 10 }],
    });
  });

  test('owes nothing for a limit that the close passed, if the order stood at it', () => {
    const [held, timid, absent] = [0, 1, 2].map(() => booth([{ limit: dollars(-10) }]));
    held.send('15:49:40', { type: 'loc', price: price(-10) });
    timid.send('15:49:40', { type: 'loc', price: price(-20) });
    expect(held.end()).toMatchObject({ score: 100, tickets: [{ filled: 0, excused: 1000 }] });
    expect(timid.end().said).toContain("did not reach the auction's price");
    expect(absent.end().score).toBeLessThan(50);
  });

  test('is wronged by an order with no limit, even if the close is kind', () => {
    const { send, end } = booth([{ limit: dollars(50) }]);
    send('15:49:40', { type: 'moc' });
    expect(end().said).toContain('could trade past its limit');
  });

  test('can be followed with a Closing D Order, but not with an MOC Order or a claim of error', () => {
    const [flexible, locked, lying] = [0, 1, 2].map(() => booth([{ changes: [{ at: '15:55:00', qty: 400 }] }]));
    flexible.send('15:55:30', { do: 'reduce', qty: 600, id: flexible.send('15:49:40', closingD).id });
    locked.send('15:49:40', { type: 'moc' });
    lying.send('15:55:30', { do: 'reduce', qty: 600, error: true, id: lying.send('15:49:40', { type: 'moc' }).id });
    expect(flexible.end().score).toBe(100);
    expect(locked.end().said).toContain('more than its 400 shares');
    expect(lying.end().said).toContain('A change of mind is no error');
  });

  test('does not mind a real error put right', () => {
    const { send, end } = booth([{}]);
    send('15:52:00', { do: 'reduce', qty: 9000, error: true, id: send('15:49:40', { type: 'moc', qty: 10_000 }).id });
    expect(end().score).toBe(100);
  });

  test('is too late to pull a ticket once nothing can be changed', () => {
    const { send, end } = booth([{ changes: [{ at: '15:59:45', pull: true }] }]);
    send('15:49:40', closingD);
    expect(end().score).toBe(100);
  });

  test.each([
    ['closing-io', 'against', 100],
    ['closing-io', 'with', 100],
    ['closing-d', 'against', 100],
    ['closing-d', 'with', 72],
  ])('would only offset: a %s order %s the imbalance scores %i', (type, way, score) => {
    const { send, end } = booth([{ instruction: 'offset' }], { heavy: way === 'with' ? side : other, size: 1000 });
    send('15:56:00', type === 'closing-d' ? closingD : { type, price: price(100) });
    expect(end().score).toBe(score);
  });

  test('wants the book worked with little shown, and not left to the close', () => {
    const [loud, lazy, brisk] = [0, 1, 2].map(() => booth([{ instruction: 'work', display: 200 }]));
    loud.send('15:50:00', { type: 'peg', price: price(50) });
    lazy.send('15:49:40', { type: 'moc' });
    brisk.send('15:50:00', { type: 'limit', price: price(2), display: 200 });
    expect(loud.end().said).toContain('showed 1,000 shares');
    expect(lazy.end().said).toContain('1,000 shares waited for the auction');
    expect(brisk.end().tickets).toMatchObject([{ filled: 1000, late: 0, broken: [] }]);
  });

  test('gives no licence to trade the other way', () => {
    const { send, end } = booth([{}]);
    send('15:49:40', { type: 'moc' });
    send('15:49:40', { type: 'moc', side: other });
    expect(end().said).toContain('for no ticket');
  });
});

test.each([
  [{ symbol: 'NOPE' }, '"NOPE" is not among the symbols'],
  [{ qty: '900 to 100' }, 'a range such as'],
  [{ at: '15:59:45' }, 'it must come by 15:59:40'],
  [{ limit: 40, through: 5 }, 'not both'],
  [{ at: '15:55:00', changes: [{ at: '15:54:00', pull: true }] }, 'changes go in time order'],
  [{ changes: [{ at: '15:54:00' }] }, 'a change has either'],
])('the ticket %j is refused', (ticket, message) => {
  const drill = { seat: 'broker', brief: 'Work', objectives: OBJECTIVES, tickets: [{ qty: 100, ...ticket }] };
  expect(() => play({ drill })).toThrow(message);
});
