import { expect, test } from 'vitest';
import { Desk } from '../../engine/testing/desk.ts';
import { jsonReport, Tally } from './report.ts';

test('the report says how each Closing D Order went to its listing market', () => {
  const desk = new Desk('buy', { listing: 'utp' });
  const terms = 'buy 100 @9.90 closing-d discretion=10 broker:X';
  desk.play(`M ${terms} routeAs=moc; L ${terms} routeAs=loc; B buy 100 @9.90; 15:50`);
  const tally = new Tally(false);
  tally.observe(desk.log);
  expect(jsonReport(desk.engine.snapshot(), tally)).toMatchObject({
    orders: { M: { status: 'routed', routedAs: 'moc' }, L: { routedAs: 'loc' }, B: { routedAs: null } },
  });
});
