import { expect, test } from 'vitest';
import type { OrderState } from '../../../engine/states.ts';
import { readQuote } from './quote.ts';

const resting = [
  { id: 'deep', side: 'buy', price: 99_000 },
  { id: 'bid', side: 'buy', price: 100_000 },
  { id: 'offer', side: 'sell', price: 100_200 },
].map((order) => ({ ...order, type: 'limit', status: 'open', open: 100 }) as OrderState);

function quote(bid: string, offer: string, orders = resting) {
  const reading = readQuote('XYZ', { buy: { qty: '100', price: bid }, sell: { qty: '100', price: offer } }, orders);
  return typeof reading === 'string' ? reading : reading.actions;
}

test('a first quote enters an order on each side', () => {
  expect(quote('$10', '10.02', [])).toMatchObject([
    { do: 'order', side: 'buy', price: 100_000 },
    { do: 'order', side: 'sell', price: 100_200 },
  ]);
});

test('a moving quote never meets its own other side', () => {
  expect(quote('10.02', '10.04')).toMatchObject([{ id: 'offer' }, { id: 'bid' }]);
  expect(quote('9.97', '9.99')).toMatchObject([{ id: 'bid' }, { id: 'offer' }]);
  expect(quote('10.02', '')).toBe('Your bid must be below your offer.');
  expect(quote('', '10.00')).toBe('Your offer must be above your bid.');
});

test('a side that has not changed keeps its place in the queue', () => {
  expect(quote('10.00', '10.03')).toEqual([{ do: 'replace', id: 'offer', qty: 100, price: 100_300 }]);
  expect(quote('10.00', '10.02')).toBe('This is your quote now.');
});
