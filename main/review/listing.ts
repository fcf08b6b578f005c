import { z } from 'zod';
import { listing, type Listing, type Standing } from '../../db/queries.ts';
import type { SessionReader } from '../../db/reader.ts';
import type { RulebookName } from '../../engine/rulebook.ts';
import type { ReviewState } from './api.ts';

const text = z.string().catch('unknown');

/** Lenient, so that a session that has been changed can still be listed, and opened to say so. */
const schema = z.object({
  title: text,
  symbols: z.array(z.string()).catch([]),
  rulebook: text.transform((name) => name as RulebookName),
  operator: text,
  createdAt: text,
  mode: z.enum(['practice', 'exam']).catch('practice'),
  engineVersion: text,
});

export function readListing(reader: SessionReader): Listing {
  try {
    return schema.parse(listing(reader));
  } catch (error) {
    if (error instanceof SyntaxError) return schema.parse({});
    throw error;
  }
}

export function hasEnded({ ended, commanded, closed }: Standing, { symbols }: Listing): boolean {
  return ended > commanded || closed >= symbols.length;
}

export function stateOf({ signed, traded, outcome, notes }: Standing): ReviewState {
  if (outcome === null) return notes > 0 ? 'begun' : 'new';
  return traded > signed ? 'stale' : outcome === 'accepted' ? 'accepted' : 'escalated';
}
