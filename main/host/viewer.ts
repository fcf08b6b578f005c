import type { Blotter } from '../../engine/seats/blotter.ts';
import type { BoardRow } from '../../engine/seats/board.ts';
import type { Seat } from '../../engine/seats/seat.ts';
import type { Focus, Receipt, SeatAction, SeatName, SeatVerdict, SymbolView } from '../../engine/seats/views.ts';
import type { Time } from '../../engine/time.ts';
import type { Previewed, SeatedView } from '../api.ts';
import type { Session } from '../session/session.ts';

/** One person at one seat, and what they are looking at. A seat may have any number. */
export class Viewer {
  readonly session: Session;
  readonly seat: Seat;
  readonly person: string;
  focus: Focus;
  /** When the person last turned to another symbol. */
  private turnedAt: Time | null = null;

  constructor(session: Session, seat: SeatName, person: string, focus?: Focus) {
    this.session = session;
    this.seat = session.seat(seat);
    this.person = person;
    this.focus = focus ?? { symbol: null, auctionCentre: null, depthCentre: null };
  }

  view(): SeatedView | null {
    const view = this.session.view(this.seat, this.focus);
    if (!view || view.fault) return view;
    // The panel reorders itself by urgency, but the screen must not change symbol under the person's hands.
    this.focus = { ...this.focus, symbol: view.symbol.symbol };
    return { ...view, firstPreview: this.firstPreview(view.symbol) };
  }

  act(action: SeatAction): Receipt {
    return this.session.act(this.seat, this.person, action);
  }

  propose(action: SeatAction): SeatVerdict {
    return this.session.propose(this.seat, this.person, action);
  }

  board(): BoardRow[] {
    this.session.requireSaved();
    const rows = this.seat.board();
    if (this.session.proctor.mode !== 'exam') return rows;
    return rows.map((row) => ({ ...row, post: row.post && { ...row.post, least: null } }));
  }

  blotter(): Blotter {
    this.session.requireSaved();
    return this.seat.blotter();
  }

  look(focus: Partial<Focus>): void {
    if (focus.symbol) this.seat.requireListed(focus.symbol);
    const moved = focus.symbol !== undefined && focus.symbol !== this.focus.symbol;
    if (moved) this.turnedAt = this.session.now;
    this.focus = { ...this.focus, ...(moved && { auctionCentre: null, depthCentre: null }), ...focus };
  }

  /** For a symbol that was just turned to, the preview at its starting price with the least liquidity. */
  private firstPreview({ symbol, post }: SymbolView): Previewed | undefined {
    const price = post?.auction?.startingPrice;
    const row = post?.auction?.ladder.find((each) => each.price === price);
    if (!row || this.turnedAt !== this.session.now) return undefined;
    const args = { symbol, price: row.price, ...row.least };
    return { args, liquidity: row.least, preview: this.seat.preview(args) };
  }
}
