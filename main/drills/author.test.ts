import { expect, test } from 'vitest';
import { play } from '../../tests/simulation/play.ts';
import { drillFrom } from './author.ts';

const RECIPE = {
  title: 'Mine',
  symbols: [{ symbol: 'AAA', price: 250_000 }],
  auction: 'close',
  side: null,
  imbalance: 25_000,
  volatility: 'normal',
  events: [],
  rulebook: 'nyse-filed',
};

const sides = ({ all }) => new Set([all('imbalance').at(0).side, all('imbalance').at(-1).side]).size;

test.each([
  [{ side: 'sell' }, ({ all }) => all('imbalance')[0].side === 'sell'],
  [{ events: ['late-flip', 'quoting'], volatility: 'wild' }, (run) => sides(run) === 2],
  [{ events: ['halt'], rulebook: 'nyse-2026' }, ({ all }) => all('halted').length === 1],
  [{ events: ['no-clearing'] }, ({ all }) => all('solicitation').length === 2],
  [{ events: ['no-clearing', 'halt'], imbalance: 20_000 }, ({ all }) => all('solicitation').length === 2],
  [{ events: ['rebalance'], rulebook: 'nyse-american' }, ({ all }) => all('auction')[0].volume > 300_000],
  [{ auction: 'gap-open', events: ['quoting'] }, ({ all }) => all('indication').length > 0],
  [{ auction: 'gap-open', rulebook: 'nyse-american' }, ({ all }) => all('auction')[0].by === 'exchange'],
  [{ auction: 'market-wide' }, ({ all }) => all('auction')[0].kind === 'reopen'],
])('%j makes a drill that holds what was asked, and that can be passed', (choices, holds) => {
  const document = drillFrom({ ...RECIPE, ...choices });
  const [model, idle] = ['auto', 'none'].map((dmm) => play(document, dmm));
  for (const { simulation } of [model, idle]) simulation.runToEnd();
  expect(holds(model)).toBe(true);
  expect(model.simulation.grade().score).toBeGreaterThanOrEqual(80);
  expect(idle.simulation.grade().score).toBeLessThan(50);
});

test.each([
  [{ events: ['late-flip'], rulebook: 'nyse-american' }, 'needs Closing D Orders'],
  [{ events: ['no-clearing'], imbalance: 500 }, '20,000 shares or more'],
  [{ auction: 'gap-open', events: ['halt'] }, 'belong to a close'],
  [{ symbols: [...RECIPE.symbols, ...RECIPE.symbols] }, 'AAA is listed twice'],
])('%j is refused with a reason', (choices, reason) => {
  expect(() => drillFrom({ ...RECIPE, ...choices })).toThrow(reason);
});
