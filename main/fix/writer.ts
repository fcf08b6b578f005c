import { formatPrice } from '../../engine/format.ts';
import type { Time } from '../../engine/time.ts';
import { joinFields, timestamp, type Message } from './codec.ts';
import { wallTime } from './envelope.ts';
import { echoOf, routeOf, type FixOrder, type Ledger, type Request } from './ledger.ts';
import { reasonText, type Reason } from './reasons.ts';
import type { FixSession } from './session.ts';
import { EXPLANATION } from './tags.ts';
import { FIX_SIDES } from './terms.ts';

export type Extra = readonly (readonly [number, string | number | undefined])[];

const SIDE_CODES = Object.fromEntries(Object.entries(FIX_SIDES).map(([code, side]) => [side, code]));

export function because(reason?: Reason): Extra {
  if (!reason) return [];
  const sentence = `${reason.rule}: ${reason.message}`.replace(/[^ -{}~]/g, '?');
  // prettier-ignore
  return [[58, reasonText(reason.code)], [EXPLANATION, sentence]];
}

/** The ids of an answer to a request, in place of the order's own. */
export type Asked = Pick<Request, 'clOrdId' | 'origClOrdId'>;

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

  /** A tag in `last` is one of a fill's. */
  report(order: FixOrder, type: string, extra: Extra = [], asked: Asked = order, last: Extra = NO_FILL): void {
    const { qty, side, price } = order.terms;
    // prettier-ignore
    const fields = joinFields([
      [11, asked.clOrdId], [41, asked.origClOrdId], [37, order.orderId], [17, this.ledger.next('reports')], [20, 0],
      [150, type], [39, type === '0' && order.filled > 0 ? '1' : type], [54, SIDE_CODES[side]], [38, qty],
      [44, price && formatPrice(price)], [14, order.filled], [151, order.leaves], ...last, ...extra,
    ]);
    this.send('8', order.route + fields + order.echo);
  }

  /** For a D that makes no order. */
  rejectOrder(message: Message, reason: Reason): void {
    const own = [11, 54, 38, 44].map((tag) => [tag, message.get(tag)] as const);
    // prettier-ignore
    const fields = joinFields([
      ...own, [37, 0], [17, this.ledger.next('reports')], [20, 0], [150, 8], [39, 8], [14, 0], [151, 0],
      ...NO_FILL, ...because(reason),
    ]);
    this.send('8', routeOf(message) + fields + echoOf(message));
  }

  rejectChange(order: Pick<FixOrder, 'route' | 'orderId'>, request: Request, reason: Reason): void {
    // prettier-ignore
    const fields = joinFields([
      [11, request.clOrdId], [41, request.origClOrdId], [37, order.orderId], [39, 8],
      [434, request.do === 'cancel' && !request.stated ? 1 : 2], ...because(reason),
    ]);
    this.send('9', order.route + fields);
  }

  private send(type: string, body: string): void {
    const { at, session } = this;
    if (this.stamped.at !== at) this.stamped = { at, text: timestamp(this.midnight + at) };
    const [sent, transacted] = [wallTime(), this.stamped.text];
    // prettier-ignore
    const times = joinFields([
      [60, transacted], [20005, Number(session.isThrottled)], [20009, `${sent}000000`], [20010, `${transacted}000000`],
    ]);
    session.report(type, body + times, sent);
  }
}

// prettier-ignore
const NO_FILL: Extra = [[31, 0], [32, 0]];
