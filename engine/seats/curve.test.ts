import { expect, test } from 'vitest';
import { isInBand } from '../auction/bounds.ts';
import { weighChoices } from '../drill/choices.ts';
import { cents, sign, tickAbove } from '../price.ts';
import { RULEBOOKS } from '../rulebook.ts';
import { Desk, PRE_OPEN } from '../testing/desk.ts';
import { toTheBell, toTheOpen } from '../testing/model/run-up.ts';
import { forSeeds, PATIENCE } from '../testing/model/seeds.ts';
import { auctionGlance, postView } from './post.ts';
import { previewAuction } from './preview.ts';
import { DEFAULT_DESK } from './risk.ts';

function postOf(engine, positionLimit) {
  const [security] = engine.exchange.securities.values();
  const { auction } = postView(security, null, null, { ...DEFAULT_DESK, positionLimit });
  const preview = (terms) => previewAuction(security, { symbol: security.symbol, ...terms });
  return { auction, glance: auctionGlance(security), preview };
}

/** Previews the least liquidity, and then as much more as brings the position towards flat. */
function choiceByPreview(preview, price) {
  const { least, most } = preview({ price });
  const fewest = preview({ price, ...least }).outcome;
  if (!fewest) return null;
  const floor = least?.qty ?? 0;
  const spare = most ? Math.min(most.qty - floor, -sign(most.side) * fewest.positionAfter) : 0;
  const liquidity = spare > 0 ? { side: most.side, qty: floor + spare } : least;
  const { positionAfter, capital } = preview({ price, ...liquidity }).outcome;
  return { price, liquidity, positionAfter, capital };
}

function curveAfter(script, limit, setup = {}) {
  const desk = new Desk('buy', setup);
  desk.play(script);
  const { auction } = postOf(desk.engine, limit);
  return { ...auction.curve, band: auction.band, prices: auction.curve.points.map(({ price }) => price) };
}

test('a band of 80 ticks has a point for each, and the limit bites where the DMM must sell too much', () => {
  const curve = curveAfter('B buy 9000 moc; S sell 5000 @10.37 loc; T sell 4000 @10.80 loc; 16:00', 4000);
  expect(curve.points.filter(({ least, most }) => least ?? most)).toHaveLength(80);
  expect(curve).toMatchObject({ pastLimit: [{ low: cents(1000), high: cents(1036) }], best: cents(1037) });
});

test('a band of thousands of ticks is sampled, yet its ends, its limit and its best price are exact', () => {
  const curve = curveAfter('B buy 9000 moc; S sell 5000 @23.33 loc; T sell 4000 @60 loc; 16:00', 4000);
  expect(curve.prices.length).toBeLessThan(110);
  expect(curve.prices).toEqual(expect.arrayContaining([cents(1000), cents(6000)]));
  expect(curve).toMatchObject({ pastLimit: [{ low: cents(1000), high: cents(2332) }], best: cents(2333) });
});

test('a band of one tick is drawn among prices that offer nothing', () => {
  const curve = curveAfter('B buy 900 @10 loc; S sell 500 moc; 16:00', 4000);
  expect(curve.prices.length).toBeGreaterThan(10);
  expect(curve.points.filter(({ most }) => most)).toMatchObject([{ price: cents(1000), most: { qty: 400 } }]);
});

test('a band with no far end is drawn past the last price that helps', () => {
  const curve = curveAfter('B buy 9000 moc; S sell 2000 @10.50 loc; 16:00', 4000);
  expect(curve.band.high).toBeNull();
  expect(curve.prices.at(-1)).toBeGreaterThan(cents(1050));
  expect(curve).toMatchObject({ pastLimit: [{ low: cents(1000), high: curve.prices.at(-1) }], best: cents(1050) });
});

test('an open has no band, and the limit bites on both sides of where it clears', () => {
  const curve = curveAfter('B buy 5000 @11.02; S sell 5000 @11', 1000, PRE_OPEN);
  expect(curve.pastLimit).toEqual([
    { low: curve.prices[0], high: cents(1099) },
    { low: cents(1103), high: curve.prices.at(-1) },
  ]);
});

test('the prices that are drawn stop at the lowest there is', () => {
  expect(curveAfter('16:00', 100, { priorClose: 0.0002 }).prices[0]).toBe(1);
});

test.each([
  ['close', toTheBell],
  ['open', toTheOpen],
])('at the %s, the curve agrees with the preview and with the grader', PATIENCE, (kind, runUp) => {
  const unmet = forSeeds(80, ['past', 'within', 'own orders'], (dice, seen) => {
    const limit = dice.pick([100, 300, 1000]);
    const { auction, glance, preview } = postOf(runUp(dice, RULEBOOKS['nyse-filed']).twins.engine, limit);
    const { points, pastLimit, best } = auction.curve;
    for (const { price, least, position } of points.filter(
      ({ price }) => !auction.band || isInBand(auction.band, price),
    )) {
      const { outcome } = preview({ price, ...least });
      expect(outcome.positionAfter).toBe(position);
      if (Math.abs(position - outcome.positionBefore) !== (least?.qty ?? 0)) seen.add('own orders');
      const isPast = pastLimit.some(({ low, high }) => price >= low && price <= high);
      if (isPast) expect(Math.abs(position)).toBeGreaterThan(limit);
      seen.add(isPast ? 'past' : 'within');
    }
    for (const [index, { low }] of pastLimit.slice(1).entries())
      expect(low).toBeGreaterThan(tickAbove(pastLimit[index].high));
    for (const { price } of points) expect(glance.choiceAt(price)).toEqual(choiceByPreview(preview, price));
    expect(best).toBe(weighChoices(glance, limit)?.best.price ?? null);
  });
  expect(unmet).toEqual([]);
});
