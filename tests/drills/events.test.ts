import { expect, test } from 'vitest';
import { Simulation } from '../../engine/drill/simulation.ts';
import { clock } from '../../engine/time.ts';
import { parseScenario } from '../../main/files/scenario.ts';

const HEAD = `start: '15:40:00'
symbols: [{ symbol: A, priorClose: 50, flow: { volatility: 0 } }, { symbol: B, priorClose: 50, flow: {} }, { symbol: C, priorClose: 50 }]
drill: { brief: Go., objectives: [{ goal: close, text: Close. }] }
events:
`;
const load = (events, seed = 1) => parseScenario(HEAD + events, 'day.yaml', { seed }).scenario;

test('the seed picks the symbol, the second and the outcome, and picks the same again', () => {
  const events = `- { between: ['15:41:00', '15:41:02'], oneOf: [{ halt: news }, { halt: luld }, {}] }`;
  const picked = () =>
    Array.from({ length: 120 }, (_, seed) =>
      load(events, seed).script.map((step) => [step.symbol, step.at, step.reason]),
    );
  const picks = picked();
  expect(picked()).toEqual(picks);
  const seen = (column) => [...new Set(picks.flat().map((pick) => pick[column]))].sort();
  expect([seen(0), seen(1), seen(2)]).toEqual([
    ['A', 'B'],
    [0, 1, 2].map((second) => clock(15, 41, second)),
    ['luld', 'news'],
  ]);
  expect(picks).toContainEqual([]);
});

test('two moves in one symbol both reach its market, and leave the others as they were', () => {
  const move = (at) => `- { between: ['${at}', '${at}'], symbols: [A], oneOf: [{ move: [10, 10] }] }\n`;
  const lastSales = (events) => {
    const simulation = new Simulation(load(events));
    simulation.runTo(clock(15, 42));
    return ['A', 'B'].map((symbol) => simulation.engine.symbolState(symbol).lastSale);
  };
  const [[a, b], [, undisturbed]] = [lastSales(move('15:40:20') + move('15:41:00')), lastSales('  []')];
  expect([0.81, 0.99, 1.21]).toContain(Math.round(a / 5000) / 100);
  expect(b).toBe(undisturbed);
});

test('a skip stops at a halt, and then at its reopening', () => {
  const simulation = new Simulation(load(`- { between: ['15:41:00', '15:41:00'], oneOf: [{ halt: news }] }`));
  expect(simulation.nextCutOff()).toBe(clock(15, 41));
  simulation.runTo(clock(15, 41));
  expect(simulation.nextCutOff()).toBe(clock(15, 46));
});

test.each([
  [`{ between: ['15:39:00', '15:45:00'], oneOf: [{}] }`, 'from 15:40:00 and before 16:00:00'],
  [`{ between: ['15:46:00', '15:45:00'], oneOf: [{}] }`, 'two times in order'],
  [`{ symbols: [C], oneOf: [{}] }`, '"C" is not among the symbols that have flow'],
  [`{ oneOf: [{}, { move: [5, 2] }] }`, 'the smaller percentage first'],
])('%s is refused at its line', (event, cause) => {
  expect(() => load(`- ${event}`)).toThrow(new RegExp(`day.yaml.*5.*${cause}`));
});
