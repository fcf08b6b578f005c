import { formatShares } from '../../../engine/format.ts';
import { isBetter } from '../../../engine/price.ts';
import { type CustomerTicket, reachOf } from '../../../engine/ticket.ts';

export interface Need {
  text: string;
  /** Null where nothing need be done. */
  tone: 'warning' | 'bad' | null;
}

/** How a ticket's orders compare with its size and limit. Whether their type suits it is left to the broker. */
export function needOf({ side, qty, limit, filled, working, orders }: CustomerTicket, isOver: boolean): Need {
  const left = qty - filled - working;
  if (left < 0) return { text: `${formatShares(-left)} too many`, tone: 'bad' };
  if (limit !== null && orders.some((order) => order.open > 0 && isBetter(side, reachOf(side, order), limit))) {
    return { text: 'Past the limit', tone: 'bad' };
  }
  if (qty === 0) return { text: 'Pulled', tone: null };
  if (filled === qty) return { text: 'Filled', tone: null };
  if (isOver) return { text: `${formatShares(qty - filled)} unfilled`, tone: null };
  return left > 0 ? { text: `${formatShares(left)} to work`, tone: 'warning' } : { text: 'Covered', tone: null };
}
