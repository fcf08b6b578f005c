import { expect, test } from 'vitest';
import { parseScenario } from '../files/scenario.ts';

const SYMBOLS = 'symbols:\n  - { symbol: XYZ, priorClose: 10, flow: { depth: 300 } }\n';
const drill = (objective) => `drill:\n  brief: Go.\n  objectives:\n    - { ${objective}, text: Do it. }\n`;

test("a symbol's flow is laid over the file's", () => {
  const { scenario } = parseScenario(`${SYMBOLS}flow: { depth: 900, spread: 3 }`, 'mine.yaml');
  expect(scenario.flow.get('XYZ')).toEqual({ depth: 300, spread: 3 });
});

test.each([
  ['flow: { volatilty: 5 }', /line 3.*volatilty/],
  ['flow: { volatility: 5000 }', /line 3.*0 to 300/],
  [drill('goal: clsoe'), /line 6.*clsoe/],
  [drill('goal: position'), /line 6.*shares/],
  [drill('goal: close, symbol: ABC'), /line 6.*"ABC" is not among the symbols/],
])('%j is refused by its line', (text, message) => {
  expect(() => parseScenario(SYMBOLS + text, 'mine.yaml')).toThrow(message);
});

test('more symbols with flow than the limit are refused', () => {
  const symbols = Array.from({ length: 101 }, (_, index) => ({ symbol: `S${index}`, priorClose: 10 }));
  expect(() => parseScenario(JSON.stringify({ symbols, flow: {} }), 'mine.json')).toThrow('at most 100 symbols');
});
