import { z } from 'zod';
import type { Rulebook } from '../../engine/rulebook.ts';
import { amount, duration, flag, percent, shares, time } from './fields.ts';

function all<Key extends keyof Rulebook, Type>(type: Type, keys: Key[]): Record<Key, Type> {
  return Object.fromEntries(keys.map((key) => [key, type])) as Record<Key, Type>;
}

/** Each setting in a person's units. The type checker holds this to the rulebook, key for key. */
const SETTINGS = {
  allocation: z.enum(['parity', 'time']),
  setterEarnedBy: z.enum(['setting-or-joining', 'setting', 'none']),
  aloLockingDisplayed: z.enum(['reprice', 'cancel']),
  imbalanceTest: z.enum(['regulatory', 'significant']),
  ...all(flag, [
    'floorOrders',
    'dmmClosingD',
    'oralInterest',
    'dmmRunsAuctions',
    'prohibitedTransactions',
    'commentary04',
  ]),
  ...all(time, ['openingImbalanceFrom', 'coreOpen', 'indicationRequiredFrom', 'mwcbExchangeFrom']),
  ...all(shares, ['regulatoryLots', 'immediateReentryShares']),
  ...all(duration, [
    'indicationNotice',
    'manualImbalanceBeforeClose',
    'freezeBeforeClose',
    'discretionBeforeClose',
    'errorCancelsBeforeClose',
    'closingDEntryBeforeClose',
    'prohibitedBeforeClose',
    'lateAfterClose',
    'solicitationAfterClose',
    'routingDelay',
    'luldWindow',
    'luldDoubledBeforeClose',
    'luldLimitState',
    'luldPause',
    'mwcbHalt',
    'mwcbLatestBeforeClose',
    'reentryWithin',
    'immediateReentryWithin',
    'quotingGrace',
  ]),
  ...all(amount, [
    'indicationLowPrice',
    'indicationLowMove',
    'significantValue',
    'collarMinimum',
    'commentary04CollarMinimum',
    'marginMinimum',
    'marginLowPrice',
    'marginMiddlePrice',
    'luldMiddlePrice',
    'luldLowPrice',
    'luldLowAmount',
    'immediateReentryValue',
  ]),
  ...all(percent, [
    'setterPercent',
    'indicationPercent',
    'significantPercentSp500',
    'significantPercentSp400And600',
    'significantPercentOther',
    'electronicPercent',
    'auctionNbboPercent',
    'openCollarPercent',
    'closeCollarPercent',
    'haltCollarPercent',
    'mwcbCollarPercent',
    'marginLowPercent',
    'marginMiddlePercent',
    'marginHighPercent',
    'shortSalePercent',
    'luldTier1Percent',
    'luldTier2Percent',
    'luldMiddlePercent',
    'luldLowPercent',
    'immediateReentryPercent',
    'quotingTier1Percent',
    'quotingTier2Percent',
    'insidePercent',
    'insideLessActivePercent',
    'insideEtpPercent',
  ]),
} satisfies { [Key in keyof Rulebook]: z.ZodType<Rulebook[Key]> };

export const settingsSchema = z.strictObject(SETTINGS).partial();
