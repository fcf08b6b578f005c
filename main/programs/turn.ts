import { DEFAULT_SEED } from '../../engine/drill/flow/flow.ts';
import type { Engine } from '../../engine/engine.ts';
import type { EventOf } from '../../engine/events.ts';
import { formatPrice, formatTime } from '../../engine/format.ts';
import type { Scenario } from '../../engine/scenario.ts';
import type { AuctionRequest } from '../../engine/seats/request.ts';
import type { Glance } from '../../engine/seats/views.ts';
import type { Wall } from '../../engine/seats/wall.ts';
import type { OrderState } from '../../engine/states.ts';
import type { CustomerTicket } from '../../engine/ticket.ts';
import { decimal, imbalanceReport, orderReport } from '../cli/report.ts';
import type { Auction, Fill, OpenOrder, Setup, SymbolTurn, Ticket } from './public.ts';

export function setupOf({ rulebook, seed, start, close, drill }: Scenario, engine: Engine, wall: Wall): Setup {
  const own = [...engine.exchange.securities.values()].filter(({ symbol }) => wall.has(symbol));
  const listings = own.map((security) => {
    const { symbol, settings, roundLot } = security;
    return [symbol, { priorClose: formatPrice(settings.priorClose), roundLot, assigned: wall.isAtPost(security) }];
  });
  return {
    seat: wall.name,
    rulebook,
    seed: seed ?? DEFAULT_SEED,
    start: formatTime(start),
    close: formatTime(close),
    symbols: own.map(({ symbol }) => symbol),
    listings: Object.fromEntries(listings) as Setup['listings'],
    positionLimit: drill?.positionLimit ?? null,
  };
}

function auctionOf({ kind, prices, oral }: AuctionRequest): Auction {
  return {
    kind,
    prices: prices.map(({ price, least, most }) => ({ price: formatPrice(price), least, most })) as Auction['prices'],
    oral: oral.map(({ ticket, side, qty, price }) => ({ id: String(ticket), side, qty, price: formatPrice(price) })),
  };
}

/** All of it is a copy, so nothing that a program does to it reaches the market. */
export function symbolTurn(glance: Glance, request: AuctionRequest | null): SymbolTurn {
  const { phase, quote, nbbo, lastSale, imbalance, regulatory, shares, reentries } = glance;
  return {
    phase,
    bid: decimal(quote.bid),
    bidQty: quote.bidQty,
    ask: decimal(quote.ask),
    askQty: quote.askQty,
    nationalBid: decimal(nbbo.bid),
    nationalAsk: decimal(nbbo.ask),
    lastSale: formatPrice(lastSale),
    imbalance: imbalance && imbalanceReport(imbalance),
    regulatory: regulatory && { side: regulatory.side, qty: regulatory.qty },
    position: shares,
    reentries: reentries.map(({ side, qty, price, due }) => {
      return { side, qty, price: formatPrice(price), due: formatTime(due) };
    }),
    auction: request && auctionOf(request),
  };
}

export function openOrder(order: OrderState): OpenOrder {
  const { symbol, side, type, price } = order;
  return { ...orderReport(order), symbol, side, type, price: decimal(price) };
}

export function fillOf({ at, symbol, id, side, qty, price, auction }: EventOf<'fill'>): Fill {
  return { at: formatTime(at), symbol, id, side, qty, price: formatPrice(price), auction };
}

export function ticketOf(ticket: CustomerTicket): Ticket {
  const { id, symbol, side, instruction, qty, display, mayChange, filled, working } = ticket;
  const [limit, due, orders] = [decimal(ticket.limit), formatTime(ticket.due), ticket.orders.map((order) => order.id)];
  return { id, symbol, side, instruction, qty, limit, display, mayChange, due, filled, working, orders };
}
