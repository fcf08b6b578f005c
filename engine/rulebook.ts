import { cents, DOLLAR, type Price, type Shares } from './price.ts';
import { clock, MINUTE, SECOND, type Time } from './time.ts';

/** Milliseconds. A setting named `…BeforeClose` or `…AfterClose` counts from the scheduled close. */
type Duration = number;

/** Every figure and choice that the engine reads. No code branches on a rulebook's name. */
export interface Rulebook {
  allocation: 'parity' | 'time';
  setterEarnedBy: 'setting-or-joining' | 'setting' | 'none';
  /** Of the incoming order. 100 gives the setter its whole displayed size. */
  setterPercent: number;
  aloLockingDisplayed: 'reprice' | 'cancel';
  /** `any` lets an ALO be an odd lot or a Reserve Order. */
  aloSizes: 'round-lot' | 'any';
  /** D Orders, pegs and Yielding Orders exist. */
  floorOrders: boolean;
  dmmClosingD: boolean;
  oralInterest: boolean;
  dmmRunsAuctions: boolean;
  imbalanceTest: 'regulatory' | 'significant';
  prohibitedTransactions: boolean;
  /** Commentary .04 to 7.35C: the Imbalance Reference Price and a wider collar at the Core Open. */
  commentary04: boolean;

  openingImbalanceFrom: Time;
  coreOpen: Time;
  indicationRequiredFrom: Time;
  indicationNotice: Duration;
  indicationPercent: number;
  indicationLowPrice: Price;
  indicationLowMove: Price;

  manualImbalanceBeforeClose: Duration;
  freezeBeforeClose: Duration;
  discretionBeforeClose: Duration;
  errorCancelsBeforeClose: Duration;
  closingDEntryBeforeClose: Duration;
  /** Null: changes and cancels end when entry does. */
  closingDChangeBeforeClose: Duration | null;
  prohibitedBeforeClose: Duration;
  lateAfterClose: Duration;
  solicitationAfterClose: Duration;

  regulatoryLots: number;
  significantValue: Price;
  significantPercentSp500: number;
  significantPercentSp400And600: number;
  significantPercentOther: number;
  electronicPercent: number;

  auctionNbboPercent: number;
  collarMinimum: Price;
  commentary04CollarMinimum: Price;
  openCollarPercent: number;
  closeCollarPercent: number;
  haltCollarPercent: number;
  mwcbCollarPercent: number;

  routingDelay: Duration;
  marginMinimum: Price;
  marginLowPrice: Price;
  marginLowPercent: number;
  marginMiddlePrice: Price;
  marginMiddlePercent: number;
  marginHighPercent: number;
  shortSalePercent: number;

  luldTier1Percent: number;
  luldTier2Percent: number;
  luldMiddlePrice: Price;
  luldMiddlePercent: number;
  luldLowPrice: Price;
  luldLowPercent: number;
  luldLowAmount: Price;
  luldWindow: Duration;
  luldMovePercent: number;
  luldDoubledBeforeClose: Duration;
  luldLimitState: Duration;
  luldPause: Duration;
  mwcbHalt: Duration;
  mwcbLatestBeforeClose: Duration;
  mwcbExchangeFrom: Time;

  reentryWithin: Duration;
  immediateReentryWithin: Duration;
  immediateReentryShares: Shares;
  immediateReentryValue: Price;
  immediateReentryPercent: number;
  /** How long a DMM may be without a two-sided quote before it is a finding. */
  quotingGrace: Duration;
  quotingTier1Percent: number;
  quotingTier2Percent: number;
  insidePercent: number;
  insideLessActivePercent: number;
  insideEtpPercent: number;
}

