import { describe, expect, test } from 'vitest';
import { clock } from '../../engine/time.ts';
import { LIMITS } from './limits.ts';
import { parseScenario, readScenario } from './scenario.ts';
import { scratch } from './testing/scratch.ts';
import { scenarioText } from './write.ts';

const HEAD = 'symbols:\n  - { symbol: XYZ, priorClose: 10.00 }\nscript:\n';
const CLEAN = `title: Café
${HEAD}  - { at: "15:45:00.5", id: 007, side: buy, qty: 1000, type: loc, price: 10.04 }
  - { do: cancel, id: 007 }
  - { at: 16:00:01, do: auction, price: "10.02" }
`;
const parse = (text, overrides?) => parseScenario(text, 'close.yaml', overrides);

test('fills in the defaults, and keeps an id as it was typed', () => {
  const start = clock(15, 45) + 500;
  const order = { do: 'order', id: '007', side: 'buy', qty: 1000, type: 'loc', price: 100_400, by: 'book' };
  expect(parse(CLEAN).scenario).toMatchObject({
    rulebook: 'nyse-filed',
    start,
    close: clock(16),
    end: clock(16, 0, 1),
    script: [
      { ...order, symbol: 'XYZ', at: start, step: 1 },
      { do: 'cancel', id: '007', at: start, step: 2 },
      { do: 'auction', symbol: 'XYZ', by: 'dmm', price: 100_200, step: 3 },
    ],
  });
});

test('a time such as 3:45 is morning, and a note says so', () => {
  const notesAt = (at) => parse(`${HEAD}  - { at: "${at}", do: publish }\n`).notes;
  expect(notesAt('3:45')).toEqual(['close.yaml, line 4: "3:45" is read as morning, on the 24-hour clock.']);
  expect(['03:45', '9:30', '15:45'].flatMap(notesAt)).toEqual([]);
});

test('settings override the rulebook that the command line chose', () => {
  const { rules } = parse(`settings: { routingDelay: 0.25, collarMinimum: 0.5 }\n${CLEAN}`, {
    rulebook: 'nyse-2026',
  }).scenario;
  expect(rules).toMatchObject({ routingDelay: 250, collarMinimum: 5000, dmmClosingD: false });
});

test.each(['again.yaml', 'again.json'])('what is written as %s reads back the same', (name) => {
  const { scenario, document } = parse(CLEAN);
  expect(parseScenario(scenarioText(document, name), name).scenario).toEqual(scenario);
});

test.each(
  Object.entries({
    'a byte-order mark and CRLF': `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`,
    'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'Windows-1252': Buffer.from(CLEAN, 'latin1'),
    'no-break spaces': CLEAN.replaceAll(': ', ':\u00a0'),
    'a code fence': `\`\`\`yaml\n${CLEAN}\`\`\`\n`,
  }),
)('reads the same with %s', async (_, content) => {
  expect((await readScenario(scratch('close.yaml', content))).scenario).toEqual(parse(CLEAN).scenario);
});

test('a long script is read, and its mistakes are worded, as a short one is', () => {
  const { document, scenario } = parse(CLEAN);
  const longer = (last) =>
    JSON.stringify({ ...document, script: [...document.script, ...Array(6000).fill({ do: 'freeze' }), last] });
  expect(parse(longer({ do: 'halt' })).scenario.script.slice(0, 3)).toEqual(scenario.script);
  expect(() => parse(longer({ do: 'halt', reson: 'news' }))).toThrow('(did you mean "reason"?)');
  expect(() => parse(longer({ do: 'reduce', id: 'A', qty: 0 }))).toThrow('"qty" must be a whole number');
});

