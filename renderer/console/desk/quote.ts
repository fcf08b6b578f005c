import { formatPrice, formatShares } from '../../../engine/format.ts';
import { isBetter, type Price, type Side, SIDES } from '../../../engine/price.ts';
import type { OrderState } from '../../../engine/states.ts';
import type { SeatAction } from '../../../main/api.ts';
import { readPrice, readShares, sideOf } from '../../parts/words.ts';
import type { Request } from '../act.ts';

export type QuoteDraft = Record<Side, { qty: string; price: string }>;

export const QUOTE_NAMES: Record<Side, string> = { buy: 'Bid', sell: 'Offer' };

export function isQuote(order: OrderState): boolean {
  return order.status === 'open' && order.type === 'limit';
}

function best(orders: OrderState[], side: Side): OrderState | undefined {
  return orders
    .filter((order) => isQuote(order) && sideOf(order.side) === side)
    .sort((a, b) => (isBetter(side, a.price as Price, b.price as Price) ? -1 : 1))[0];
}

/** Moves the seat's best Limit Order on each side, or enters one. A side with no price is left alone. */
export function readQuote(symbol: string, draft: QuoteDraft, orders: OrderState[]): Request | string {
  const actions: SeatAction[] = [];
  const told: string[] = [];
  for (const side of SIDES.filter((each) => draft[each].price.trim() !== '')) {
    const [qty, price] = [readShares(draft[side].qty), readPrice(draft[side].price)];
    const name = QUOTE_NAMES[side].toLowerCase();
    if (!qty || !price) return `Give the ${name} in whole shares and dollars, such as 100 at 10.02.`;
    told.push(`${name} ${formatShares(qty)} at ${formatPrice(price)}`);
    const resting = best(orders, side);
    if (!resting) actions.push({ do: 'order', type: 'limit', symbol, side, qty, price });
    else if (resting.price !== price || resting.open !== qty)
      actions.push({ do: 'replace', id: resting.id, qty, price });
  }
  if (told.length === 0) return 'Give a price on at least one side.';
  const [bid, offer] = [readPrice(draft.buy.price), readPrice(draft.sell.price)];
  const oldOffer = best(orders, 'sell')?.price;
  if (bid && bid >= (offer ?? oldOffer ?? Infinity)) return 'Your bid must be below your offer.';
  if (offer && offer <= (bid ?? best(orders, 'buy')?.price ?? 0)) return 'Your offer must be above your bid.';
  if (actions.length === 0) return 'This is your quote now.';
  // A rising quote moves its offer first, or the new bid would trade with the old offer.
  if (bid && oldOffer && bid >= oldOffer) actions.reverse();
  return { actions, done: `Quoted: ${told.join(', ')}.` };
}