const filed: Rulebook = {
  allocation: 'parity',
  setterEarnedBy: 'setting-or-joining',
  setterPercent: 15,
  aloLockingDisplayed: 'reprice',
  aloSizes: 'round-lot',
  floorOrders: true,
  dmmClosingD: true,
  oralInterest: true,
  dmmRunsAuctions: true,
  imbalanceTest: 'regulatory',
  prohibitedTransactions: false,
  commentary04: false,

  openingImbalanceFrom: clock(8),
  coreOpen: clock(9, 30),
  indicationRequiredFrom: clock(10),
  indicationNotice: MINUTE,
  indicationPercent: 10,
  indicationLowPrice: cents(300),
  indicationLowMove: cents(30),

  manualImbalanceBeforeClose: 60 * MINUTE,
  freezeBeforeClose: 10 * MINUTE,
  discretionBeforeClose: 5 * MINUTE,
  errorCancelsBeforeClose: 2 * MINUTE,
  closingDEntryBeforeClose: 10 * SECOND,
  closingDChangeBeforeClose: null,
  prohibitedBeforeClose: 10 * MINUTE,
  lateAfterClose: 5 * MINUTE,
  solicitationAfterClose: 30 * MINUTE,

  regulatoryLots: 500,
  significantValue: (200_000 * DOLLAR) as Price,
  significantPercentSp500: 30,
  significantPercentSp400And600: 50,
  significantPercentOther: 70,
  electronicPercent: 10,

  auctionNbboPercent: 10,
  collarMinimum: cents(15),
  commentary04CollarMinimum: cents(100),
  openCollarPercent: 10,
  closeCollarPercent: 10,
  haltCollarPercent: 5,
  mwcbCollarPercent: 10,

  routingDelay: 1,
  marginMinimum: cents(15),
  marginLowPrice: cents(2500),
  marginLowPercent: 10,
  marginMiddlePrice: cents(5000),
  marginMiddlePercent: 5,
  marginHighPercent: 3,
  shortSalePercent: 10,

  luldTier1Percent: 5,
  luldTier2Percent: 10,
  luldMiddlePrice: cents(300),
  luldMiddlePercent: 20,
  luldLowPrice: cents(75),
  luldLowPercent: 75,
  luldLowAmount: cents(15),
  luldWindow: 5 * MINUTE,
  luldMovePercent: 1,
  luldDoubledBeforeClose: 25 * MINUTE,
  luldLimitState: 15 * SECOND,
  luldPause: 5 * MINUTE,
  mwcbHalt: 15 * MINUTE,
  mwcbLatestBeforeClose: 35 * MINUTE,
  mwcbExchangeFrom: clock(15, 30),

  reentryWithin: 30 * SECOND,
  immediateReentryWithin: 5 * SECOND,
  immediateReentryShares: 10_000,
  immediateReentryValue: (200_000 * DOLLAR) as Price,
  immediateReentryPercent: 50,
  quotingGrace: 30 * SECOND,
  quotingTier1Percent: 8,
  quotingTier2Percent: 28,
  insidePercent: 10,
  insideLessActivePercent: 15,
  insideEtpPercent: 25,
};

export const RULEBOOKS = {
  'nyse-filed': filed,
  'nyse-2026': {
    ...filed,
    setterEarnedBy: 'setting',
    setterPercent: 100,
    aloSizes: 'any',
    dmmClosingD: false,
    oralInterest: false,
    imbalanceTest: 'significant',
    prohibitedTransactions: true,
    discretionBeforeClose: 10 * MINUTE,
    errorCancelsBeforeClose: 10 * MINUTE,
  },
  'nyse-american': {
    ...filed,
    allocation: 'time',
    setterEarnedBy: 'none',
    aloLockingDisplayed: 'cancel',
    floorOrders: false,
    dmmClosingD: false,
    oralInterest: false,
    dmmRunsAuctions: false,
  },
} satisfies Record<string, Rulebook>;

export type RulebookName = keyof typeof RULEBOOKS;

/** Shown wherever a rulebook is chosen. */
export const RULEBOOK_NOTES: Record<RulebookName, string> = {
  'nyse-filed':
    'NYSE with its four filings applied as filed. The closing filing was a proposal: its price band was adopted ' +
    'in 2022, but Closing D Orders for DMMs seem never to have been.',
  'nyse-2026': 'NYSE today, as best known. DMMs have no Closing D Orders, and Prohibited Transactions are in force.',
  'nyse-american': "NYSE American's book: price, category and time. The Exchange runs every auction.",
};
