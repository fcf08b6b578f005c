import { leastLiquidity } from '../auction/bounds.ts';
import { hasQuotingDuty } from '../duties/quoting.ts';
import type { Band, SidedShares } from '../events.ts';
import { sign, type Price, type Shares } from '../price.ts';
import type { Security } from '../security.ts';
import { SECOND, type Time } from '../time.ts';
import type { SymbolMemory } from './memory.ts';
import { auctionOutline } from './post.ts';

const TREND_STEP = 5 * SECOND;
const TREND_STEPS = 12;

/** What the board adds to a symbol's row of the panel. */
export interface BoardRow {
  symbol: string;
  /** The published Total Imbalance over its last minute, oldest first, and negative to sell. Empty if there is none. */
  trend: Shares[];
  haltedUntil: Time | null;
  /** Only at the symbol's post, and until it has closed: 104(e)(ii). */
  post: BoardPost | null;
}

export interface BoardPost {
  band: Band | null;
  /** The least DMM Auction Liquidity at the reference price. */
  atReference: SidedShares | null;
  /** The least at any legal price, and that price. It is a hint, so an exam is not sent it. */
  least: { price: Price; liquidity: SidedShares | null } | null;
  reentryDue: Time | null;
  lacksQuote: boolean;
  hasOralInterest: boolean;
}

function trendTo(end: Time, { history }: SymbolMemory): Shares[] {
  const trend: Shares[] = [];
  for (let back = 0; trend.length <= TREND_STEPS; back++) {
    const figures = history.fromNewest(back);
    if (!figures) break;
    // The newest stands for the end, even if it came after the bell.
    while (trend.length <= TREND_STEPS && (trend.length === 0 || figures.at <= end - trend.length * TREND_STEP))
      trend.push(figures.side ? sign(figures.side) * figures.total : 0);
  }
  return trend.reverse();
}

function boardPost(security: Security): BoardPost {
  const { kind, reference, band, suggestion } = auctionOutline(security);
  const { price, liquidity } = suggestion;
  const { reentries, quoting } = security.conduct;
  return {
    band,
    atReference: leastLiquidity(security, kind, reference),
    least: price && { price, liquidity },
    reentryDue: reentries.length > 0 ? Math.min(...reentries.map(({ due }) => due)) : null,
    lacksQuote: security.day.phase === 'trading' && hasQuotingDuty(security) && quoting.gapSince !== null,
    hasOralInterest: security.book.oral.some(({ open, cell }) => open > 0 && !cell),
  };
}

/** The trend runs up to `until`. */
export function boardRow(security: Security, memory: SymbolMemory, isAtPost: boolean, until: Time): BoardRow {
  const isClosed = security.day.phase === 'closed';
  return {
    symbol: security.symbol,
    trend: security.auctions.hasPublished && !isClosed ? trendTo(until, memory) : [],
    haltedUntil: security.day.halt?.until ?? null,
    post: isAtPost && !isClosed ? boardPost(security) : null,
  };
}
