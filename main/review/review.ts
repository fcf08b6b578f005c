import type { Head } from '../../db/chain.ts';
import { Board } from '../../engine/review/board.ts';
import type { AuctionRecord } from '../../engine/review/chronicle.ts';
import { Dossier } from '../../engine/review/dossier.ts';
import { Tracks } from '../../engine/review/track.ts';
import { InputError } from '../files/input-error.ts';
import type { Progress } from '../host/jobs.ts';
import type { ReviewSummary } from './api.ts';
import { Examination } from './examination.ts';
import { circumstances } from './listing.ts';

/** A session that has been read for review: what the record says, and where in it everything lies. */
export class Review {
  readonly examination: Examination;
  readonly dossier: Dossier;
  readonly tracks: Tracks;
  readonly board: Board | null;
  /** The last row that the reviewer has been shown, or has added. */
  head: Head;
  /** The last instant that can be replayed. */
  end: number;

  private constructor(examination: Examination) {
    const { listing, market, hasEnded, replayer, reader } = examination;
    this.examination = examination;
    this.dossier = new Dossier(listing.symbols, market, hasEnded);
    this.tracks = new Tracks(listing.symbols, hasEnded);
    this.board = replayer.engine && new Board(replayer.engine);
    this.head = reader.head;
    this.end = market?.start ?? 0;
  }

  /** Without `forReplay` nothing is indexed, which is enough for an export. */
  static async read(path: string, progress: Progress, forReplay: boolean): Promise<Review> {
    const review = new Review(new Examination(path));
    const { examination, dossier, tracks, board } = review;
    try {
      await examination.run(progress, {
        applied: (step) => forReplay && board?.note(step),
        measure: (engine, command, symbols) => dossier.measure(engine, command, symbols),
        add: (entry) => {
          dossier.add(entry);
          if (forReplay) tracks.add(entry);
          if (entry.events.length > 0 || !examination.hasEnded) review.end = entry.command.at;
        },
      });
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
    const { examination, dossier, path, end } = this;
    const { listing, market, hasEnded } = examination;
    return {
      ...listing,
      ...examination.verdict(this.head.seq),
      path,
      hasEnded,
      circumstances: circumstances(listing, hasEnded),
      isCut: examination.broken !== null,
      start: market?.start ?? 0,
      end,
      auctions: dossier.auctions().map(({ heading }) => heading),
      questions: dossier.questions(),
      loose: dossier.loose(),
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
}
