import { excerpt, lastAwayQuote, lastRowBefore, ordersNamed, type ExcerptRow } from '../../db/excerpt.ts';
import type { SessionReader } from '../../db/reader.ts';
import { Engine } from '../../engine/engine.ts';
import { Chronicle, MOST_OTHERS_REFUSED } from '../../engine/review/chronicle.ts';
import { Follower } from '../../engine/review/follow/follower.ts';
import { auctionPage } from '../../engine/review/page.ts';
import { questionOf } from '../../engine/review/questions.ts';
import { isOfAnAuction } from '../../engine/review/recorded.ts';
import { marketOf } from '../../engine/review/reel.ts';
import type { AuctionHeading, AuctionPage, Question } from '../../engine/review/views.ts';
import type { Market } from '../../engine/scenario.ts';
import type { Security } from '../../engine/security.ts';
import type { Examination } from './examination.ts';

/** A larger book would hold up its page. Its band comes when the session has been read. */
const MOST_ORDERS = 20_000;

/** The orders that a close found open are those that are named from the bell on, since it ends every one. */
interface Book {
  market: Market;
  /** The last row before the bell. */
  bell: number;
  ids: Set<string>;
}

function bookOf({ reader, market }: Examination, { symbol, kind, by, seq }: AuctionHeading): Book | null {
  if (!market || kind !== 'close' || by !== 'dmm') return null;
  const bell = lastRowBefore(reader, market.close, seq);
  const ids = ordersNamed(reader, symbol, bell, MOST_ORDERS);
  return ids && { market, bell, ids: new Set(ids) };
}

function standBefore(
  close: ExcerptRow,
  rows: ExcerptRow[],
  { market, bell, ids }: Book,
  reader: SessionReader,
): Security | null {
  const { symbol, seq, at } = close.event;
  const follower = new Follower(new Engine(marketOf(market, symbol)));
  const hear = ({ event, cause, command }: ExcerptRow): void => {
    if (event.event === 'refused' || ('id' in event && !ids.has(event.id))) return;
    if (cause === close.cause && isOfAnAuction(event)) return;
    if (command && 'id' in command) follower.tell({ ...command, at: event.at });
    follower.hear(event);
  };
  rows.filter(({ event }) => event.seq <= bell).forEach(hear);
  if (!follower.requote(symbol, () => lastAwayQuote(reader, symbol, market.close, seq))) return null;
  rows.filter(({ event }) => event.seq > bell && event.seq < seq).forEach(hear);
  follower.reach(at);
  return follower.engine.security(symbol);
}

/** What can be shown of a long session at once, from a few of its rows, while the whole is being verified. */
export class Outline {
  readonly auctions: AuctionHeading[];
  /** The findings. A pattern takes the whole record. */
  readonly questions: Question[];
  private readonly examination: Examination;

  constructor(examination: Examination) {
    this.examination = examination;
    this.auctions = examination.reader.milestones('auction');
    this.questions = examination.reader.milestones('finding').map(questionOf);
  }

  /** Null if the row is no auction. */
  page(auction: number): AuctionPage | null {
    const { reader, market, hasEnded } = this.examination;
    const heading = this.auctions.find(({ seq }) => seq === auction);
    if (!heading) return null;
    const { symbol, kind } = heading;
    const book = bookOf(this.examination, heading);
    const rows = excerpt(reader, {
      symbol,
      auction,
      previous: this.auctions.findLast((each) => each.symbol === symbol && each.seq < auction)?.seq ?? 0,
      last: kind === 'close' ? reader.head.seq : auction,
      ids: [...(book?.ids ?? [])],
      refusals: MOST_OTHERS_REFUSED,
    });
    const chronicle = new Chronicle(market);
    for (const row of rows) {
      const { event, command = { do: 'clock', at: event.at } } = row;
      const security = book && event.seq === auction && standBefore(row, rows, book, reader);
      if (security) chronicle.measure(security, command);
      chronicle.note(event, event.seq, command);
    }
    const record = chronicle.auctions.at(-1);
    return record ? auctionPage(record, market, hasEnded) : null;
  }
}
