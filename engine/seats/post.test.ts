import { expect } from 'vitest';
import { cents } from '../price.ts';
import { Seat } from './seat.ts';
import { auctionDuty } from './post.ts';
import { PRE_OPEN, rule } from '../testing/desk.ts';

const ORDERS = 'SECRET buy 700 moc; HIDDEN buy 200 @10 display=100 stp=both firm=ACME; X sell 100 @10 loc broker:X';

function viewOf(desk, name) {
  const seat = new Seat(desk.engine, name);
  seat.observe(desk.log);
  return seat.view({ symbol: 'XYZ', auctionCentre: null, depthCentre: null });
}

function pairedAndUnpaired(desk) {
  const row = viewOf(desk, 'dmm').symbol.post?.auction?.ladder.find(({ price }) => price === cents(1000));
  return [row?.paired, row?.unpaired?.qty];
}

rule('104(a)(2): for an open the DMM is shown aggregate order information', PRE_OPEN, (desk) => {
  desk.play('A buy 700 moo; B buy 200 @10 display=100; S sell 100 @10 loo');
  expect(pairedAndUnpaired(desk)).toEqual([100, 800]);
});

rule('104(a)(3): and for the close, reserves included', (desk) => {
  desk.play(ORDERS);
  expect(pairedAndUnpaired(desk)).toEqual([100, 800]);
});

rule('104(b)(3): the algorithm is given order information only while an auction is due', (desk) => {
  desk.play(`${ORDERS}; 15:59:59`);
  expect(auctionDuty(desk.engine.security('XYZ'))).toBeNull();
  desk.play('16:00');
  expect(auctionDuty(desk.engine.security('XYZ'))).toMatchObject({ kind: 'close', liquidity: { qty: 600 } });
});

rule("104(e)(ii): the post shows post-trade information, and no one's single order or firm", (desk) => {
  desk.play(`${ORDERS}; OWN buy 100 @9.90 dmm; 16:00; auction @10 sell 600`);
  const view = viewOf(desk, 'dmm');
  expect(view.symbol.post?.lastAllocation?.map(({ step }) => step)).toContain('dmm-liquidity');
  expect(JSON.stringify(view)).toContain('OWN');
  expect(JSON.stringify(view)).not.toMatch(/SECRET|HIDDEN|ACME|broker:X/);
});

rule('104(e)(ii): there is no post in a symbol that is not assigned', { assigned: false }, (desk) => {
  expect(viewOf(desk, 'dmm').symbol.post).toBeNull();
});

rule('98(c): a Floor broker sees its own orders and public data', (desk) => {
  desk.play(`${ORDERS}; OWN buy 100 @9.90 dmm; 15:55`);
  expect(viewOf(desk, 'broker:X').symbol).toMatchObject({
    post: null,
    orders: [{ id: 'X' }],
    imbalance: { total: 600 },
  });
});
