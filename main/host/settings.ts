import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import * as z from 'zod';
import { putInPlace } from '../../db/rename.ts';
import { FIELDS, IGNORE } from '../files/orders/fields.ts';

export const meaning: z.ZodType<string> = z.enum([...FIELDS, IGNORE]);
export const theme = z.enum(['dark', 'light']);
const words = z.string().min(1).max(4096);
export const programChoice = z.union([z.strictObject({ program: words }), z.strictObject({ exec: words })]);

const pane = z.string().max(40);
const pixels = z.int().min(-65_536).max(65_536);
export const preferences = z.object({
  sizes: z.record(pane, pixels.min(0)).catch({}),
  places: z.record(pane, z.array(pixels).length(4)).catch({}),
  muted: z.array(z.string().max(40)).max(40).catch([]),
});

/** Each setting falls back to its default by itself, so one broken value loses no other. */
const schema = z.object({
  operator: z.string().trim().min(1).max(100).optional().catch(undefined),
  /** The name that the last note or sign-off was given. */
  reviewer: z.string().catch(''),
  /** Sessions that were opened from outside the library, latest first. */
  opened: z.array(z.string()).catch([]),
  /** Where the last file dialog ended. */
  folder: z.string().optional().catch(undefined),
  /** What the columns of order files were said to mean, by header. */
  columns: z.record(z.string(), meaning.optional().catch(undefined)).catch({}),
  /** The last program that was started in the console. It is only offered again, never started. */
  program: programChoice.optional().catch(undefined),
  theme: theme.catch('dark'),
  preferences: preferences.catch({ sizes: {}, places: {}, muted: [] }),
  window: z
    .object({ width: z.int().min(640).max(16_384), height: z.int().min(480).max(16_384), maximized: z.boolean() })
    .catch({ width: 1280, height: 800, maximized: false }),
});

export type Settings = z.infer<typeof schema>;

export function readSettings(home: string): Settings {
  try {
    return schema.parse(JSON.parse(readFileSync(join(home, 'settings.json'), 'utf8').replace(/^\uFEFF/, '')));
  } catch {
    return schema.parse({});
  }
}

export function changeSettings(home: string, changes: Partial<Settings>): void {
  const draft = join(home, `settings.${process.pid}.new`);
  try {
    mkdirSync(home, { recursive: true });
    writeFileSync(draft, JSON.stringify({ ...readSettings(home), ...changes }, null, 2));
    putInPlace(draft, join(home, 'settings.json'));
  } catch {
    // Settings are a convenience. A disk that cannot take them is reported when it cannot take a session.
  }
}

/** Self-declared: the saved name, or else the account's. */
export function operatorName(home: string): string {
  try {
    return readSettings(home).operator ?? userInfo().username;
  } catch {
    // An account in a container may have no name.
    return 'unknown';
  }
}
