import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Engine } from '../../../../engine/engine.ts';
import { runs } from '../../../../tests/testing/seeds.ts';
import { frame, SOH } from '../../../fix/codec.ts';
import { InputError } from '../../input-error.ts';
import { readScenario } from '../../scenario.ts';
import { scratch } from '../../testing/scratch.ts';
import { readOrders } from '../order-file.ts';
import { previewOrders } from '../preview.ts';
import { faultsOf, read } from '../testing/read.ts';
import { orderScenario } from '../to-scenario.ts';

const SAMPLE = readFileSync(new URL('../testing/samples/desk.log', import.meta.url), 'latin1');

/** From `TIME TYPE tag=value ...`. It goes between DESK and BRKR, in QRS, on a summer's day, unless its tags say otherwise. */
function line(text: string, index: number) {
  const [time, type, ...own] = text.split(' ');
  const [from, to] = '893j'.includes(type) ? ['BRKR', 'DESK'] : ['DESK', 'BRKR'];
  const usual = [`34=${index + 1}`, `49=${from}`, `56=${to}`, `52=20260717-${time.padEnd(8, ':00')}`, '55=QRS'];
  const kept = usual.filter((field) => !own.some((other) => other.split('=')[0] === field.split('=')[0]));
  return frame([`35=${type}`, ...kept, ...own, ''].join(SOH));
}
const log = (...messages: string[]) => messages.map(line).join('\n');

async function stepsOf(text: string | Buffer) {
  const { steps, faults } = await read(text);
  expect(faults).toEqual([]);
  return steps.map(({ symbol, ...step }) => Object.values(step).join(' '));
}
const steps = (...messages: string[]) => stepsOf(log(...messages));
const BUY = '19:40 D 11=A 54=1 38=1000 40=2 44=10';
const BOUGHT = '15:40:00 A buy 1000 limit 10.00';

