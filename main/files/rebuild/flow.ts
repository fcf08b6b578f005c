import { isOnTick, type Shares, tickBehind } from '../../../engine/price.ts';
import type { SymbolSettings } from '../../../engine/scenario.ts';
import type { BookMessage, Named } from '../feeds/book-message.ts';
import { breathe, type Job } from '../job.ts';
import type { Setting } from './close.ts';
import type { Day, DayEvent } from './day.ts';
import type { Resting } from './mirror.ts';
import { open } from './opening.ts';
import { Recorder } from './recorder.ts';
import { SourceBook } from './source-book.ts';
import type { TimedStep } from './writer.ts';

const EVENTS_A_BREATH = 5000;

/** A price between ticks moves away from the other side, so that it crosses nothing new. */
function restingOf({ id, venue, side, price, qty }: BookMessage & Named): Resting {
  return { id, venue, side, price: isOnTick(price) ? price : tickBehind(side, price), qty };
}

function lastMentions(events: DayEvent[]): Map<string, number> {
  const last = new Map<string, number>();
  for (const [index, event] of events.entries()) {
    if ('id' in event) last.set(event.id, index);
    if (event.kind === 'opening') for (const { id } of event.cross?.fills ?? []) last.set(id, index);
  }
  return last;
}

function change(book: SourceBook, message: BookMessage): void {
  switch (message.kind) {
    case 'reduce':
      return book.reduce(message.id, message.qty);
    case 'fill':
      return message.qty > 0 ? book.execute(restingOf(message)) : undefined;
    case 'clear':
      return book.orders.forEach(({ id, venue }) => venue === message.venue && book.reduce(id, Infinity));
    case 'add':
    case 'modify': {
      const [was, order] = [book.orders.get(message.id), restingOf(message)];
      const keepsPlace = was?.price === order.price && was.side === order.side && order.qty <= was.qty;
      return keepsPlace ? book.reduce(was.id, was.qty - order.qty) : book.add(order);
    }
  }
}

/** A day of an order-by-order feed as Book orders, halts and auctions, and the shares that they trade. */
export async function rebuildFlow(
  settings: SymbolSettings,
  { events, startsUnopened }: Day,
  setting: Setting,
  job: Job,
): Promise<{ steps: TimedStep[]; traded: Shares }> {
  const recorder = new Recorder(settings, setting);
  const mentions = lastMentions(events);
  const first = events.findIndex(({ at }) => at >= setting.start);
  let index = 0;
  const book = new SourceBook(recorder, (id) => (mentions.get(id) ?? 0) > index);
  const halt = (): void => {
    recorder.halt();
    book.begin('paused');
  };
  // What came before the start only builds the book that stands at the start.
  const start = (): void => {
    const isHalted = events.slice(0, index).some(({ kind }) => kind === 'halt');
    return isHalted ? halt() : book.begin(startsUnopened ? 'paused' : 'trading');
  };
  for (const event of events) {
    if (index === first) start();
    recorder.writer.at = Math.max(setting.start, event.at);
    if (event.kind === 'opening') open(book, recorder, event.cross, setting.rules);
    else if (event.kind !== 'halt') change(book, event);
    else if (book.phase !== 'unstarted') halt();
    book.restore();
    if (index++ % EVENTS_A_BREATH === 0) await breathe(job, index / events.length);
  }
  if (first < 0) start();
  return { steps: recorder.writer.steps, traded: recorder.traded };
}
