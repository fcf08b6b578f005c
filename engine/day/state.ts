import type { Auctions } from '../auction/state.ts';
import type { Traded } from '../book/order.ts';
import type { OrderCommand } from '../commands.ts';
import type { Conduct } from '../duties/conduct.ts';
import type { Registry } from '../entry/state.ts';
import type { Phase } from '../events.ts';
import type { Halt, Solicitation, Status } from '../listing.ts';
import type { Price } from '../price.ts';
import type { Luld } from './luld.ts';

/** Where a symbol's day stands. Only day/ changes it. */
export class Day implements Status {
  phase: Phase;
  opened: boolean;
  quoted: boolean;
  halt: Halt | null = null;
  readonly luld: Luld | null;
  indication: Status['indication'] = null;
  solicitation: Solicitation | null = null;
  held: OrderCommand[] | null = null;
  officialClose: Price | null = null;

  constructor(phase: Phase, luld: Luld | null) {
    this.phase = phase;
    this.opened = this.quoted = phase === 'trading';
    this.luld = luld;
  }

  get isPastBell(): boolean {
    return this.phase === 'closing' || this.phase === 'closed';
  }
}

/** A symbol as day/ sees it. */
export interface Security extends Traded {
  readonly exchange: Registry;
  readonly auctions: Readonly<Auctions>;
  readonly conduct: Readonly<Conduct>;
  readonly day: Day;
}

/** The venue with its symbols. */
export type Floor = Registry & { readonly securities: ReadonlyMap<string, Security> };
