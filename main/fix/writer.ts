import { formatPrice } from '../../engine/format.ts';
import type { Price, Shares } from '../../engine/price.ts';
import type { Time } from '../../engine/time.ts';
import { field, timestamp, type Message } from './codec.ts';
import { wallTime } from './envelope.ts';
import { echoOf, routeOf, type FixOrder, type Ledger, type Request } from './ledger.ts';
import { reasonText, type Reason } from './reasons.ts';
import type { FixSession } from './session.ts';
import { EXPLANATION } from './tags.ts';
import { FIX_SIDES } from './terms.ts';

const SIDE_CODES = Object.fromEntries(Object.entries(FIX_SIDES).map(([code, side]) => [side, code]));

export function because(reason?: Reason): string {
  if (!reason) return '';
  const sentence = `${reason.rule}: ${reason.message}`.replace(/[^ -{}~]/g, '?');
  return field(58, reasonText(reason.code)) + field(EXPLANATION, sentence);
}

/** LastPx and LastShares, which are 0 in a report of no fill. */
export function lastOf(qty: Shares, price?: Price): string {
  return field(31, price === undefined ? 0 : formatPrice(price)) + field(32, qty);
}

const NO_FILL = lastOf(0);

/** The ids of an answer to a request, in place of the order's own. */
export type Asked = Pick<Request, 'clOrdId' | 'origClOrdId'>;

function idsOf({ clOrdId, origClOrdId }: Asked, { orderId }: Pick<FixOrder, 'orderId'>): string {
  return field(11, clOrdId) + field(41, origClOrdId) + field(37, orderId);
}

/** Writes Execution Reports and Cancel Rejects. */
export class Writer {
  /** The market's time of what is being reported. */
  at: Time = 0;
  private readonly session: FixSession;
  private readonly ledger: Ledger;
  /** The market's midnight, in milliseconds since 1970. */
  private readonly midnight: number;
  private stamped = { at: -1, text: '' };

  constructor(session: FixSession, ledger: Ledger, midnight: number) {
    this.session = session;
    this.ledger = ledger;
    this.midnight = midnight;
  }

  report(order: FixOrder, type: string, extra = '', asked: Asked = order, last = NO_FILL): void {
    const { qty, side, price } = order.terms;
    const status = this.status(type, type === '0' && order.filled > 0 ? '1' : type);
    const terms = field(54, SIDE_CODES[side]) + field(38, qty) + field(44, price && formatPrice(price));
    const sizes = field(14, order.filled) + field(151, order.leaves) + last;
    this.send('8', order.route + idsOf(asked, order) + status + terms + sizes + extra + order.echo);
  }

  /** For a D that makes no order. */
  rejectOrder(message: Message, reason: Reason): void {
    const own = [11, 54, 38, 44].map((tag) => field(tag, message.get(tag))).join('') + field(37, 0);
    const sizes = field(14, 0) + field(151, 0) + NO_FILL;
    this.send('8', routeOf(message) + own + this.status('8', '8') + sizes + because(reason) + echoOf(message));
  }

  rejectChange(order: Pick<FixOrder, 'route' | 'orderId'>, request: Request, reason: Reason): void {
    const answers = field(434, request.do === 'cancel' && !request.stated ? 1 : 2);
    this.send('9', order.route + idsOf(request, order) + field(39, 8) + answers + because(reason));
  }

  private status(execType: string, ordStatus: string): string {
    return field(17, this.ledger.next('reports')) + field(20, 0) + field(150, execType) + field(39, ordStatus);
  }

  private send(type: string, body: string): void {
    const { at, session } = this;
    if (this.stamped.at !== at) this.stamped = { at, text: timestamp(this.midnight + at) };
    const [sent, transacted] = [wallTime(), this.stamped.text];
    const nanoseconds = field(20009, `${sent}000000`) + field(20010, `${transacted}000000`);
    session.report(type, body + field(60, transacted) + field(20005, Number(session.isThrottled)) + nanoseconds, sent);
  }
}
