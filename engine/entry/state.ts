import type { Auctions } from '../auction/state.ts';
import type { Traded } from '../book/order.ts';
import type { Register } from '../register/register.ts';
import type { Venue } from '../venue.ts';

/** The venue with its orders. */
export type Registry = Venue & { readonly orders: Register };

/** A symbol as entry/ sees it. It has no state of its own. */
export interface Security extends Traded {
  readonly exchange: Registry;
  readonly auctions: Readonly<Auctions>;
}
