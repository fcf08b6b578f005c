import { describe, expect, test } from 'vitest';
import { cents } from '../../engine/price.ts';
import { clock } from '../../engine/time.ts';
import { MARKED_CLOSE, record, reviewing } from './testing/sessions.ts';

test('an auction is on one page', async () => {
  const { review, auction } = await reviewing();
  const page = review.dossier.page(review.auction(auction('ABC')));
  expect(page.checks.map(({ text }) => text)).toEqual([
    '$20.01, where it could be from $20.01 to $20.03',
    'Auction Liquidity: sell 900. The least was sell 900',
    'Auction Liquidity: sell 900. The most was sell 900',
  ]);
  expect(Object.fromEntries([...page.facts, ...page.account])).toMatchObject({
    'After the bell': '20 s',
    'Position before': 'long 100',
    'Position after': 'short 800',
    Profit: '$0.00',
  });
  expect(page.participants).toEqual([
    { name: 'The Book', buy: 900, sell: 0 },
    { name: 'The DMM', buy: 0, sell: 900 },
  ]);
  expect(page.approvals.map(({ at }) => at)).toEqual([clock(15, 48)]);
  const { refused } = review.dossier.page(review.auction(auction('XYZ')));
  expect(refused.map(({ rule }) => rule)).toEqual(['7.35B(f)', '7.35B(g)(2)', '7.35B(g)(1)', '7.35B(a)(2)']);
});

test('a flood of refusals is abridged, and one that names no symbol is kept', async () => {
  const late = Array.from({ length: 1005 }, (_, n) => `  - { symbol: ABC, id: L${n}, side: buy, qty: 100, type: moc }`);
  const scenario = [MARKED_CLOSE, ...late, '  - { do: cancel, id: NOBODY }'].join('\n');
  const { review, auction } = await reviewing(record({ scenario }));
  const { refused } = review.dossier.page(review.auction(auction('ABC')));
  expect([refused.length, refused.at(-1).text]).toEqual([1001, expect.stringMatching(/^5 more refusals/)]);
  expect(review.summary().loose.map(({ id }) => id)).toEqual(['NOBODY']);
});

describe('questions', () => {
  const keys = async (from = '', to = '') => {
    const { review } = await reviewing(record({ scenario: MARKED_CLOSE.replace(from, to) }));
    return review.summary().questions.map(({ key, symbol }) => `${symbol} ${key.split(':')[0]}`);
  };
  const CLOSE_ABC = 'price: 20.01, side: sell, qty: 900';

  test('a breach, repeated attempts and a late Closing D Order are each raised', async () => {
    expect(await keys()).toEqual(['ABC finding', 'XYZ attempts', 'XYZ late-closing-d']);
  });

  test("a close at the band's edge is raised only if the DMM trades there in its favour", async () => {
    const atTheEdge = [
      'qty: 900, type: loc, price: 20.02 }',
      '  - { symbol: ABC, id: CAP, side: buy, qty: 600, type: loc, price: 20.02',
    ];
    const scenario = MARKED_CLOSE.replace('qty: 500, type: loc, price: 20.03', atTheEdge.join('\n'));
    expect(await keys(MARKED_CLOSE, scenario.replace(CLOSE_ABC, 'price: 20.02, side: sell, qty: 600'))).toContain(
      'ABC edge',
    );
    expect(await keys(MARKED_CLOSE, scenario.replace(CLOSE_ABC, 'price: 20.02'))).not.toContain('ABC edge');
  });

  test('two attempts are not raised, nor a Closing D Order that is early or moves nothing', async () => {
    expect(await keys(/.*qty: 5000.*\n/)).not.toContain('XYZ attempts');
    expect(await keys("'15:59:40'", "'15:54:59'")).not.toContain('XYZ late-closing-d');
    expect(await keys('discretion: 10.06', 'discretion: 9.95')).not.toContain('XYZ late-closing-d');
  });
});

test.each([
  ['MOC', '7.35B(h)(1)', 'It stood with the better-priced orders.'],
  ['D1', '7.35(b)(1)', 'It ranked at its discretion, $10.06: better than the Auction Price of $10.05.'],
  ['S2', '7.35B(h)(2)(A)', 'Only 500 shares reached this step, for 800 in it.'],
  ['S3', '7.35B(h)(2)(A)', 'Its first turns were 2, 4. It got 200 of 400.'],
  ['S4', '7.35B(h)(2)(C)', 'Earlier steps took all 2,500 shares that traded. It got none of 200.'],
  ['LOW', '7.35(b)(1)', 'It ranked at its limit, $9.95: worse than the Auction Price'],
  ['HID', '7.31(d)(2)', 'takes part in no auction'],
])('Why? explains %s under %s', async (id, rule, words) => {
  const { projector } = await reviewing();
  expect(projector.why(id).auctions[0].reasons).toContainEqual({ rule, message: expect.stringContaining(words) });
});

