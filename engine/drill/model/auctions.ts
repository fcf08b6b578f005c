import type { Action } from '../../commands.ts';
import type { Drill } from '../../exercise.ts';
import { clamp, percentAhead, type Price } from '../../price.ts';
import type { AuctionGlance } from '../../seats/post.ts';
import type { AuctionTerms } from '../../seats/preview.ts';
import type { AuctionPreview } from '../../seats/views.ts';
import { SECOND, type Time } from '../../time.ts';
import { weighChoices } from '../choices.ts';

const INDICATION_PERCENT = 2;
const SOLICITATION_WAIT = 75 * SECOND;

/** The DMM's seat at an auction: 104(b)(3) lets it use aggregated interest here. */
export interface Post {
  symbol: string;
  auction: AuctionGlance | null;
  preview: (terms: Omit<AuctionTerms, 'symbol'>) => AuctionPreview;
  drill: Drill;
  now: Time;
  /** When it asked for a solicitation, if it has. */
  solicitedAt: Time | undefined;
}

/** Publishes an indication as soon as the likely price needs one, so that its notice runs while orders gather. */
export function indication({ symbol, auction, preview, drill }: Post): Action | null {
  const price = auction?.suggestion.price;
  if (!price || auction.kind === 'close') return null;
  const standing = auction.indication;
  if (standing && clamp(price, standing.low, standing.high) === price) return null;
  const isAsked = drill.objectives.some(({ goal }) => goal === 'indicate');
  if (!isAsked && preview({ price, ...auction.suggestion.liquidity }).warnings.length === 0) return null;
  return indicationAround(symbol, price);
}

export function indicationAround(symbol: string, price: Price): Action {
  const [low, high] = [percentAhead('sell', price, INDICATION_PERCENT), percentAhead('buy', price, INDICATION_PERCENT)];
  return { do: 'indicate', symbol, low, high, reason: 'The opening price needs an indication.' };
}

/** An auction that takes a person, run as the drill's grading would have it. Null to wait. */
export function byHand({ symbol, auction, preview, drill, now, solicitedAt }: Post): Action | null {
  if (!auction || (solicitedAt !== undefined && now < solicitedAt + SOLICITATION_WAIT)) return null;
  const handsOver = drill.objectives.some(
    (goal) =>
      goal.goal === (auction.kind === 'close' ? 'close' : 'open') &&
      goal.by === 'exchange' &&
      (goal.symbol ?? symbol) === symbol,
  );
  if (handsOver) return auction.blocked.exchange ? null : { do: 'auction', symbol, by: 'exchange' };
  const best = weighChoices(auction, drill.positionLimit)?.best;
  const isOpenEnded = auction.band?.low === null || auction.band?.high === null;
  const isTooMuch = Math.abs(best?.positionAfter ?? 0) > drill.positionLimit;
  if (isOpenEnded && isTooMuch && solicitedAt === undefined && auction.blocked.dmm === null) {
    return { do: 'solicit', symbol, reason: 'There is no clearing price.' };
  }
  const terms = best ? { price: best.price, ...best.liquidity } : {};
  return preview(terms).warnings.length > 0 ? null : { do: 'auction', symbol, by: 'dmm', ...terms };
}
