import * as z from 'zod';
import { HALT_REASONS, type Action, type Command } from '../../engine/commands.ts';
import { name, price, side } from '../host/schemas.ts';
import type { Surprise } from './api.ts';
import type { RoundRecord } from './record.ts';

export const surprise: z.ZodType<Surprise> = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('halt'), symbol: name, reason: z.enum(HALT_REASONS) }),
  z.strictObject({
    kind: z.literal('news'),
    symbol: name,
    headline: z.string().trim().min(1).max(200),
    percent: z.number().min(-50).max(50),
  }),
  z.strictObject({
    kind: z.literal('block'),
    symbol: name,
    side,
    qty: z.int().min(1),
    type: z.enum(['market', 'limit', 'moc', 'loc']),
    price: price.optional(),
  }),
]);

/** `index` is its place among the round's. */
export function actionOf(thrown: Surprise, index: number): Action {
  const { symbol } = thrown;
  if (thrown.kind === 'halt') return { do: 'halt', symbol, reason: thrown.reason };
  if (thrown.kind === 'news') return { do: 'news', symbol, headline: thrown.headline, percent: thrown.percent };
  const { side, qty, type, price } = thrown;
  return { do: 'order', id: `instructor/${index + 1}`, by: 'book', symbol, side, qty, type, ...(price && { price }) };
}

export function commandsOf({ thrown }: RoundRecord): Command[] {
  return thrown.map((each, index) => ({ ...actionOf(each, index), at: each.at }));
}
