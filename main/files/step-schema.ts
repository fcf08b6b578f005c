import * as z from 'zod';
import { HALT_REASONS, type Member, ORDER_SIDES, ORDER_TYPES, STP_MODES } from '../../engine/commands.ts';
import { SIDES } from '../../engine/price.ts';
import { field, flag, limitPrice, name, price, prose, shares, sharesOrNone, time } from './fields.ts';

const member = field('book, dmm or broker:NAME', (text) =>
  /^(book|dmm|broker:\P{Cc}{1,64})$/u.test(text) ? (text as Member) : null,
);

const common = { at: time.optional(), symbol: name.optional() };
const change = { ...common, id: name, error: flag.optional() };
const approved = { ...common, reason: prose.default('Approved in the scenario') };

/** Only the shape of a step. Whether the market's rules allow it is for the engine to say. */
export const stepSchema = z.discriminatedUnion('do', [
  z.strictObject({
    do: z.literal('order').optional(),
    ...common,
    id: name,
    side: z.enum(ORDER_SIDES),
    qty: shares,
    type: z.enum(ORDER_TYPES).default('limit'),
    by: member.default('book'),
    price: limitPrice.optional(),
    discretion: limitPrice.optional(),
    display: sharesOrNone.optional(),
    tif: z.enum(['day', 'ioc']).optional(),
    yielding: flag.optional(),
    ndRemove: flag.optional(),
    afterAuction: flag.optional(),
    stp: z.enum(STP_MODES).optional(),
    firm: name.optional(),
    routeAs: z.enum(['moc', 'loc']).optional(),
  }),
  z.strictObject({ do: z.literal('cancel'), ...change }),
  z.strictObject({ do: z.literal('reduce'), ...change, qty: shares }),
  z
    .strictObject({
      do: z.literal('replace'),
      ...change,
      price: limitPrice.optional(),
      discretion: limitPrice.optional(),
      qty: shares.optional(),
      total: shares.optional(),
      side: z.enum(ORDER_SIDES).optional(),
    })
    .refine(({ qty, total }) => qty === undefined || total === undefined, {
      path: ['total'],
      message: 'left out where "qty" is given',
    }),
  z.strictObject({
    do: z.literal('away'),
    ...common,
    bid: price.optional(),
    ask: price.optional(),
    bidQty: sharesOrNone.optional(),
    askQty: sharesOrNone.optional(),
    last: price.optional(),
  }),
  z.strictObject({ do: z.literal('halt'), ...common, reason: z.enum(HALT_REASONS).default('news') }),
  z.strictObject({ do: z.literal('indicate'), ...approved, low: limitPrice, high: limitPrice }),
  z.strictObject({ do: z.literal('publish'), ...approved }),
  z.strictObject({ do: z.literal('solicit'), ...approved }),
  z.strictObject({ do: z.literal('freeze'), ...common, lift: flag.optional() }),
  z.strictObject({ do: z.literal('accept'), ...common, id: name }),
  z.strictObject({
    do: z.literal('auction'),
    ...common,
    by: z.enum(['dmm', 'exchange']).default('dmm'),
    price: limitPrice.optional(),
    side: z.enum(SIDES).optional(),
    qty: sharesOrNone.optional(),
    electronic: flag.optional(),
  }),
]);

export type Step = z.output<typeof stepSchema>;
/** A step as a file holds it. */
export type StepDocument = z.input<typeof stepSchema>;
