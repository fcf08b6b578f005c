import * as z from 'zod';
import { checkShape } from './explain.ts';
import { price } from './fields.ts';
import { InputError } from './input-error.ts';
import type { Said } from './orders/fields.ts';
import { scenarioSchema } from './scenario-schema.ts';

/** What the command line or the console sets in place of the file. */
export interface Overrides {
  rulebook?: string;
  seed?: number;
  /** In dollars, for symbols that have none in the file: one price for all, or one for each symbol. */
  priorClose?: string | Record<string, string>;
  columns?: Said;
}

const overridesSchema = z.object({
  rulebook: scenarioSchema.shape.rulebook,
  seed: scenarioSchema.shape.seed,
  priorClose: price.optional(),
});

export function checkOverrides({ priorClose, ...others }: Overrides): void {
  const prices = typeof priorClose === 'object' ? Object.values(priorClose) : [priorClose];
  for (const given of [others, ...prices.map((one) => ({ priorClose: one }))]) {
    const problems = checkShape(overridesSchema, given);
    if (Array.isArray(problems))
      throw new InputError(`The option ${problems[0]?.message.replace('"priorClose"', '--prior-close')}.`);
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Writes the overrides into the document, so that a session's copy needs nothing beside it. */
export function applyOverrides(document: Record<string, unknown>, { rulebook, seed, priorClose }: Overrides): void {
  if (rulebook !== undefined) document.rulebook = rulebook;
  if (seed !== undefined) document.seed = seed;
  if (priorClose === undefined || !Array.isArray(document.symbols)) return;
  const given = typeof priorClose === 'string' ? [] : Object.entries(priorClose);
  const bySymbol = new Map(given.map(([symbol, dollars]) => [symbol.toUpperCase(), dollars]));
  for (const entry of document.symbols.filter(isRecord))
    entry.priorClose ??= typeof priorClose === 'string' ? priorClose : bySymbol.get(String(entry.symbol).toUpperCase());
}
