import { ORDER_TYPES, type Member } from '../commands.ts';
import { fieldsOf, refuseField, refuseType, TYPES, type Field } from '../entry/types.ts';
import { roundToTick, ticksAround, type Price, type Shares, type Side } from '../price.ts';
import type { Security } from '../security.ts';
import type { OrderState, Quote } from '../states.ts';
import { total } from '../ticket.ts';
import type { DepthRow, TicketOptions } from './views.ts';

const DEPTH_ROWS = 41;

function nationalShares(security: Security, side: Side): Shares {
  const { away, awayShares, depth } = security.book.side(side);
  const best = security.book.national(side);
  return (best === away ? awayShares : 0) + (best === security.book.quote(side) ? depth.sharesDownTo(best) : 0);
}

export function nationalQuote(security: Security): Quote {
  const bid = security.book.national('buy');
  const ask = security.book.national('sell');
  return { bid, bidQty: nationalShares(security, 'buy'), ask, askQty: nationalShares(security, 'sell') };
}

/** Displayed interest, a row a tick. The Exchange shows none while it publishes no quote. */
export function depthRows(security: Security, centre: Price | null, own: OrderState[]): DepthRow[] {
  const { bid, ask } = nationalQuote(security);
  const middle = roundToTick((bid ?? ask ?? security.book.lastSale) + (ask ?? bid ?? security.book.lastSale), 2);
  const shown = (side: Side, price: Price): Shares =>
    security.day.quoted ? (security.book.side(side).depth.at(price)?.shares ?? 0) : 0;
  const ownAt = (isBuy: boolean, price: Price): Shares =>
    total(own, (order) => (order.displayPrice === price && (order.side === 'buy') === isBuy ? order.displayed : 0));
  return ticksAround(centre ?? middle, DEPTH_ROWS).map((price) => ({
    price,
    bid: shown('buy', price),
    ask: shown('sell', price),
    ownBid: ownAt(true, price),
    ownAsk: ownAt(false, price),
  }));
}

export function ticketOptions(security: Security, by: Member): TicketOptions {
  const { rules, isUtp } = security;
  const types = ORDER_TYPES.filter((type) => !refuseType(rules, by, type));
  const listed = isUtp
    ? types.filter((type) => type !== 'closing-io' && type !== 'opening-d' && type !== 'oral')
    : types;
  return {
    types: listed.map((type) => {
      const isOffered = (field: Field): boolean =>
        !refuseField(security, by, type, field) && (isUtp || field !== 'routeAs');
      return { type, label: TYPES[type].label, fields: fieldsOf(rules, type).filter(isOffered) };
    }),
  };
}
