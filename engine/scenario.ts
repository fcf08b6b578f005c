import type { Command } from './commands.ts';
import type { Drill, FlowSettings } from './exercise.ts';
import type { Price, Shares } from './price.ts';
import type { Rulebook, RulebookName } from './rulebook.ts';
import type { Time } from './time.ts';

export interface SymbolSettings {
  symbol: string;
  priorClose: Price;
  lastSale?: Price;
  /** Default: `trading`, but `pre-open` for an IPO or a Direct Listing. */
  phase?: 'trading' | 'pre-open';
  roundLot?: Shares;
  listing?: 'nyse' | 'utp' | 'ipo' | 'direct';
  offering?: Price;
  assigned?: boolean;
  etp?: boolean;
  tier?: 1 | 2;
  index?: 'sp500' | 'sp400' | 'sp600';
  averageClosingSize?: Shares;
  shortSalePeriod?: boolean;
  ppp?: Price;
  depthGuideline?: { shares: Shares; move: Price };
  maxElectronicQty?: Shares;
  /** False where the DMM's continuous quoting is not part of the exercise. */
  quotingDuty?: boolean;
  lessActive?: boolean;
}

/** The desk's own risk limits. Only seats read them: they change nothing that the engine does. */
export interface DeskLimits {
  /** Long or short, in each symbol. */
  positionLimit: Shares;
  /** Of one order, or of the DMM Auction Liquidity. */
  orderShares: Shares;
  /** The same, in whole dollars. */
  orderValue: number;
  /** How far a price may be from the market. */
  pricePercent: number;
}

/** What an engine starts from. */
export interface Market {
  /** The rulebook, with any overrides applied. */
  rules: Rulebook;
  start: Time;
  close: Time;
  symbols: SymbolSettings[];
  desk?: Partial<DeskLimits>;
}

export interface Scenario extends Market {
  title: string;
  rulebook: RulebookName;
  end: Time;
  /** In time order, each with its `step`. */
  script: Command[];
  seed?: number;
  /** By symbol, for those that have background flow. */
  flow?: Map<string, FlowSettings>;
  drill?: Drill;
}
