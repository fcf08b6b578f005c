import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { riskRows } from '../../db/risks.ts';
import { clock } from '../../engine/time.ts';
import { parseScenario } from '../files/scenario.ts';
import { begin } from '../host/beginning.ts';
import { Progress } from '../host/jobs.ts';
import { newOperator, windowOn } from '../host/testing/window.ts';
import { exported } from './export.ts';
import { reviewing, SIGN_OFF } from './testing/sessions.ts';

const MARKET = `
symbols: [{ symbol: XYZ, priorClose: 10, quotingDuty: false }]
script:
  - { at: '15:45', id: B, side: buy, qty: 3000, type: moc }
  - { id: S, side: sell, qty: 3000, type: loc, price: 10.05 }
`;
const BID = { do: 'order', symbol: 'XYZ', type: 'limit', side: 'buy', qty: 100, price: 90_000 };

async function play(desk) {
  const window = windowOn(newOperator());
  const { operator, call } = window;
  await begin(operator, parseScenario(`desk: ${desk}${MARKET}`, 'desk.yaml'), {});
  await call('act', { action: BID });
  await call('act', { action: { do: 'replace', id: '#1', price: 80_000 } });
  await call('act', { action: { ...BID, price: 80_001 } });
  await operator.session.runTo(clock(16), new Progress());
  await call('act', { action: { do: 'auction', by: 'dmm', symbol: 'XYZ', price: 100_000, side: 'sell', qty: 3000 } });
  return { ...window, path: window.view().path };
}

const textOf = async (review, format) => (await Array.fromAsync(exported(review, format))).join('');
const logged = (path) => readSession(path, (reader) => riskRows(reader, Infinity).map(({ command }) => command.do));

test('going past a limit is logged unless refused, and reaches the review and both exports', async () => {
  const { path, call } = await play('{ positionLimit: 2000 }');
  await call('leave');
  const { review, supervisor, auction } = await reviewing(path);
  const { questions, checks } = review.summary();
  expect(checks.map(({ result }) => result)).toEqual(['passed', 'unknown', 'passed']);
  expect(questions).toMatchObject([
    { kind: 'risk', symbol: 'XYZ', orders: ['#1'], message: expect.stringContaining('10% below') },
    { kind: 'risk', symbol: 'XYZ', orders: ['#1'], message: expect.stringContaining('20% below') },
    { kind: 'risk', seq: auction('XYZ'), message: expect.stringContaining('short 3,000') },
  ]);
  supervisor.remark({ ...SIGN_OFF, finding: questions[2].key, note: 'Agreed beforehand' });
  expect(await textOf(review, 'html')).toMatch(/Desk limit in XYZ at 16:00:00[^]*limit of 2,000[^]*Agreed beforehand/);
  const trail = parse(await textOf(review, 'csv'), { columns: true, bom: true });
  expect(trail.filter(({ name }) => name === 'risk').map(({ time, symbol, order }) => [time, symbol, order])).toEqual([
    ['15:45:00', 'XYZ', '#1'],
    ['15:45:00', 'XYZ', '#1'],
    ['16:00:00', 'XYZ', ''],
  ]);
});

test('the limits change nothing that the engine does', async () => {
  const [tight, loose] = [await play('{ positionLimit: 1 }'), await play('{ pricePercent: 50 }')];
  const events = ({ path }) => readSession(path, (reader) => [...reader.entries()].map(({ events }) => events));
  expect([logged(tight.path), logged(loose.path)]).toEqual([['order', 'replace', 'auction'], []]);
  expect(events(tight)).toEqual(events(loose));
});

test('a proposal past a limit waits, and a rewind keeps what was logged before it', async () => {
  const { call, view } = await play('{ positionLimit: 2000 }');
  await call('rewind', { to: clock(15, 49) });
  expect(await call('propose', { action: BID })).toMatchObject({ result: { risks: [{ check: 'price' }] } });
  expect(logged(view().path)).toEqual(['order', 'replace']);
});

test('a drill has one position limit', () => {
  const drill = 'drill: { brief: Close., objectives: [{ goal: close, text: Close. }] }';
  expect(parseScenario(`${drill}${MARKET}`, 'a.yaml').scenario.desk).toEqual({ positionLimit: 5000 });
  expect(() => parseScenario(`${drill}\ndesk: { positionLimit: 9 }${MARKET}`, 'a.yaml')).toThrow(
    /2.*one position limit/,
  );
});
