import { marketShares, rankingPrices, sharesBetter } from '../book/interest.ts';
import type { Counted } from '../book/ranking.ts';
import type { AuctionKind } from '../events.ts';
import { percentAhead, roundToTick, SIDES, tickAbove, tickBelow, type Price, type Shares } from '../price.ts';
import { balanceAt } from './balance.ts';
import { closingReference } from './bounds.ts';
import { referencePrice } from './figures.ts';
import type { Security } from './state.ts';

export interface Collars {
  reference: Price;
  collarLow: Price | null;
  collarHigh: Price | null;
}

/** 7.35(a)(5): the midpoint of the Auction NBBO for the Core Open, if there is one. */
function auctionMidpoint(security: Security): Price | null {
  const bid = security.book.national('buy');
  const offer = security.book.national('sell');
  if (bid === null || offer === null || bid > offer) return null;
  const isNarrow = (bid + offer) * security.rules.auctionNbboPercent >= 200 * (offer - bid);
  return isNarrow ? (Math.ceil((bid + offer) / 2) as Price) : null;
}

/** 7.35C(b)(3)(A). */
function around(reference: Price, percent: number, minimum: Price): Collars {
  const collarLow = percentAhead('sell', reference, percent, minimum);
  return { reference, collarLow, collarHigh: percentAhead('buy', reference, percent, minimum) };
}

export function isMarketWideHalt({ day }: Security): boolean {
  return day.halt?.reason === 'mwcb1' || day.halt?.reason === 'mwcb2';
}

/** 7.35C(b)(1) and (3): the Auction Reference Price and the Auction Collars. */
export function collars(security: Security, auction: AuctionKind): Collars {
  const { rules, settings } = security;
  const { halt } = security.day;
  if (auction === 'close') return around(closingReference(security), rules.closeCollarPercent, rules.collarMinimum);
  if (auction === 'reopen') {
    if (halt?.pause) return { reference: halt.pause.reference, collarLow: halt.pause.low, collarHigh: halt.pause.high };
    const percent = isMarketWideHalt(security) ? rules.mwcbCollarPercent : rules.haltCollarPercent;
    return around(referencePrice(security, auction), percent, rules.collarMinimum);
  }
  if (settings.listing === 'ipo' || settings.listing === 'direct') {
    return { reference: settings.offering ?? settings.priorClose, collarLow: null, collarHigh: null };
  }
  if (rules.commentary04) {
    return around(referencePrice(security, auction), rules.openCollarPercent, rules.commentary04CollarMinimum);
  }
  return around(auctionMidpoint(security) ?? settings.priorClose, rules.openCollarPercent, rules.collarMinimum);
}

function tradesThroughNoLimit(security: Security, { kinds }: Counted, price: Price, volume: Shares): boolean {
  return SIDES.every(
    (side) => sharesBetter(security, side, kinds, price) <= Math.max(volume, marketShares(security, side, kinds)),
  );
}

/** 7.35C(b)(2): the most shares, through no limit left unfilled, nearest the reference. Null if nothing trades. */
export function indicativeMatchPrice(security: Security, counted: Counted, reference: Price): Price | null {
  // Every figure is the same between one ranking price and the next, so only their neighbours need trying.
  const candidates = new Set([roundToTick(reference)]);
  for (const price of rankingPrices(security, counted.kinds | counted.offsetting)) {
    candidates.add(price).add(tickAbove(price));
    if (tickBelow(price) > 0) candidates.add(tickBelow(price));
  }
  const volumes = [...candidates].map((price) => ({ price, volume: balanceAt(security, counted, price).paired }));
  const most = volumes.reduce((largest, { volume }) => Math.max(largest, volume), 0);
  if (most === 0) return null;
  const prices = volumes.filter(({ volume }) => volume === most).map(({ price }) => price);
  prices.sort((a, b) => Math.abs(a - reference) - Math.abs(b - reference) || b - a);
  return prices.find((price) => tradesThroughNoLimit(security, counted, price, most)) ?? prices[0] ?? null;
}
