import { balanceAt, clearingPrice } from '../auction/balance.ts';
import { closingBand, closingReference, isInBand, leastLiquidity, mostLiquidity } from '../auction/bounds.ts';
import { whyManual } from '../auction/dmm-checks.ts';
import { outlook } from '../auction/exchange-auction.ts';
import { eligibleFor, nextAuction, referencePrice } from '../auction/figures.ts';
import { suggest, type Suggestion } from '../auction/suggestion.ts';
import { whyNotNow } from '../auction/timing.ts';
import type { Refusal } from '../commands.ts';
import { missingIndication } from '../duties/indication.ts';
import { hasQuotingDuty, insidePercent, requiredInsidePercent } from '../duties/quoting.ts';
import type { AuctionKind, Band } from '../events.ts';
import { clamp, roundToTick, ticksAround, type Price, type Shares } from '../price.ts';
import type { DeskLimits } from '../scenario.ts';
import type { Security } from '../security.ts';
import { curveOf } from './curve.ts';
import { choiceAt, type Choice } from './positions.ts';
import type { AllocationRow, LadderRow, NextAuction, PostView } from './views.ts';

const LADDER_ROWS = 41;
const OUTSIDE_LIMITS = 'At its own price the algorithm may not run it, so it takes a person.';

/** An auction that may run now, as the DMM's algorithm is shown it: aggregated interest only, 104(a)(2) and (3). */
export interface AuctionDuty extends Suggestion {
  kind: AuctionKind;
  by: 'dmm' | 'exchange';
  reference: Price;
  manualBecause: string | null;
  indication: 'in-order' | 'needed' | 'too-recent';
}

function referenceFor(security: Security, kind: AuctionKind): Price {
  return kind === 'close' ? closingReference(security) : referencePrice(security, kind);
}

/** `outsideLimits` stands in for a reason that would give the price or the volume. */
export function needsPerson(
  security: Security,
  kind: AuctionKind,
  { price, volume }: Omit<Suggestion, 'liquidity'>,
  outsideLimits?: string,
): string | null {
  const { settings } = security;
  const { held, solicitation } = security.day;
  const { oral } = security.book;
  if (held) return 'The Pre-Auction Freeze is on, so a person has begun this auction.';
  if (solicitation) return 'A Solicitation Period is on, so it takes a person.';
  if (oral.some((order) => order.isOpen && !order.cell)) return 'Oral interest is waiting, so it takes a person.';
  if (kind === 'reopen') return 'A reopening takes a person.';
  if (kind === 'open' && (settings.listing === 'ipo' || settings.listing === 'direct'))
    return 'A new listing takes a person.';
  const indication = kind === 'open' ? missingIndication(security, kind, price) : null;
  const reason = whyManual(security, kind, price, volume) ?? indication?.message ?? null;
  return reason && (outsideLimits ?? reason);
}

export function auctionDuty(security: Security): AuctionDuty | null {
  const by =
    security.assigned && security.rules.dmmRunsAuctions ? 'dmm' : whyNotNow(security, 'exchange') ? 'dmm' : 'exchange';
  if (whyNotNow(security, by)) return null;
  const kind = nextAuction(security);
  const suggestion = suggest(security, kind);
  const { price } = suggestion;
  const { indication: published } = security.day;
  const isCovered = published && (price === null || clamp(price, published.low, published.high) === price);
  const isMissing = kind !== 'close' && missingIndication(security, kind, price) !== null;
  return {
    ...suggestion,
    kind,
    by,
    reference: referenceFor(security, kind),
    manualBecause: needsPerson(security, kind, suggestion),
    indication: !isMissing ? 'in-order' : isCovered ? 'too-recent' : 'needed',
  };
}

