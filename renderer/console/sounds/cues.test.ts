import { expect, test } from 'vitest';
import { Cues } from './cues.ts';

const cutOffs = [{ cutOff: 'bell', at: 100 }];

/** The sounds after each view. The clock moves by one a view, from `from`. */
function heard(rows: object[], from = 0) {
  const cues = new Cues();
  const plain = { symbol: 'XYZ', assigned: true, phase: 'trading', side: null, due: null };
  return rows.map((row, index) => cues.next({ now: from + index, cutOffs, panel: [{ ...plain, ...row }] }).join(' '));
}

test('the bell rings once, ahead of the close that it makes due, and not for a session resumed after it', () => {
  const closing = { phase: 'closing', due: 'close' };
  expect(heard([{}, closing, closing], 99)).toEqual(['', 'bell due', '']);
  expect(heard([closing, closing], 100)).toEqual(['', '']);
});

test('a halt sounds as it begins, and its reopening when it comes due', () => {
  const halted = { phase: 'halted' };
  expect(heard([{}, halted, halted, { ...halted, due: 'reopen' }])).toEqual(['', 'halt', '', 'due']);
  expect(heard([{}, { ...halted, assigned: false }])).toEqual(['', '']);
});

test('an imbalance flips through balance too, but not from one auction to the next', () => {
  const [buy, sell] = [{ side: 'buy' }, { side: 'sell' }];
  expect(heard([{}, buy, sell, {}, sell, {}, buy])).toEqual(['', '', 'flip', '', '', '', 'flip']);
  expect(heard([{ ...buy, phase: 'pre-open' }, {}, sell])).toEqual(['', '', '']);
});
