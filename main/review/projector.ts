import { eventsAt, eventsOfOrder } from '../../db/queries.ts';
import type { AuctionAction } from '../../engine/commands.ts';
import type { EventOf } from '../../engine/events.ts';
import { SIDES, type Shares } from '../../engine/price.ts';
import { bookOrder, rankedOrders, sliceOf, wholeBook } from '../../engine/review/book.ts';
import type { AuctionRecord } from '../../engine/review/chronicle.ts';
import { titleOf } from '../../engine/review/page.ts';
import { Reel, type Stage } from '../../engine/review/reel.ts';
import { countUpTo, type Position, type Track } from '../../engine/review/track.ts';
import type { Alternative, Entrant, Explanation, Frame, Moment, Slice, WhatIf } from '../../engine/review/views.ts';
import { rerun, rulesUnder, whatIf } from '../../engine/review/what-if.ts';
import { fateOf, reasonsFor } from '../../engine/review/why.ts';
import { commandWords, lineOf, memberWords } from '../../engine/review/wording.ts';
import type { Market } from '../../engine/scenario.ts';
import { InputError, quoted } from '../files/input-error.ts';
import { Progress } from '../host/jobs.ts';
import type { Review } from './review.ts';

const LINES_SHOWN = 60;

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
    let done = 0;
    for (const track of this.canReplay ? tracks.bySymbol.values() : []) {
      for (const part of this.reel(track).wind()) {
        const commands = done + part * track.commands.length;
        if (progress.due) await progress.report(Math.min(1, commands / examination.replayer.commands));
      }
      done += track.commands.length;
    }
  }

  frame(symbol: string, asked: Moment, bookPage?: number): Frame {
    if (bookPage !== undefined) this.requireEnded();
    const { board, examination, end } = this.review;
    // A session that is still being played must not be run on into its future.
    const moment = 'at' in asked ? { at: Math.min(asked.at, end) } : asked;
    const track = this.track(symbol);
    const { shown, ...position } = track.locate(moment);
    const seqs = track.seqs.slice(Math.max(0, shown - LINES_SHOWN), shown);
    const seq = seqs.at(-1) ?? 0;
    const stage = this.isReplayed(seq) ? this.reel(track).at(position) : null;
    const isOnRow = 'seq' in moment;
    const next = track.seqs[shown] ?? null;
    const lastRow = isOnRow || next === null ? seq : next - 1;
    const chosen = 'before' in moment ? this.review.auction(moment.before).heading.price : null;
    return {
      at: position.at,
      chosen,
      lines: eventsAt(examination.reader, seqs)
        .map((event) => lineOf(event, event.seq))
        .reverse(),
      previous: track.seqs[shown - (isOnRow ? 2 : 1)] ?? null,
      next,
      board: (stage && ('at' in moment ? board?.upTo('at', moment.at) : board?.upTo('seq', lastRow))) ?? [],
      seen: stage?.seat.view({ symbol, auctionCentre: chosen, depthCentre: null }) ?? null,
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
    const found = tracks.orders.get(id);
    if (!found) throw new InputError(`This session has no order ${quoted(id)}.`);
    const { track, command, first, last } = found;
    const life = eventsOfOrder(examination.reader, id, first, last);
    const auctions = dossier.auctions().flatMap((record) => {
      const { symbol, seq } = record.heading;
      if (symbol !== track.symbol || seq < first || !this.isReplayed(seq)) return [];
      const order = this.before(record).engine.exchange.orders.get(id);
      return order?.isOpen ? [{ seq, title: titleOf(record.heading), reasons: reasonsFor(order, record) }] : [];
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
        ? { engine: this.reel(track).fork(position).engine, notes: [] }
        : await finish(
            rerun({ ...this.market, rules: rulesUnder(this.market.rules, was, rulebook) }, track, position),
            new Progress(),
          );
    const action = track.commands[position.applied] as AuctionAction;
    const outcome = whatIf(engine, { action, events: this.fills(record) }, asked);
    return { ...outcome, notes: [...notes, ...outcome.notes] };
  }

  private get canReplay(): boolean {
    const { market, replayer } = this.review.examination;
    return market !== null && replayer.differsAt === null;
  }

  private get market(): Market {
    const { market } = this.review.examination;
    if (!market) throw new InputError('This version of Bellpost cannot replay this session.');
    return market;
  }

  /** Past the first difference this engine's book is not the one that the DMM saw, so none is shown. */
  private isReplayed(seq: number): boolean {
    const { market, replayer } = this.review.examination;
    return market !== null && seq < (replayer.differsAt ?? Infinity);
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
    const reel = this.reels.get(track) ?? new Reel(this.market, track);
    this.reels.set(track, reel);
    return reel;
  }

  private positionOf({ heading: { symbol, seq } }: AuctionRecord): [Track, Position] {
    if (!this.isReplayed(seq)) throw new InputError('This version of Bellpost cannot replay that auction.');
    const track = this.track(symbol);
    return [track, track.locate({ before: seq })];
  }

  private before(record: AuctionRecord): Stage {
    const [track, position] = this.positionOf(record);
    return this.reel(track).at(position);
  }

  /** As recorded. They lie between the auction's command and its own row. */
  private fills({ heading: { symbol, seq } }: AuctionRecord): EventOf<'fill'>[] {
    const track = this.track(symbol);
    const seqs = track.seqs.slice(track.locate({ before: seq }).shown, countUpTo(track.seqs, seq, Number));
    return eventsAt(this.review.examination.reader, seqs).filter((event) => event.event === 'fill');
  }
}