describe("a desk's log", () => {
  const STEPS = [
    '15:40:00 A1 buy 5000 moc',
    '15:41:00 A2 short 3000 loc 39.95',
    '15:42:00 replace A2 4000 39.90',
    '15:43:00 A4 sell 700 limit 40.20',
    '15:44:00 cancel A4',
  ];
  const prefixed = (prefix: string, suffix = '') => SAMPLE.replace(/^.* : (.*)$/gm, `${prefix}$1${suffix}`);

  test('runs, and says what it passed over', async () => {
    expect(await stepsOf(SAMPLE)).toEqual(STEPS);
    expect((await read(SAMPLE)).notes).toEqual([
      'Passed over as a message that enters and changes no order: 3 lines (1, 2, 7).',
      'Passed over as a report on an order: 6 lines (4, 6, 9, 11, 13, 15).',
      'Left out as rejected: 1 line (14).',
    ]);
  });

  test.each([
    ...[SOH, '^A', '\\x01', '\\u0001', '<SOH>', ' | ', ';', ' '].map((mark) => [
      `${JSON.stringify(mark)} between fields`,
      SAMPLE.replaceAll('|', mark),
    ]),
    ['log4j', prefixed('2026-07-17 15:40:00,123 INFO  [QFJ-1] outgoing|id=7 - FIX.4.2:DESK->BRKR: ')],
    ["QuickFIX's screen", prefixed('<20260717-19:40:00, FIX.4.2:DESK->BRKR, incoming>\n  (', ')')],
    ['a table of lines', `Time,Direction,Message\n${prefixed('15:40,Out,"', '"')}`],
    ['lines of JSON', prefixed('{"side":"out","message":"', '"}')],
    ['a long preamble', `${'Starting, please wait\n'.repeat(5000)}${SAMPLE}`],
    ['no line breaks', prefixed('').replaceAll('\n', '')],
    ['UTF-16 and CRLF', Buffer.from(`\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['masks', SAMPLE.replace(/\|10=\d+/g, '|10=***').replaceAll('DESK', 'XX')],
    ['no header or trailer', SAMPLE.replace(/8=FIX.4.2\|9=\d+\||10=\d+\|$/gm, '')],
    ['FIX 5', SAMPLE.replaceAll('FIX.4.2', 'FIXT.1.1')],
    ['its newest line first', SAMPLE.split('\n').toReversed().join('\n')],
    ["both ends' logs together", SAMPLE + SAMPLE],
    [
      'each direction apart',
      ['=BRKR|52', '=DESK|52'].flatMap((from) => SAMPLE.split('\n').filter((each) => each.includes(from))).join('\n'),
    ],
  ])('reads the same with %s, under any name', async (_, text) => {
    const { script } = (await readScenario(scratch('desk.log', SAMPLE))).scenario;
    for (const name of ['desk.log', 'desk.csv', 'desk'])
      expect((await readScenario(scratch(name, text))).scenario.script).toEqual(script);
  });

  test('mutated, is read or refused in words, and never shows its password', async () => {
    const attempt = async (changes: [number, string][]) => {
      const bytes = [...SAMPLE];
      for (const [at, text] of changes) bytes[at] = text;
      try {
        const file = await readOrders(Buffer.from(bytes.join('')), 'desk.log');
        expect(JSON.stringify(previewOrders(file))).not.toMatch(/hunter|secret/);
        expect(JSON.stringify(orderScenario(file, {}))).not.toMatch(/hunter|secret/);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    };
    const place = fc.oneof(fc.nat(160), fc.nat(SAMPLE.length - 1));
    const change = fc.tuple(place, fc.constantFrom('', ...'|=\n#D8G05-'));
    await fc.assert(fc.asyncProperty(fc.array(change, { maxLength: 6 }), attempt), { seed: 16, numRuns: runs(150) });
  });
});

test('a table or a scenario that quotes a message is no log', async () => {
  const quote = line(BUY, 0).replaceAll(SOH, '|');
  expect(await stepsOf(`Side,Qty,Raw\nsell,7,${quote}`)).toEqual(['sell 7 #1']);
  const path = scratch('a.txt', `summary: ${quote}\nsymbols: [{ symbol: A, priorClose: 1 }]`);
  expect((await readScenario(path)).summary).toBe(quote);
});

test.each([
  ['40=5 59=0', 'moc'],
  ['40=1 59=7 44=0', 'moc'],
  ['40=A', 'moc'],
  ['40=A 44=9', 'loc 9.00'],
  ['40=2 59=7 44=9.500000', 'loc 9.50'],
  ['40=1 59=2', 'moo'],
  ['40=2 44=9 59=1 18=1', 'limit 9.00'],
  ['40=2 44=9 59=6 126=20260717-20:00:00', 'limit 9.00'],
  ['40=2 44=9 59=3', 'limit 9.00 ioc'],
  ['40=2 44=9 18=6', 'alo 9.00'],
  ['40=2 44=9 1138=100', 'limit 9.00 100'],
  ['40=2 44=9 111=0', 'hidden 9.00'],
  ['40=2 44=9 111=0 56=XNYS', 'limit 9.00'],
  ['40=2 44=9 18=N 56=XNYS', 'hidden 9.00'],
  ['40=2 44=9 59=7 9416=8', 'closing-io 9.00'],
  ['40=2 44=9 59=7 9565=9.1 9448=12', 'closing-d 9.00 9.10 broker:12'],
  ['40=2 44=9 7928=N 115=ABCD', 'limit 9.00 newest ABCD'],
  ['40=2 44=9 58=see|notes 15=USD 167=CS 99=0', 'limit 9.00'],
])('%s is %s', async (tags, meant) =>
  expect(await stepsOf(log(`19:40 D 11=A 54=1 38=500 ${tags}`).replaceAll(SOH, '|'))).toEqual([
    `15:40:00 A buy 500 ${meant}`,
  ]),
);

test.each([
  ['20260115-20:45:00', '15:45:00'],
  ['20260309-19:45:00.123456789', '15:45:00.123'],
  ['20261102-14:30:00', '09:30:00'],
])('%s is %s in New York', async (stamp, at) =>
  expect(await steps(`${BUY} 52=${stamp}`)).toEqual([BOUGHT.replace('15:40:00', at)]),
);

test.each([
  ['40=4 44=9', 'OrdType (40) is "4", a stop order'],
  ['40=K', 'OrdType (40) is "K"'],
  ['40=1 59=4', 'fill or kill'],
  ['40=5 59=2', 'on an order for the close'],
  ['40=1 18=G', 'ExecInst (18) is "G", a condition'],
  ['40=2 44=9 18=N', 'ExecInst (18) is "N"'],
  ['40=1 110=200', 'MinQty (110)'],
  ['40=1 167=OPT', 'only shares'],
  ['40=1 207=XLON', 'only American shares'],
  ['40=1 15=EUR', 'US dollars'],
  ['40=1 847=1', 'an algorithm'],
  ['40=1 59=6 126=20260717-19:55:00', 'lasts the day'],
  ['40=2 44=9,5', 'Price (44) is "9,5"'],
  ['40=1 38=600', 'OrderQty (38) is given twice'],
  ['40=1 55=VOD.L', 'not an American share'],
  ['40=1 52=20260230-19:40:00', 'not a time in UTC'],
  ['40=1 44:9', 'not of the form tag=value'],
  ['40=2 44=9 9416=L', 'Intraday D Orders are not simulated'],
])('%s is refused', async (tags, cause) =>
  expect(await faultsOf(log(`19:40 D 11=A 54=1 38=500 ${tags}`))).toEqual([expect.stringContaining(cause)]),
);

test('every cause is given at once, with its line', async () => {
  const text = log(
    BUY,
    '19:41 D 11=B 54=9 38=1.5',
    '19:42 E 66=L1',
    '19:42 F 11=C 37=2',
    '19:43 F 11=D 41=A 55=XYZ',
    '19:44 D 11=E 54=1 38=5 40=1 52=20260718-19:44:00',
    '19:45 D 11=F 54=1 40=1 38=5000',
  );
  await expect(readScenario(scratch('a.log', text.slice(0, -10)))).rejects.toThrow(
    [
      'line 2: OrdType (40) is missing.',
      'line 2: Side (54) is "9", not 1, 2, 5 or 6.',
      'line 2: OrderQty (38) is "1.5", not a whole number of shares.',
      'line 3: MsgType (35) is "E", a list of orders, which cannot be run.',
      'line 4: this cancel names no order, and the log has no reports to tell what it cancelled.',
      'line 5: Symbol (55) is "XYZ", but its order on line 1 is in "QRS".',
      "line 6: in New York this is on 2026-07-18, and the first order on 2026-07-17; keep one day's lines.",
      'line 7: the message ends before its CheckSum (10); mend or remove it.',
    ]
      .map((fault) => `a.log, ${fault}\n`)
      .join('') + 'a.log: there is no prior close for QRS; give --prior-close QRS=PRICE.',
  );
});

describe('after an order', () => {
  const ACK = '19:40 8 11=A 37=7 150=0 39=0';

  test.each([
    ['a resend', [`${BUY.replace('19:40', '19:41')} 34=1 43=Y 122=20260717-19:40:00`], []],
    ['a resend under a new number', [`${BUY.replace('19:40', '19:41')} 97=Y`], []],
    ['a resend of one that was lost', ['19:42 D 11=B 54=2 38=5 40=1 43=Y'], ['15:42:00 B sell 5 market']],
    [
      'a chain of replaces',
      ['19:41 G 11=B 41=A 38=900 44=11', '19:42 G 11=C 41=B 38=800', '19:43 F 11=D 41=C'],
      ['15:41:00 replace A 900 11.00', '15:42:00 replace A 800 11.00', '15:43:00 cancel A'],
    ],
    [
      'a rejected replace',
      [ACK, '19:41 G 11=B 41=A 38=900 44=11', '19:41 9 11=B 41=A 39=0', '19:42 G 11=C 41=A 38=800'],
      ['15:42:00 replace A 800 10.00'],
    ],
    [
      'two replaces that cross their reports',
      [ACK, '19:41 G 11=B 41=A 38=900', '19:41 G 11=C 41=B 38=800', '19:42 8 11=B 41=A 150=5 38=900'],
      ['15:41:00 replace A 900 10.00', '15:41:00 replace A 800 10.00'],
    ],
    [
      'a replace of its type',
      [ACK, '19:41 8 11=A 150=1 39=1 14=400', '19:42 G 11=B 41=A 38=1000 40=5', '19:43 G 11=C 41=B 38=900'],
      ['15:42:00 cancel A', '15:42:00 B buy 600 moc', '15:43:00 replace B 500'],
    ],
    ['a replace to no shares', ['19:41 G 11=B 41=A 38=0'], ['15:41:00 cancel A']],
    ['a cancel by OrderID', [ACK, '19:41 F 11=B 37=7'], ['15:41:00 cancel A']],
    ['a cancel that the market made', [ACK, '19:41 8 11=A 150=4 39=4'], ['15:41:00 cancel A']],
    ['a replace that the market made', [ACK, '19:41 8 11=A 150=D 38=300'], ['15:41:00 replace A 300 10.00']],
    ['its end at the close', [ACK, '20:00 8 11=A 150=4 39=4'], []],
    ['a bulk cancel', [ACK, '19:41 F 11=B 37=2', '19:41 8 11=A 150=4 39=4'], ['15:41:00 cancel A']],
    ['a report whose clock is behind', ['19:41 F 11=B 41=A', '19:40:59 8 11=B 41=A 150=4'], ['15:41:00 cancel A']],
    ["another session's cancel", ['19:41 F 11=B 41=A 49=OTHER'], []],
    [
      "another session's order with its ClOrdID",
      ['19:41 D 11=A 54=2 38=5 40=1 49=OTHER', '19:42 F 11=B 41=A 49=OTHER', '19:43 F 11=B 41=A'],
      ['15:41:00 OTHER:A sell 5 market', '15:42:00 cancel OTHER:A', '15:43:00 cancel A'],
    ],
    [
      'its ClOrdID used again',
      ['19:41 F 11=B 41=A', '19:42 D 11=A 54=2 38=5 40=1', '19:43 F 11=C 41=A'],
      ['15:41:00 cancel A', '15:42:00 DESK:A sell 5 market', '15:43:00 cancel DESK:A'],
    ],
    ['a rejected twin', [ACK, BUY.replace('19:40', '19:41'), '19:41 8 11=A 150=8 39=8'], []],
    ['an order that the session rejected', ['19:41 D 11=B 54=2 38=5 40=1', '19:41 3 45=2'], []],
    ['an order that the firm rejected', ['19:41 D 11=B 54=2 38=5 40=1', '19:41 j 379=B 372=D'], []],
    ['a drop copy of it', [`${ACK} 49=COPY 54=1 38=1000 40=2 44=10`], []],
    ['the same order on its way to the desk', [`${BUY.replace('=A', '=Z')} 49=FUND 56=DESK`], []],
  ])('%s', async (_, later, meant) => expect(await steps(BUY, ...later)).toEqual([BOUGHT, ...meant]));

  test('a replace counts the shares that the replay fills', async () => {
    const text = log(
      BUY,
      '19:41 D 11=S 54=2 38=400 40=2 44=10',
      '19:42 G 11=B 41=A 38=700',
      '19:43 G 11=C 41=B 38=300',
    );
    const { scenario } = await readScenario(scratch('a.log', text), { priorClose: '10' });
    const engine = new Engine(scenario);
    const states = scenario.script.map((command) => (engine.apply(command), engine.orderState('A')));
    expect(states.map(({ open, status }) => `${open} ${status}`)).toEqual([
      '1000 open',
      '600 open',
      '300 open',
      '0 cancelled',
    ]);
  });
});

test("Pillar's reports give the market's clock, and the seat", async () => {
  const taken = (time: string) => `60=20260717-${time} 20009=0 20010=0`;
  expect(
    await steps(
      `08:00 D 11=A 54=1 38=5 40=2 44=10`,
      `08:00 8 11=A 150=0 ${taken('19:45:00')}`,
      `08:01 8 11=A 150=1 20008=3 ${taken('19:52:00')}`,
      '08:02 F 11=B 41=A',
    ),
  ).toEqual(['15:45:00 A buy 5 limit 10.00 dmm', '15:52:00 cancel A']);
});

test('a drop copy alone gives its orders', async () => {
  const terms = '54=1 40=2 44=10';
  expect(
    await steps(
      `19:40 8 11=A 37=7 150=A 38=1000 ${terms}`,
      `19:40 8 11=A 37=7 150=0 38=1000 ${terms}`,
      `19:41 8 11=B 41=A 37=7 150=5 38=600 ${terms}`,
      `19:42 8 11=Z 37=8 150=A 38=5 ${terms}`,
      `19:42 8 11=Z 37=8 150=8 38=5 ${terms}`,
      '19:43 8 11=C 41=B 37=7 150=4',
    ),
  ).toEqual([BOUGHT, '15:41:00 replace A 600 10.00', '15:43:00 cancel A']);
});

test('what is not taken as it stands is noted', async () => {
  const text = `${log(`${BUY} 6001=VWAP 60=20260717-19:30:00`, '19:41 F 11=B 41=Z').replace('38=1000', '38=2000')}\n# ${line(BUY, 5)}\nDone`;
  expect((await read(text)).notes).toEqual([
    'Passed over as no FIX message: 1 line (4).',
    'Passed over as a comment: 1 line (3).',
    'Read as it stands, though its CheckSum is wrong, as after masking or editing: 1 line (1).',
    'Runs at its SendingTime, which is over a second from its TransactTime: 1 line (1).',
    'Left out: tag 6001: 1 line (1).',
    'Left out as about an order that the log does not hold: 1 line (2).',
  ]);
});
