import * as z from 'zod';
import { END_OF_DAY } from '../../engine/time.ts';
import type { Calls } from '../host/calls.ts';
import type { Operator } from '../host/operator.ts';
import { name, none, path, price, rulebook, shares } from '../host/schemas.ts';
import { readSettings } from '../host/settings.ts';
import { EXPORT_FORMATS, type ReviewApi } from './api.ts';

const row = z.int().min(1);
const page = z.int().min(0);
const time = z.int().min(0).max(END_OF_DAY);
const moment = z.union([z.strictObject({ seq: row }), z.strictObject({ before: row }), z.strictObject({ at: time })]);
const alternative = z.strictObject({
  by: z.enum(['dmm', 'exchange']),
  price: price.optional(),
  qty: shares.optional(),
  rulebook: rulebook.optional(),
});

export const REVIEW_HANDLERS: Calls<Operator, ReviewApi> = {
  inbox: {
    args: z.strictObject({ folder: path.optional() }),
    run: (operator, args) => operator.supervisor.inbox(args.folder),
  },
  screen: {
    args: z.strictObject({ paths: z.array(path).min(1) }),
    asks: true,
    run: (operator, { paths }) => operator.supervisor.screener.screen(paths),
  },
  chooseFolder: { args: none, asks: true, run: (operator) => operator.supervisor.dialogs.chooseFolder() },
  review: {
    args: z.strictObject({ path, auction: row.optional(), at: time.optional(), symbol: name.optional() }),
    run: (operator, request) => operator.supervisor.open(request),
  },
  closeReview: { args: none, run: (operator) => operator.supervisor.close() },
  reviewSummary: {
    args: none,
    asks: true,
    run: ({ supervisor, home }) => ({ ...supervisor.opened.summary(), reviewer: readSettings(home).reviewer }),
  },
  auctionPage: {
    args: z.strictObject({ auction: row }),
    asks: true,
    run: ({ supervisor: { opened } }, { auction }) => opened.page(auction),
  },
  frame: {
    args: z.strictObject({ symbol: name, moment, bookPage: page.optional() }),
    asks: true,
    run: async (operator, args) =>
      (await operator.supervisor.opened.ready).frame(args.symbol, args.moment, args.bookPage),
  },
  entrants: {
    args: z.strictObject({ auction: row, search: z.string().max(200), page }),
    asks: true,
    run: async (operator, args) =>
      (await operator.supervisor.opened.ready).entrants(args.auction, args.search, args.page),
  },
  why: {
    args: z.strictObject({ id: name }),
    asks: true,
    run: async (operator, { id }) => (await operator.supervisor.opened.ready).why(id),
  },
  whatIf: {
    args: z.strictObject({ auction: row, alternative }),
    asks: true,
    run: async (operator, args) => (await operator.supervisor.opened.ready).whatIf(args.auction, args.alternative),
  },
  remark: {
    args: z.strictObject({
      reviewer: z.string().trim().max(100),
      finding: name.nullable(),
      outcome: z.enum(['accepted', 'escalated']),
      note: z.string().trim().max(4000),
    }),
    run: (operator, remark) => operator.supervisor.remark(remark),
  },
  saveExport: {
    args: z.strictObject({ format: z.enum(EXPORT_FORMATS) }),
    asks: true,
    run: ({ supervisor }, { format }) => supervisor.dialogs.saveExport(supervisor.opened.review, format),
  },
};
