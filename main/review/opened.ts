import type { AuctionPage } from '../../engine/review/views.ts';
import { Progress } from '../host/jobs.ts';
import { unlessUnreadable } from '../unless-unreadable.ts';
import type { ReviewSummary } from './api.ts';
import { Outline } from './outline.ts';
import { Projector } from './projector.ts';
import { Review } from './review.ts';

/** A session of fewer rows is verified in about the time that its page takes to draw. */
const LONG_SESSION = 20_000;
/** The part of the work that is verifying. The rest is laying the checkpoints. */
const VERIFYING = 0.8;

/** A session that is open for review. A long one is shown from its outline while it is verified behind. */
export class Opened {
  readonly review: Review;
  readonly projector: Projector;
  /** The projector, once the session has been read and every seek is quick. */
  readonly ready: Promise<Projector>;
  private readonly stop = new AbortController();
  private readonly progress = new Progress(this.stop.signal);
  private outline: Outline | null = null;
  private isReady = false;
  private fault: Error | null = null;

  private constructor(path: string) {
    this.review = new Review(path, this.progress, true);
    this.projector = new Projector(this.review);
    this.ready = this.review.whenRead.then(() => this.wind());
    this.ready.catch((error: Error) => (this.fault = error));
  }

  /** `signal` cancels it only until it has opened. */
  static async open(path: string, signal: AbortSignal, longSession = LONG_SESSION): Promise<Opened> {
    const opened = new Opened(path);
    const { examination } = opened.review;
    const close = (): void => opened.close();
    signal.addEventListener('abort', close);
    try {
      // Rows that have not been checked may be anything. Verifying then says what is wrong with them.
      if (examination.reader.head.seq >= longSession) opened.outline = unlessUnreadable(() => new Outline(examination));
      if (!opened.outline) await opened.ready;
      return opened;
    } catch (error) {
      close();
      throw error;
    } finally {
      signal.removeEventListener('abort', close);
    }
  }

  summary(): ReviewSummary {
    const { review, outline, progress, fault } = this;
    if (fault) throw fault;
    const done = review.isRead ? VERIFYING + (1 - VERIFYING) * progress.done : VERIFYING * progress.done;
    const summary = review.isRead || !outline ? review.summary() : review.summaryOf(outline);
    return { ...summary, verifying: this.isReady ? null : done };
  }

  async page(auction: number): Promise<AuctionPage> {
    const { review, outline } = this;
    const early = !review.isRead && unlessUnreadable(() => outline?.page(auction));
    if (early) return early;
    await review.whenRead;
    return review.dossier.page(review.auction(auction));
  }

  close(): void {
    this.stop.abort(new Error('The review was closed.'));
    this.review.close();
  }

  private async wind(): Promise<Projector> {
    this.progress.done = 0;
    await this.projector.wind(this.progress);
    this.isReady = true;
    return this.projector;
  }
}