test.each([
  ['alone', ''],
  ['beside a trade', '- { id: B, side: buy, qty: 100, type: moo }\n  - { id: S, side: sell, qty: 100, type: moo }'],
])("Why? says that the DMM's own buy and sell cancelled each other at the open, %s", async (_, others) => {
  const scenario = `
format: 1
symbols: [{ symbol: XYZ, priorClose: 10, phase: pre-open }]
script:
  - { at: '09:00:00', id: D1, by: dmm, side: buy, qty: 500, price: 10.10 }
  - { id: D2, by: dmm, side: sell, qty: 500, price: 9.90 }
  ${others}
  - { at: '09:30:00', do: auction, price: 10.00 }`;
  const { projector } = await reviewing(record({ scenario }));
  const message = expect.stringContaining('500 shares cancelled against the DMM’s own interest on the other side');
  for (const id of ['D1', 'D2'])
    expect(projector.why(id).auctions[0].reasons).toContainEqual({ rule: '7.35A(h)(3)', message });
});

test('Why? knows orders that met no auction, and says so of one that it does not', async () => {
  const { projector } = await reviewing();
  expect(projector.why('TARDY')).toMatchObject({ auctions: [], summary: expect.stringMatching(/^It was refused\./) });
  expect(projector.why('TAKE')).toMatchObject({ auctions: [], summary: 'It traded 100 shares, none in an auction.' });
  expect(() => projector.why('NONE')).toThrow('This session has no order "NONE".');
});

test('What if? shows who gains and loses', async () => {
  const { projector, auction } = await reviewing();
  const shifts = async (symbol, alternative) => {
    const { orders, refusal } = await projector.whatIf(auction(symbol), alternative);
    return refusal?.rule ?? Object.fromEntries(orders.rows.map(({ id, was, would }) => [id, would - was]));
  };
  const LIQUIDITY = 'DMM Auction Liquidity';
  const toTheSellers = { [LIQUIDITY]: -900, '<script>alert(1)</script>': 500, A4: 400 };
  expect(await shifts('ABC', { by: 'dmm', price: cents(2003) })).toEqual(toTheSellers);
  expect(await shifts('ABC', { by: 'exchange' })).toEqual(toTheSellers);
  expect(await shifts('ABC', { by: 'dmm', price: cents(2004) })).toBe('7.35B(g)(2)');
  expect(await shifts('ABC', { by: 'dmm', qty: 100 })).toBe('7.35B(g)(1)');
  // The DMM has no Closing D Orders there, so the book clears lower.
  expect(await shifts('XYZ', { by: 'dmm', rulebook: 'nyse-2026' })).toEqual({ D1: -500, S2: -300, S3: -200 });
  expect(await shifts('XYZ', { by: 'dmm' })).toEqual({});
});

test('stepping visits every event of the symbol, and the panel is as it stood', async () => {
  const { projector, auction } = await reviewing();
  let frame = projector.frame('ABC', { at: clock(15, 59, 59) });
  const texts = [];
  while (frame.next) {
    const from = frame;
    frame = projector.frame('ABC', { seq: frame.next });
    expect(frame.previous).toBe(from.lines[0].seq);
    texts.push(frame.lines[0].text);
  }
  expect([texts[0], texts.at(-1)]).toEqual(['The bell: continuous trading has ended', 'Official Closing Price 20.01']);
  const phases = (moment) => projector.frame('ABC', moment).board.map(({ phase }) => phase);
  expect(phases({ at: clock(15, 59) })).toEqual(['trading', 'trading']);
  expect(phases({ before: auction('ABC') })).toEqual(['closed', 'closing']);
});

test("until a session has ended, no order but the DMM's can be seen", async () => {
  const { review, projector, auction } = await reviewing(record({ until: clock(16, 0, 10) }));
  const seq = auction('XYZ');
  const shown = [review.summary(), review.dossier.page(review.auction(seq)), projector.frame('XYZ', { seq })];
  expect(JSON.stringify(shown)).toContain('D1');
  expect(JSON.stringify(shown)).not.toMatch(/S[1-4]|TARDY|HID|north/);
  expect(projector.frame('ABC', { at: clock(17) }).seen.now).toBe(clock(16, 0, 10));
  const asks = [
    () => projector.frame('XYZ', { seq }, 0),
    () => projector.why('S1'),
    () => projector.entrants(seq, '', 0),
    () => projector.whatIf(seq, { by: 'exchange' }),
  ];
  for (const ask of asks) await expect(async () => ask()).rejects.toThrow('only once the session has ended');
});
