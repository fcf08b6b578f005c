import * as z from 'zod';
import { SIDES } from '../../engine/price.ts';
import { type RulebookName, RULEBOOKS } from '../../engine/rulebook.ts';
import { eventsSchema } from '../drills/events.ts';
import { drillSchema, flowSchema } from '../drills/schema.ts';
import { flag, name, percent, price, prose, shares, sharesOrNone, time, whole } from './fields.ts';
import { LIMITS } from './limits.ts';
import { settingsSchema } from './settings-schema.ts';
import { stepSchema } from './step-schema.ts';

export const RULEBOOK_NAMES = Object.keys(RULEBOOKS) as RulebookName[];

const publishedSchema = z.strictObject({
  at: time,
  reference: price,
  paired: whole(0, 2 ** 32),
  total: whole(0, 2 ** 32),
  side: z.enum(SIDES).optional(),
  clearing: price.optional(),
});

const symbolSchema = z.strictObject({
  symbol: name,
  priorClose: price,
  lastSale: price.optional(),
  phase: z.enum(['trading', 'pre-open']).optional(),
  roundLot: shares.optional(),
  listing: z.enum(['nyse', 'utp', 'ipo', 'direct']).optional(),
  offering: price.optional(),
  assigned: flag.optional(),
  etp: flag.optional(),
  tier: z.literal([1, 2]).optional(),
  index: z.enum(['sp500', 'sp400', 'sp600']).optional(),
  averageClosingSize: shares.optional(),
  shortSalePeriod: flag.optional(),
  ppp: price.optional(),
  depthGuideline: z.strictObject({ shares, move: price }).optional(),
  maxElectronicQty: sharesOrNone.optional(),
  quotingDuty: flag.optional(),
  lessActive: flag.optional(),
  flow: flowSchema.optional().describe("This symbol's background flow, laid over the file's"),
  published: z.array(publishedSchema).optional().describe("An exchange's own figures, drawn beside ours"),
});

const deskSchema = z.strictObject({
  positionLimit: shares.optional().describe('Long or short, in each symbol. A drill has its own'),
  orderShares: shares.optional().describe('The most shares in one order, or in the DMM Auction Liquidity'),
  orderValue: whole(1, 10 ** 12)
    .optional()
    .describe('The same, in whole dollars'),
  pricePercent: percent.optional().describe('How far a price may be from the market'),
});

export const scenarioSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal([1, '1']).optional(),
  title: prose.optional(),
  summary: prose.optional().describe('A sentence for the home screen'),
  notice: prose.optional().describe('Shown throughout the session'),
  rulebook: z.enum(RULEBOOK_NAMES).default('nyse-filed'),
  settings: settingsSchema.optional().describe('Overrides of single settings of the rulebook'),
  seed: whole(0, Number.MAX_SAFE_INTEGER).optional(),
  start: time.optional(),
  close: time.optional(),
  end: time.optional(),
  symbols: z.array(symbolSchema).min(1).max(LIMITS.symbols),
  flow: flowSchema.optional().describe('Seeded background flow, in every symbol'),
  events: eventsSchema.optional().describe('What the seed picks: halts, jumps in value, and the shape of a close'),
  drill: drillSchema.optional().describe('Makes it a graded drill'),
  desk: deskSchema.optional().describe("The desk's own risk limits, which warn and never refuse"),
  guide: z.array(z.strictObject({ from: time, text: prose })).default([]),
  script: z.array(stepSchema).max(LIMITS.steps).default([]),
});

/** A scenario as a file holds it: plain JSON, in dollars and clock times. */
export type ScenarioDocument = z.input<typeof scenarioSchema>;
/** The same, checked and in the engine's units. */
export type CheckedDocument = z.output<typeof scenarioSchema>;
export type PublishedFigures = z.output<typeof publishedSchema>;