export function ladderRow(security: Security, kind: AuctionKind, band: Band | null, price: Price): LadderRow {
  const { buy, sell, paired, imbalance, unpaired } = balanceAt(security, eligibleFor(kind), price);
  const inBand = band === null || isInBand(band, price);
  const least = leastLiquidity(security, kind, price);
  return { price, buy, sell, paired, imbalance, unpaired, inBand, least, most: mostLiquidity(security, kind, price) };
}

/** Between the starting price and the other landmark where both fit well, and otherwise on the starting price. */
function ladderCentre(start: Price, other: Price): Price {
  const middle = roundToTick(start + other, 2);
  return ticksAround(middle, LADDER_ROWS - 4).includes(start) ? middle : start;
}

/** As much of the coming auction as it takes to weigh its prices. */
export function auctionOutline(
  security: Security,
): Pick<NextAuction, 'kind' | 'reference' | 'band'> & { suggestion: Suggestion } {
  const kind = nextAuction(security);
  const band = kind === 'close' ? closingBand(security) : null;
  return { kind, reference: referenceFor(security, kind), band, suggestion: suggest(security, kind) };
}

/** The coming auction without its ladder and curve, which only a person reads. */
export interface AuctionGlance extends ReturnType<typeof auctionOutline> {
  blocked: Record<'dmm' | 'exchange', Refusal | null>;
  indication: Security['day']['indication'];
  choiceAt: (price: Price) => Choice | null;
}

export function auctionGlance(security: Security): AuctionGlance {
  const blocked = { dmm: whyNotNow(security, 'dmm'), exchange: whyNotNow(security, 'exchange') };
  const outline = auctionOutline(security);
  return {
    ...outline,
    blocked,
    indication: security.day.indication,
    choiceAt: (price) => choiceAt(security, outline.kind, price),
  };
}

function comingAuction(security: Security, centre: Price | null, positionLimit: Shares): NextAuction {
  const { kind, reference, band, suggestion } = auctionOutline(security);
  const counted = eligibleFor(kind);
  const clearing = clearingPrice(security, counted, reference, balanceAt(security, counted, reference).imbalance?.side);
  const { widens, ...exchange } = outlook(security, kind);
  const start = kind === 'close' ? reference : (clearing ?? reference);
  const prices = ticksAround(
    centre ?? ladderCentre(start, kind === 'close' ? (clearing ?? reference) : reference),
    LADDER_ROWS,
  );
  return {
    kind,
    blocked: whyNotNow(security, 'dmm'),
    reference,
    clearing,
    band,
    ladder: prices.map((price) => ladderRow(security, kind, band, price)),
    curve: curveOf(security, { kind, band, reference, clearing, suggested: suggestion.price }, positionLimit),
    startingPrice: suggestion.price && start,
    suggestion: { price: suggestion.price, liquidity: suggestion.liquidity },
    manualBecause: needsPerson(security, kind, suggestion, OUTSIDE_LIMITS),
    exchange: { ...exchange, blocked: whyNotNow(security, 'exchange'), extends: widens !== null },
  };
}

export function waitingOral({ book }: Security): PostView['oral'] {
  return book.oral.flatMap(({ side, open, limit, cell }, index) =>
    open > 0 && !cell ? [{ ticket: index + 1, side, qty: open, price: limit }] : [],
  );
}

/** 104(e)(ii): aggregated interest and post-trade information. */
export function postView(
  security: Security,
  centre: Price | null,
  lastAllocation: AllocationRow[] | null,
  { positionLimit }: DeskLimits,
): PostView {
  const quoting = {
    insidePercent: insidePercent(security),
    requiredPercent: requiredInsidePercent(security),
    gapSince: security.conduct.quoting.gapSince,
  };
  return {
    auction: security.day.phase === 'closed' ? null : comingAuction(security, centre, positionLimit),
    lastAllocation,
    oral: waitingOral(security),
    quoting: hasQuotingDuty(security) ? quoting : null,
    ppp: security.ppp,
    depthGuideline: security.settings.depthGuideline ?? null,
  };
}
