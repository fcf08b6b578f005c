import type { Head } from '../../db/chain.ts';
import { bareEventsAt, commandsAt, standing } from '../../db/queries.ts';
import { Board } from '../../engine/review/board.ts';
import type { AuctionRecord } from '../../engine/review/chronicle.ts';
import { Dossier } from '../../engine/review/dossier.ts';
import type { Rows } from '../../engine/review/track.ts';
import { Tracks } from '../../engine/review/tracks.ts';
import { InputError } from '../files/input-error.ts';
import type { Progress } from '../host/jobs.ts';
import type { ReviewSummary } from './api.ts';
import { PENDING } from './checks.ts';
import { Examination } from './examination.ts';
import { circumstances, stateOf } from './listing.ts';
import { riskQuestions } from './risks.ts';

/** A session as it is read for review: what the record says, and where in it everything lies. */
export class Review {
  readonly examination: Examination;
  readonly dossier: Dossier;
  readonly tracks: Tracks;
  readonly board: Board | null;
  /** The last row that the reviewer has been shown, or has added. */
  head: Head;
  /** The last instant that can be replayed. */
  end: number;
  /** Until then nothing but the examination's opening facts may be used. */
  readonly whenRead: Promise<void>;
  isRead = false;

  /** Begins to read the session. Without `forReplay` nothing is indexed, which is enough for an export. */
  constructor(path: string, progress: Progress, forReplay: boolean) {
    this.examination = new Examination(path);
    const { listing, market, hasEnded, reader } = this.examination;
    const rows: Rows = { commands: (seqs) => commandsAt(reader, seqs), events: (seqs) => bareEventsAt(reader, seqs) };
    this.dossier = new Dossier(listing.symbols, market, hasEnded);
    this.tracks = new Tracks(listing.symbols, rows, hasEnded);
    this.board = forReplay && market ? new Board(market) : null;
    this.head = reader.head;
    this.end = market?.start ?? 0;
    this.whenRead = this.take(progress, forReplay);
  }

  static async read(path: string, progress: Progress, forReplay: boolean): Promise<Review> {
    const review = new Review(path, progress, forReplay);
    try {
      await review.whenRead;
      return review;
    } catch (error) {
      review.close();
      throw error;
    }
  }

  get path(): string {
    return this.examination.reader.path;
  }

  summary(): ReviewSummary {
    const { examination, dossier } = this;
    const { reader, broken, hasEnded } = examination;
    const risks = riskQuestions(reader, broken ? broken.seq - 1 : reader.head.seq, hasEnded);
    const questions = [...dossier.questions(), ...risks].sort((a, b) => a.seq - b.seq);
    return {
      ...this.summaryOf({ auctions: dossier.auctions().map(({ heading }) => heading), questions }),
      ...examination.verdict(this.head.seq),
      isCut: examination.broken !== null,
      loose: dossier.loose(),
    };
  }

  /** With nothing that rests on verifying it. */
  summaryOf({ auctions, questions }: Pick<ReviewSummary, 'auctions' | 'questions'>): ReviewSummary {
    const { examination, path, end } = this;
    const { listing, market, hasEnded, reader } = examination;
    return {
      ...listing,
      path,
      hasEnded,
      isBrokers: examination.seat !== 'dmm',
      state: stateOf(standing(reader)),
      circumstances: circumstances(listing, hasEnded),
      checks: PENDING,
      verifying: null,
      isCut: false,
      start: market?.start ?? 0,
      end,
      auctions,
      questions,
      loose: [],
      remarks: [],
    };
  }

  auction(seq: number): AuctionRecord {
    const record = this.dossier.auctions().find(({ heading }) => heading.seq === seq);
    if (!record) throw new InputError(`Row ${seq} of this session is not an auction.`);
    return record;
  }

  close(): void {
    this.examination.reader.close();
  }

  private async take(progress: Progress, forReplay: boolean): Promise<void> {
    const { examination, dossier, tracks, board } = this;
    await progress.report(0);
    await examination.run(progress, {
      measure: (engine, command, symbols) => dossier.measure(engine, command, symbols),
      add: (entry) => {
        dossier.add(entry);
        board?.add(entry);
        if (forReplay) tracks.add(entry);
        if (entry.events.length > 0 || !examination.hasEnded) this.end = entry.command.at;
      },
    });
    this.isRead = true;
  }
}
