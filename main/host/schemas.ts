import * as z from 'zod';
import { ORDER_SIDES, ORDER_TYPES, STP_MODES } from '../../engine/commands.ts';
import { HIGHEST_PRICE, LOWEST_PRICE, SIDES, type Price } from '../../engine/price.ts';
import { RULEBOOKS, type RulebookName } from '../../engine/rulebook.ts';
import type { SeatAction } from '../../engine/seats/views.ts';

/** The shapes of what the console sends. What is well formed but against a market rule is the engine's to refuse. */
export const none = z.undefined();
/** SQLite cannot store half of a surrogate pair, so a row with one would fail its hash. */
export const name = z
  .string()
  .min(1)
  .max(200)
  .regex(/^\P{Cs}*$/u, 'it holds half of a character');
export const path = z.string().min(1).max(4096);
export const side = z.enum(SIDES);
export const shares = z.int().min(0);
export const mode = z.enum(['practice', 'exam']);
export const speed = z.number().min(0.1).max(1000);
export const rulebook = z.enum(Object.keys(RULEBOOKS) as RulebookName[]);
export const price = z
  .int()
  .min(LOWEST_PRICE)
  .max(HIGHEST_PRICE)
  .transform((units) => units as Price);

const flag = z.boolean().optional();
const approved = { symbol: name, reason: z.string().max(2000) };
const amended = { id: name, error: flag };

export const seatAction: z.ZodType<SeatAction> = z.discriminatedUnion('do', [
  z.strictObject({
    do: z.literal('order'),
    id: name.optional(),
    symbol: name,
    side: z.enum(ORDER_SIDES),
    qty: shares,
    type: z.enum(ORDER_TYPES),
    price: price.optional(),
    discretion: price.optional(),
    display: shares.optional(),
    tif: z.enum(['day', 'ioc']).optional(),
    yielding: flag,
    ndRemove: flag,
    afterAuction: flag,
    stp: z.enum(STP_MODES).optional(),
    routeAs: z.enum(['moc', 'loc']).optional(),
    ticket: name.optional(),
  }),
  z.strictObject({ do: z.literal('cancel'), ...amended }),
  z.strictObject({ do: z.literal('reduce'), ...amended, qty: shares }),
  z.strictObject({
    do: z.literal('replace'),
    ...amended,
    price: price.optional(),
    discretion: price.optional(),
    qty: shares.optional(),
    side: z.enum(ORDER_SIDES).optional(),
  }),
  z.strictObject({ do: z.literal('indicate'), ...approved, low: price, high: price }),
  z.strictObject({ do: z.literal('publish'), ...approved }),
  z.strictObject({ do: z.literal('solicit'), ...approved }),
  z.strictObject({ do: z.literal('freeze'), symbol: name, lift: flag }),
  z.strictObject({ do: z.literal('accept'), symbol: name, ticket: z.int() }),
  z.strictObject({
    do: z.literal('auction'),
    symbol: name,
    by: z.enum(['dmm', 'exchange']),
    price: price.optional(),
    side: side.optional(),
    qty: shares.optional(),
    electronic: flag,
  }),
]);
