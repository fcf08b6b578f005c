/** Tags of plain FIX that Pillar lacks. */

interface Barred {
  name: string;
  /** The values that leave it a plain order for shares. */
  idle: RegExp;
  cause: string;
}

const ZERO = /^0*\.?0*$/;
const NEVER = /^$/;
/** Any but the larger markets abroad, by MIC or by Reuters' suffix. */
const AT_HOME = /^(?!(X(LON|ETR|FRA|PAR|AMS|SWX|MIL|MAD|STO|TSE|TSX|TKS|HKG|ASX|SES)|L|DE|PA|AS|MI|TO|T|HK|AX)$)/;
const NO_SHARE = 'and only shares trade here';
const CONDITION = 'a condition that no order here can have';
const ALGORITHM = 'which hands the order to an algorithm';

const BARRED: [tag: number, name: string, idle: RegExp, cause: string][] = [
  [15, 'Currency', /^USD$/i, 'and all prices here are in US dollars'],
  [63, 'SettlType', /^[02]$/, 'and only regular-way trades are simulated'],
  [99, 'StopPx', ZERO, 'a stop order, which the Exchange does not take'],
  [110, 'MinQty', ZERO, CONDITION],
  [152, 'CashOrderQty', ZERO, 'and an order here is for a number of shares'],
  [167, 'SecurityType', /^(CS|PS|ETF|EQ|EQUITY|STK|COMMON|ADR|NONE)$/i, NO_SHARE],
  [168, 'EffectiveTime', NEVER, 'but an order here works from when it is sent'],
  [200, 'MaturityMonthYear', NEVER, NO_SHARE],
  [201, 'PutOrCall', NEVER, NO_SHARE],
  [202, 'StrikePrice', ZERO, NO_SHARE],
  [207, 'SecurityExchange', AT_HOME, 'and only American shares trade here'],
  [210, 'MaxShow', NEVER, CONDITION],
  [211, 'PegDifference', ZERO, CONDITION],
  [231, 'ContractMultiplier', /^[01](\.0*)?$/, NO_SHARE],
  [388, 'DiscretionInst', /^0$/, CONDITION],
  [389, 'DiscretionOffset', ZERO, CONDITION],
  [423, 'PriceType', /^2$/, 'and a price here is for one share'],
  [460, 'Product', /^5$/, NO_SHARE],
  [461, 'CFICode', /^(E|CE)/, NO_SHARE],
  [516, 'OrderPercent', ZERO, 'and an order here is for a number of shares'],
  [541, 'MaturityDate', NEVER, NO_SHARE],
  [555, 'NoLegs', ZERO, NO_SHARE],
  [625, 'TradingSessionSubID', /^3$/, CONDITION],
  [847, 'TargetStrategy', NEVER, ALGORITHM],
  [849, 'ParticipationRate', ZERO, ALGORITHM],
  [854, 'QtyType', /^0$/, 'and an order here is for a number of shares'],
  [957, 'NoStrategyParameters', ZERO, ALGORITHM],
  [1084, 'DisplayMethod', /^1$/, CONDITION],
  [1094, 'PegPriceType', NEVER, CONDITION],
  [1100, 'TriggerType', NEVER, CONDITION],
  [1385, 'ContingencyType', NEVER, CONDITION],
];

/** They would make an order something that cannot be run. */
export const BARRED_TAGS = new Map<number, Barred>(
  BARRED.map(([tag, name, idle, cause]) => [tag, { name, idle, cause }]),
);

/** Read by the log's own rules, or known to say nothing of how an order trades. Any other tag is named in a note. */
export const IDLE_TAGS = new Set([
  ...[126, 140, 432, 1138],
  // Routing of the message, and who is behind it.
  ...[21, 47, 76, 109, 129, 142, 143, 144, 145, 198, 369, 376, 439, 440, 447, 448, 452, 453, 526, 581, 1128],
  // Names of the security, dates, fees, and what a report adds.
  ...[6, 12, 13, 22, 29, 48, 64, 75, 77, 106, 107, 354, 355, 378],
]);
