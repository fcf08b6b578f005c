import { causesOf, eventsAt, eventsOfOrder } from '../../db/queries.ts';
import type { AuctionAction } from '../../engine/commands.ts';
import { DMM_LIQUIDITY, type EventOf } from '../../engine/events.ts';
import { SIDES, type Shares } from '../../engine/price.ts';
import { bookOrder, rankedOrders, sliceOf, wholeBook } from '../../engine/review/book.ts';
import type { AuctionRecord } from '../../engine/review/chronicle.ts';
import { titleOf } from '../../engine/review/page.ts';
import { Reel, type Stage } from '../../engine/review/reel.ts';
import type { Position, Track } from '../../engine/review/track.ts';
import type { Alternative, Entrant, Explanation, Frame, Moment, Slice, WhatIf } from '../../engine/review/views.ts';
import { rerun, rulesUnder, whatIf } from '../../engine/review/what-if.ts';
import { fateOf, reasonsFor } from '../../engine/review/why.ts';
import { commandWords, lineOf, memberWords } from '../../engine/review/wording.ts';
import type { Market } from '../../engine/scenario.ts';
import { callsIn, instructionText } from '../../engine/ticket.ts';
import { InputError, quoted } from '../files/input-error.ts';
import { Progress } from '../host/jobs.ts';
import type { Review } from './review.ts';

const LINES_SHOWN = 60;
const OTHER_RULES = 'Another version had a part in this session. This is what this version’s rules make of its orders.';

async function finish<Result>(work: Generator<number, Result>, progress: Progress): Promise<Result> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    if (progress.due) await progress.report(step.value);
  }
}

/** Answers what takes a book to answer: any instant, any order, and any other way of running an auction. */
export class Projector {
  private readonly review: Review;
  private readonly reels = new Map<Track, Reel>();

  constructor(review: Review) {
    this.review = review;
  }

  /** Lays every symbol's checkpoints, so that no seek has far to go. */
  async wind(progress: Progress): Promise<void> {
    const { tracks, examination } = this.review;
    const { commands, bookEndsAt } = examination.replayer;
    let done = 0;
    for (const track of bookEndsAt === Infinity ? tracks.bySymbol.values() : []) {
      for (const part of this.reel(track).wind()) {
        if (progress.due) await progress.report(Math.min(1, (done + part * track.length) / commands));
      }
      done += track.length;
    }
  }

  frame(symbol: string, asked: Moment, bookPage?: number): Frame {
    if (bookPage !== undefined) this.requireEnded();
    const { board, examination, end } = this.review;
    // A session that is still being played must not be run on into its future.
    const moment = 'at' in asked ? { at: Math.min(asked.at, end) } : asked;
    const track = this.track(symbol);
    const { shown, ...position } = track.locate(moment);
    const seqs = track.shown.seqs.slice(shown - LINES_SHOWN, shown);
    const seq = seqs.at(-1) ?? 0;
    const chosen = 'before' in moment ? this.review.auction(moment.before).heading.price : null;
    const stage = this.hasBook(track, position) ? this.reel(track).at(position) : null;
    const isFollowed = Boolean(stage?.follower);
    const seen = stage?.seat.view({ symbol, auctionCentre: chosen, depthCentre: null }) ?? null;
    const isOnRow = 'seq' in moment;
    const next = track.shown.seqs.get(shown) ?? null;
    const lastRow = isOnRow || next === null ? seq : next - 1;
    return {
      at: position.at,
      chosen,
      lines: eventsAt(examination.reader, seqs)
        .map((event) => lineOf(event, event.seq))
        .reverse(),
      previous: track.shown.seqs.get(shown - (isOnRow ? 2 : 1)) ?? null,
      next,
      board: (stage && ('at' in moment ? board?.upTo('at', moment.at) : board?.upTo('seq', lastRow))) ?? [],
      isFollowed,
      calls: callsIn(examination.tickets, position.at).map(({ at, text, ticket }) => {
        return { at, text: at === ticket.versions[0].at ? `${text} ${instructionText(ticket)}` : text };
      }),
      // The record does not hold the LULD bands, and this version's may not be those that the DMM saw.
      seen: seen && isFollowed ? { ...seen, symbol: { ...seen.symbol, luld: null } } : seen,
      book: stage && bookPage !== undefined ? wholeBook(stage.engine.security(symbol), bookPage) : null,
    };
  }

