import { expect } from 'vitest';
import { rule } from '../testing/desk.ts';

rule('7.37(c): at an equal price it trades here first, and routes the rest up to the away size', (desk) => {
  desk.play('away ask=10.01 askQty=200; S sell 100 @10.01');
  expect(desk.events('routed', 'B buy 500 @10.01')).toMatchObject([{ qty: 200, price: 10.01 }]);
  expect(desk.order('B')).toMatchObject({ filled: 100, displayed: 200 });
});

rule('7.37(c): it routes to a better away price before it trades here', (desk) => {
  desk.play('away ask=10.01 askQty=200; S sell 500 @10.02');
  expect(desk.prints('B buy 300 @10.02')).toBe('100 @10.02');
  expect(desk.events('fill', '+0.001')).toMatchObject([{ id: 'B', qty: 200, price: 10.01, reason: 'away' }]);
});

rule('7.37(c): the fill uses the away quote up', (desk) => {
  desk.play('away ask=10.01 askQty=200; A buy 200 @10.01; +0.001');
  expect(desk.events('routed', 'B buy 100 @10.01')).toEqual([]);
});

rule('7.37(c): routed shares fill as far as the away quote allows when they get there', (desk) => {
  desk.play('away ask=10.01; B buy 500 @10.01; away ask=10.01 askQty=200; +0.001');
  expect(desk.order('B')).toMatchObject({ filled: 200, displayed: 300 });
});

rule('7.37(c): the delay is a setting', { settings: { routingDelay: 50 } }, (desk) => {
  expect(desk.fills('away ask=10.01; B buy 100 @10.01; +0.049')).toBe('');
  expect(desk.fills('+0.001')).toBe('B 100');
});

rule('7.37(c): shares that return to a cancelled order are cancelled', (desk) => {
  desk.play('away ask=10.01 askQty=200; B buy 500 @10.01; cancel B; away ask=10.01 askQty=50; +0.001');
  expect(desk.order('B')).toMatchObject({ status: 'cancelled', filled: 50, open: 0 });
});

rule('7.37(c): an order that lost shares ends as cancelled, though its routed ones fill last', (desk) => {
  desk.play('away ask=10.01 askQty=200; B buy 500 @10.01; cancel B; +0.001');
  desk.play('away ask=10.01 askQty=200; M buy 500 market; +0.001');
  desk.play('away ask=10.01 askQty=200; LATE buy 200 @10.01; cancel LATE; +0.001');
  const ends = ['B', 'M', 'LATE'].map((id) => `${desk.order(id).status} ${desk.order(id).filled}`);
  expect(ends).toEqual(['cancelled 200', 'cancelled 200', 'filled 200']);
});

rule('7.37(c): a reduction by just the shares that rest leaves the routed ones alive', (desk) => {
  desk.play('away ask=10.01 askQty=200; B buy 500 @10.01; reduce B 300; away; +0.001');
  expect(desk.order('B')).toMatchObject({ status: 'open', displayed: 200 });
});

rule('7.37(c): a halt settles routed shares at once', (desk) => {
  expect(desk.fills('away ask=10.01; B buy 100 @10.01; halt news')).toBe('B 100');
});

rule('7.31(a)(2): a Limit Order trades up to its limit, and the rest is displayed', (desk) => {
  desk.play('S sell 100 @10.01; T sell 100 @10.03; B buy 300 @10.02');
  expect(desk.order('B')).toMatchObject({ filled: 100, displayed: 200 });
});

rule('7.31(b)(2): an IOC neither routes nor trades through, and the rest is cancelled', (desk) => {
  desk.play('away ask=10.02; S sell 100 @10.02; T sell 100 @10.03');
  expect(desk.cancels('B buy 300 @10.03 ioc')).toEqual(['B 200 7.31(b)(2)']);
});
