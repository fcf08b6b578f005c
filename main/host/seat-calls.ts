import * as z from 'zod';
import type { SeatApi } from '../api.ts';
import { exportPiece, pageOf } from './blotter.ts';
import type { Calls } from './calls.ts';
import { name, none, price, seatAction, shares, side } from './schemas.ts';
import type { Viewer } from './viewer.ts';

const withAction = z.strictObject({ action: seatAction });
const filter = z
  .strictObject({
    text: z.string().max(200),
    side,
    status: z.enum(['open', 'filled', 'cancelled', 'rejected', 'routed']),
  })
  .partial();
const paged = z.strictObject({ filter, page: z.int().min(0) });

export const SEAT_CALLS: Calls<Viewer, SeatApi> = {
  focus: {
    args: z
      .strictObject({ symbol: name.nullable(), auctionCentre: price.nullable(), depthCentre: price.nullable() })
      .partial(),
    run: (viewer, focus) => viewer.look(focus),
  },
  check: { args: withAction, asks: true, run: ({ session, seat }, { action }) => session.check(seat, action) },
  attempt: {
    args: withAction,
    asks: { given: ({ refusal }) => !refusal },
    run: (viewer, { action }) => {
      const verdict = viewer.session.check(viewer.seat, action);
      if (verdict.refusal) viewer.act(action);
      return verdict;
    },
  },
  preview: {
    args: z.strictObject({ symbol: name, price: price.optional(), side: side.optional(), qty: shares.optional() }),
    asks: true,
    run: ({ session, seat }, terms) => session.preview(seat, terms),
  },
  board: { args: none, asks: true, run: (viewer) => viewer.board() },
  ownOrders: {
    args: paged,
    asks: true,
    run: (viewer, args) => pageOf(viewer.blotter().orders(args.filter), args.page),
  },
  ownFills: { args: paged, asks: true, run: (viewer, args) => pageOf(viewer.blotter().fills(args.filter), args.page) },
  exportBlotter: {
    args: z.strictObject({ list: z.enum(['orders', 'fills']), filter, after: z.int().min(0) }),
    asks: true,
    run: (viewer, args) => exportPiece(viewer.blotter(), args.list, args.filter, args.after),
  },
  act: { args: withAction, saves: true, run: (viewer, { action }) => viewer.act(action) },
  propose: {
    args: withAction,
    saves: true,
    run: (viewer, { action }) => viewer.propose(action),
  },
};
