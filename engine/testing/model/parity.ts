import { byTime, sum } from './ticks.ts';

/** Some of an order's shares, with one working time. */
export interface Piece {
  id: string;
  participant: string;
  qty: number;
  time: number;
}

/** Must take the shares off the piece. */
export type Give<P> = (piece: P, qty: number) => void;

export function giveInOrder<P extends Piece>(pieces: P[], shares: number, give: Give<P>): number {
  let left = shares;
  for (const piece of pieces) {
    const qty = Math.min(left, piece.qty);
    if (qty > 0) give(piece, qty);
    left -= qty;
  }
  return shares - left;
}

/** Those with nothing left leave; newcomers join at the back. */
function lineUp<T>(queue: T[], present: T[]): T[] {
  return [...new Set([...queue.filter((name) => present.includes(name)), ...present])];
}

/** The parity wheel of one side, price and priority, turned one lot at a time. */
export class ModelWheel<P extends Piece> {
  private participants: string[] = [];
  /** Each child of a Reserve Order is an order here, as in 7.31(d)(1)(B). */
  private readonly brokersOrders = new Map<string, P[]>();
  private readonly lot: number;
  /** In the order in which the Book and the DMM share them out. */
  private readonly pieces: () => P[];

  constructor(lot: number, pieces: () => P[]) {
    this.lot = lot;
    this.pieces = () => pieces().filter(({ qty }) => qty > 0);
  }

  update(): void {
    const pieces = byTime(this.pieces());
    this.participants = lineUp(
      this.participants,
      pieces.map(({ participant }) => participant),
    );
    for (const name of new Set([...this.participants, ...this.brokersOrders.keys()])) {
      const own = pieces.filter(({ participant }) => participant === name);
      this.brokersOrders.set(name, lineUp(this.brokersOrders.get(name) ?? [], own));
    }
  }

  /** An incoming odd lot goes whole to the first Participant with an order large enough. */
  giveOddLot(shares: number, give: Give<P>): number {
    const taker = this.participants.find((name) => this.of(name).some(({ qty }) => qty >= shares));
    if (taker === undefined) return this.giveInTurns(shares, give);
    this.giveTo(taker, shares, give);
    return shares;
  }

  giveInTurns(shares: number, give: Give<P>): number {
    let left = shares;
    for (this.update(); left > 0 && this.participants.length > 0; this.update()) {
      const front = this.participants[0]!;
      const qty = Math.min(this.lot, left, sum(this.of(front)));
      if (qty === this.lot) this.participants.push(this.participants.shift()!);
      this.giveTo(front, qty, give);
      left -= qty;
    }
    return shares - left;
  }

  private of(name: string): P[] {
    return this.pieces().filter(({ participant }) => participant === name);
  }

  private giveTo(name: string, shares: number, give: Give<P>): void {
    let left = shares;
    if (!name.startsWith('broker:')) left -= giveInOrder(this.of(name), left, give);
    for (; left > 0; this.update()) {
      const orders = this.brokersOrders.get(name)!;
      const qty = giveInOrder([orders[0]!], Math.min(this.lot, left), give);
      if (qty === this.lot) orders.push(orders.shift()!);
      left -= qty;
    }
  }
}
