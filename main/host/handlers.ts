import { z } from 'zod';
import { RULEBOOK_NOTES, type RulebookName } from '../../engine/rulebook.ts';
import type { Api } from '../api.ts';
import { DRILL_HANDLERS } from '../drills/handlers.ts';
import { LIMITS } from '../files/limits.ts';
import { REVIEW_HANDLERS } from '../review/handlers.ts';
import { SEATS } from '../session/desk.ts';
import { listStarters } from '../starters.ts';
import type { Host } from './host.ts';
import { name, path, price, rulebook, seatAction, shares, side } from './schemas.ts';
import { changeSettings, readSettings, theme } from './settings.ts';

export interface Handler<Args, Result> {
  args: z.ZodType<Args>;
  run(host: Host, args: Args): Result | Promise<Result>;
  /** It changes nothing in the state, so no new state is pushed after it. */
  asks?: true;
  /** It saves the market's last steps along with its own, so that a key waits for the disk only once. */
  saves?: true;
}

const none = z.undefined();
const FASTEST = 1000;

/** Every call of the API, for IPC and the WebSocket alike. */
export const HANDLERS: { [Name in keyof Api]: Handler<Parameters<Api[Name]>[0], ReturnType<Api[Name]>> } = {
  ...REVIEW_HANDLERS,
  ...DRILL_HANDLERS,
  home: {
    args: none,
    asks: true,
    run: async (host) => ({
      starters: await listStarters(),
      recent: host.library.recent(),
      rulebooks: Object.entries(RULEBOOK_NOTES).map(([key, note]) => ({ name: key as RulebookName, note })),
    }),
  },
  theme: { args: none, asks: true, run: (host) => readSettings(host.home).theme },
  saveTheme: { args: z.strictObject({ theme }), asks: true, run: (host, args) => changeSettings(host.home, args) },
  start: {
    args: z.strictObject({ starter: name, rulebook: rulebook.optional() }),
    run: (host, args) => host.start(args.starter, args.rulebook),
  },
  open: { args: z.strictObject({ path }), run: (host, args) => host.open(args.path) },
  startCapture: {
    args: z.strictObject({ symbols: z.array(name).min(1).max(LIMITS.symbols), rulebook }),
    run: (host, args) => host.startCapture(args.symbols, args.rulebook),
  },
  startOrders: {
    args: z.strictObject({ rulebook, priorClose: z.record(name, name) }),
    run: (host, args) => host.startOrders(args),
  },
  dismiss: { args: none, run: (host) => host.dismiss() },
  leave: { args: none, run: (host) => host.leave() },
  sit: { args: z.strictObject({ seat: z.enum(SEATS) }), run: (host, { seat }) => host.session.sit(seat) },
  focus: {
    args: z
      .strictObject({ symbol: name.nullable(), auctionCentre: price.nullable(), depthCentre: price.nullable() })
      .partial(),
    run: (host, focus) => host.session.desk.look(focus),
  },
  control: {
    args: z
      .strictObject({ paused: z.boolean(), speed: z.number().min(0.1).max(FASTEST), algorithm: z.boolean() })
      .partial(),
    run: (host, args) => host.session.control(args),
  },
  skip: { args: none, run: (host) => host.skip() },
  check: {
    args: z.strictObject({ action: seatAction }),
    asks: true,
    run: (host, { action }) => host.session.check(action),
  },
  attempt: {
    args: z.strictObject({ action: seatAction }),
    asks: true,
    run: (host, { action }) => {
      const verdict = host.session.check(action);
      if (!verdict.refusal) return verdict;
      host.session.act(action);
      host.push();
      return verdict;
    },
  },
  preview: {
    args: z.strictObject({ symbol: name, price: price.optional(), side: side.optional(), qty: shares.optional() }),
    asks: true,
    run: (host, args) => host.session.preview(args),
  },
  act: { args: z.strictObject({ action: seatAction }), run: (host, { action }) => host.session.act(action) },
  propose: {
    args: z.strictObject({ action: seatAction }),
    saves: true,
    run: (host, { action }) => host.session.propose(action),
  },
};