describe('one sentence names the file, the line and the cause', () => {
  test.each([
    ['{ id: B, side: buy, qty: 1, prise: 1 }', 'unknown key "prise" for "order" (did you mean "price"?)'],
    ['{ id: B, side: buy }', '"qty" is missing'],
    ['{ id: "B\\ud83d", side: buy, qty: 1 }', '"id" must be a name of 1 to 64 characters'],
    [
      '{ id: B, side: bye, qty: 1 }',
      '"side" must be buy, sell, short or short-exempt, not "bye" (did you mean "buy"?)',
    ],
    ['{ id: B, side: buy, qty: 1.5 }', '"qty" must be a whole number from 1 to 100,000,000, not 1.5'],
    ['{ id: B, side: buy, qty: 1, price: -1 }', '"price" must be a price above zero'],
    ['{ id: B, side: buy, qty: 1, symbol: XZY }', '"XZY" is not among the symbols (did you mean "XYZ"?)'],
    ['{ do: cancle, id: B }', '(did you mean "cancel"?)'],
    ['{ do: freeze, at: "25:00" }', '"at" must be a time of day'],
    ['{ do: freeze, at: "15:00" }', '15:00:00 is earlier than the step before, 15:45:00'],
    ['{ do: freeze, symbol: "*" }', 'only a halt, or an auction by the Exchange, takes the symbol "*"'],
    ['{ do: freeze, do: halt }', 'the key "do" is given twice'],
    ['{ do: freeze, at: [ }', 'this is not valid YAML or JSON'],
    ['{ id: B, side: buy, qty: 5.000, type: moc }', '"qty" must be a whole number'],
  ])('%s', (step, cause) => {
    const text = `${HEAD}  - { at: "15:45", do: publish }\n  - ${step}\n`;
    expect(() => parse(text)).toThrow(/^close\.yaml, line 5: [^\n]+\.$/);
    expect(() => parse(text)).toThrow(cause);
  });

  test('in JSON', () => {
    const document = { symbols: [{ symbol: 'A', priorClose: 1 }], script: [{ do: 'freeze', lfit: true }] };
    expect(() => parseScenario(JSON.stringify(document, null, 1), 'a.json')).toThrow(
      'a.json, line 11: unknown key "lfit"',
    );
  });

  test.each([
    ['', 'the file is empty'],
    ['Dear all,', 'this is not a scenario'],
    [`${HEAD}  - { id: B, side: buy, qty: 1,000, type: moc }`, 'line 4: the comma before "000" ends a value'],
    [`${HEAD}  - { id: B, side: buy, qty: 100, price: 9,50 }`, 'line 4: the comma before "50" ends a value'],
    [`${HEAD}  - { id: B, side: buy, qty: 100, price: 9, tif:ioc }`, 'line 4: "tif:ioc" is not a key and its value'],
    ['{"symbols": [{"symbol": "A", "priorClose": 1,250.50}]}', 'line 1: the comma before "250.50" ends a value'],
    ['{"title": "a: \\"b\\":", "script": [{"title": 1}],\n"script": []}', 'line 2: the key "script" is given twice'],
    [`format: 2\n${HEAD}`, 'line 1: format 2 needs a newer Bellpost'],
    [`${HEAD}---\n${HEAD}`, 'line 4: a second document starts here'],
    ['symbols:\n - { symbol: A, priorClose: 1 }\n - { symbol: A, priorClose: 2 }', 'line 3: "A" is listed twice'],
  ])('%j', (text, cause) => expect(() => parse(text)).toThrow(cause));

  test('a missing file', () => expect(readScenario(scratch('gone.yaml'))).rejects.toThrow('there is no such file'));
});

describe('limits', () => {
  test('aliases and merges work', () => {
    const text = `${HEAD}  - &buy { id: A, side: buy, qty: 100 }\n  - { <<: *buy, id: B }`;
    expect(parse(text).scenario.script[1]).toMatchObject({ id: 'B', side: 'buy', qty: 100 });
  });

  const bomb = (level: (below: string) => string) =>
    Array.from({ length: 12 }, (_, n) => `l${n + 1}: &l${n + 1} ${level(Array(9).fill(`*l${n}`).join(', '))}`).join(
      '\n',
    );

  test.each([
    ['an alias bomb', `l0: &l0 [x]\n${bomb((below) => `[${below}]`)}`, 'aliases'],
    ['an alias bomb with nothing in it', `l0: &l0 []\n${bomb((below) => `[${below}]`)}`, 'aliases'],
    ['a merge bomb', `l0: &l0 { x: 1 }\n${bomb((below) => `{ <<: [${below}] }`)}`, 'aliases'],
    ['an alias that holds itself', 'symbols: &all [*all]', 'aliases'],
    ['deep YAML', `a: ${'['.repeat(100_000)}`, 'nested more than 32'],
    ['deep JSON', `{"a":${'['.repeat(5000)}${']'.repeat(5000)}}`, 'nested more than 32'],
    ['large YAML', `# ${'x'.repeat(LIMITS.yamlBytes)}`, 'larger than 16 MB'],
  ])('%s is refused', (_, text, cause) => expect(() => parse(text)).toThrow(cause));
});