  entrants(auction: number, search: string, page: number): Slice<Entrant> {
    this.requireEnded();
    const record = this.review.auction(auction);
    const got = new Map<string, Shares>();
    for (const event of this.fills(record)) got.set(event.id, (got.get(event.id) ?? 0) + event.qty);
    const security = this.before(record).engine.security(record.heading.symbol);
    const sought = search.trim().toLowerCase();
    const orders = SIDES.flatMap((side) => rankedOrders(security, side)).filter(({ id, by, type, side }) =>
      `${id} ${by} ${type} ${side}`.toLowerCase().includes(sought),
    );
    return sliceOf(orders, page, (order) => ({ ...bookOrder(order), got: got.get(order.id) ?? 0 }));
  }

  why(id: string): Explanation {
    this.requireEnded();
    const { tracks, dossier, examination } = this.review;
    const { reader, broken } = examination;
    const life = id === DMM_LIQUIDITY ? [] : eventsOfOrder(reader, id, broken ? broken.seq - 1 : reader.head.seq);
    // The id of a rejected order is free for another.
    const known = life.filter(({ symbol }) => tracks.bySymbol.has(symbol));
    const entry = known.findLast((event) => event.event === 'held' && event.action === 'order');
    const accepted = known.find(({ event }) => event === 'accepted');
    const first = accepted ?? entry ?? known[0];
    if (!first) throw new InputError(`This session has no order ${quoted(id)}.`);
    const track = this.track(first.symbol);
    const command = causesOf(reader, [first.seq, entry?.seq ?? first.seq]).findLast(
      (cause) => cause.do === 'order' && cause.id === id,
    );
    const auctions = dossier.auctions().flatMap((record) => {
      const { symbol, seq } = record.heading;
      if (symbol !== track.symbol || seq < first.seq || !this.hasBook(track, track.locate({ before: seq }))) return [];
      const order = this.before(record).engine.exchange.orders.get(id);
      if (!order?.isOpen) return [];
      const earlier = life.filter((event) => event.seq < seq);
      return [{ seq, title: titleOf(record.heading), reasons: reasonsFor(order, record, this.fills(record), earlier) }];
    });
    return {
      id,
      symbol: track.symbol,
      terms: command?.do === 'order' ? `${memberWords(command.by)}: ${commandWords(command)}` : '',
      summary: fateOf(life),
      auctions,
      life: life.map((event) => lineOf(event, event.seq)),
    };
  }

  async whatIf(auction: number, asked: Alternative): Promise<WhatIf> {
    this.requireEnded();
    const record = this.review.auction(auction);
    const [track, position] = this.positionOf(record);
    const { rulebook: was } = this.review.examination.listing;
    const { rulebook = was } = asked;
    const { engine, notes } =
      rulebook === was
        ? { engine: this.reel(track).fork(position), notes: [] }
        : await finish(
            rerun({ ...this.market, rules: rulesUnder(this.market.rules, was, rulebook) }, track, position),
            new Progress(),
          );
    const action = track.readCommands(position.applied, position.applied + 1)[0] as AuctionAction;
    const outcome = whatIf(engine, { action, events: this.fills(record) }, asked);
    return {
      ...outcome,
      notes: [...(this.review.examination.replayer.seam ? [OTHER_RULES] : []), ...notes, ...outcome.notes],
    };
  }

  private get market(): Market {
    const { market } = this.review.examination;
    if (!market) throw new InputError('This version of Bellpost cannot replay this session.');
    return market;
  }

  private hasBook(track: Track, position: Position): boolean {
    return track.rowAt(position) < this.review.examination.replayer.bookEndsAt;
  }

  private requireEnded(): void {
    if (this.review.examination.hasEnded) return;
    throw new InputError('Single orders are shown only once the session has ended.');
  }

  private track(symbol: string): Track {
    const track = this.review.tracks.bySymbol.get(symbol);
    if (!track) throw new InputError(`This session has no symbol ${quoted(symbol)}.`);
    return track;
  }

  private reel(track: Track): Reel {
    const { replayer, seat } = this.review.examination;
    const reel = this.reels.get(track) ?? new Reel(this.market, track, replayer.seam, { seat });
    this.reels.set(track, reel);
    return reel;
  }

  private positionOf({ heading: { symbol, seq } }: AuctionRecord): [Track, Position] {
    const track = this.track(symbol);
    const position = track.locate({ before: seq });
    if (!this.hasBook(track, position)) throw new InputError('The book before that auction cannot be rebuilt.');
    return [track, position];
  }

  private before(record: AuctionRecord): Stage {
    const [track, position] = this.positionOf(record);
    return this.reel(track).at(position);
  }

  /** As recorded. They lie between the auction's command and its own row. */
  private fills({ heading: { symbol, seq } }: AuctionRecord): EventOf<'fill'>[] {
    const track = this.track(symbol);
    const seqs = track.shown.seqs.slice(track.locate({ before: seq }).shown, track.shown.seqs.countUpTo(seq));
    return eventsAt(this.review.examination.reader, seqs).filter((event) => event.event === 'fill');
  }
}
