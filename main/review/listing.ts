import * as z from 'zod';
import type { Meta } from '../../db/meta.ts';
import { metaValues, type Standing } from '../../db/queries.ts';
import type { SessionReader } from '../../db/reader.ts';
import type { Remark } from '../../db/reviews.ts';
import type { RulebookName } from '../../engine/rulebook.ts';

/** `stale`: the session has gone on since it was signed off. */
export type ReviewState = 'new' | 'begun' | Remark['outcome'] | 'stale';

const text = z.string().catch('unknown');

/** Lenient, so that a session that has been changed can still be listed, and opened to say so. */
const schema = z.object({
  title: text,
  symbols: z.array(z.string()).catch([]),
  rulebook: text.transform((name) => name as RulebookName),
  operator: text,
  createdAt: text,
  mode: z.enum(['practice', 'exam']).catch('practice'),
  dmm: z.enum(['none', 'algorithm', 'auto']).catch('none'),
  broker: z.literal('auto').optional().catch(undefined),
  engineVersion: text,
  result: z
    .object({ score: z.number(), lost: z.record(z.string(), z.number()) })
    .optional()
    .catch(undefined),
  interrupted: z.literal(true).optional().catch(undefined),
  parent: z
    .object({ name: z.string(), seq: z.int(), hash: z.string(), recordedBy: z.string().optional() })
    .nullable()
    .catch(null),
}) satisfies z.ZodType<Partial<Meta>>;

export type Listing = z.infer<typeof schema>;

export function readListing(reader: SessionReader): Listing {
  try {
    return schema.parse(metaValues(reader, Object.keys(schema.shape)));
  } catch (error) {
    if (error instanceof SyntaxError) return schema.parse({});
    throw error;
  }
}

export function hasEnded({ ended, commanded, closed }: Standing, { symbols }: Listing): boolean {
  return ended > commanded || closed >= symbols.length;
}

/** How the session was played, in a few words. */
export function circumstances({ mode, dmm, broker, result, interrupted, parent }: Listing, ended: boolean): string {
  const origin = parent && `${parent.recordedBy ? 'carried on' : 'rewound'} from ${parent.name}`;
  const scored = result && `scored ${result.score}`;
  const player = broker ? 'played by the model broker' : dmm === 'auto' ? 'played by the model DMM' : mode;
  return [player, interrupted && 'interrupted', origin, scored, !ended && 'not ended'].filter(Boolean).join(', ');
}

export function stateOf({ signed, traded, outcome, notes }: Standing): ReviewState {
  if (outcome === null) return notes > 0 ? 'begun' : 'new';
  return traded > signed ? 'stale' : outcome === 'accepted' ? 'accepted' : 'escalated';
}
