import { clock } from '../../../../engine/time.ts';
import { nameOf } from '../../../fix/tags.ts';
import { isSameKind, sharesOf, type Terms } from '../../../fix/terms.ts';
import { quoted } from '../../input-error.ts';
import { readTerms, type Tags, tagsOf } from './dialect.ts';
import { type Life, Lives } from './lives.ts';
import { Logged } from './logged.ts';
import { isSameSize, orderStep, replaceStep, type Sender } from './steps.ts';

const [OPENING_BELL, BELL] = [clock(9, 30), clock(16)];
const REPORT = 'Passed over as a report on an order';
const REJECTED = 'Left out as rejected';
const ABSENT = 'Left out as about an order that the log does not hold';
/** Filled, done for the day, cancelled, rejected and expired. */
const ENDED = /^[2348C]$/;

/** Whether the market ends such an order by itself at this time, as it will again in the replay. */
function lapses({ type, tif }: Terms, { at, message }: Logged): boolean {
  const isOfOpen = type === 'moo' || type === 'loo' || type === 'opening-d';
  const isSelfTrade = message.get(58)?.startsWith('R133') ?? false;
  return tif === 'ioc' || isSelfTrade || (at ?? 0) >= (isOfOpen ? OPENING_BELL : BELL);
}

/** Follows each order through a log's messages, in time order, so that it runs once and as it really did. */
export class History {
  /** The entries that are steps, in turn. */
  readonly steps: Logged[] = [];
  readonly #lives = new Lives();
  readonly #senderOf: (session: string) => Sender;
  /** Changes to an order that had not been seen, by session and OrigClOrdID. */
  readonly #early = new Map<string, Logged>();

  constructor(senderOf: (session: string) => Sender) {
    this.#senderOf = senderOf;
  }

  add(entry: Logged): void {
    const { type } = entry.message;
    const { getsReports } = this.#senderOf(entry.session);
    if (!entry.isRequest) return this.#report(entry);
    if (entry.answer === 'rejected') entry.leftOut = REJECTED;
    else if (!entry.answer && getsReports) entry.note('Has no answer in the log, and runs all the same');
    if (type === 'D') this.#order(entry);
    else if (type !== 'q' && (entry.message.get(41) !== undefined || this.#lives.by(entry, 37))) this.#change(entry);
    else if (type === 'G') entry.fault(`${nameOf(41)} is missing`);
    else if (getsReports) entry.leftOut ??= 'Passed over as a bulk cancel, whose reports tell what it cancelled';
    else entry.fault('this cancel names no order, and the log has no reports to tell what it cancelled');
  }

  #enter(entry: Logged, tags: Tags, terms: Terms | null, id = this.#lives.newId(entry)): Life {
    const life = {
      entry,
      id,
      tags,
      terms,
      filled: 0,
      carried: 0,
      isOver: entry.leftOut !== null || terms?.tif === 'ioc',
    };
    if (!terms) return life;
    entry.become(orderStep(entry, id, tags, terms, this.#senderOf(entry.session)));
    this.steps.push(entry);
    return life;
  }

  #read(entry: Logged, before?: Tags): [Tags, Terms | null] {
    const tags = tagsOf(entry, before);
    return [tags, readTerms(entry, tags, this.#senderOf(entry.session).defaultStp)];
  }

  #order(entry: Logged): void {
    const earlier = this.#lives.by(entry, 11);
    const early = this.#early.get(`${entry.session}|${entry.message.get(11)}`);
    if (early && !entry.leftOut) {
      early.leftOut = null;
      early.fault(`it is timed before the order that it changes, on line ${entry.row}`);
    }
    const isTaken = earlier !== undefined && !earlier.isOver && entry.answer !== 'accepted';
    if (isTaken) entry.note('Has the ClOrdID of an order that is still open, so the Exchange will reject it');
    const life = this.#enter(entry, ...this.#read(entry), isTaken ? earlier.id : entry.leftOut ? '' : undefined);
    if (!isTaken) this.#lives.link(entry, life);
  }

  #change(entry: Logged): void {
    const { message } = entry;
    const life = this.#lives.by(entry, 41) ?? this.#lives.by(entry, 37);
    const isCancel = message.type === 'F' || sharesOf(message.get(38) ?? '') === 0;
    if (!life) {
      if (!entry.leftOut) this.#early.set(`${entry.session}|${message.get(41)}`, entry);
      if (isCancel || entry.leftOut) return void (entry.leftOut ??= ABSENT);
      entry.note('Entered as a new order, since the one that it replaces is not in the log');
      return this.#lives.link(entry, this.#enter(entry, ...this.#read(entry)));
    }
    // A later request may name this one, though it was rejected.
    if (!entry.leftOut || !this.#lives.by(entry, 11)) this.#lives.link(entry, life);
    if (life.entry.leftOut) entry.leftOut ??= 'Left out as a change to a rejected order';
    if (entry.leftOut) return;
    const [symbol = life.tags.get(55), own] = [message.get(55), life.tags.get(55)];
    if (symbol?.toUpperCase() !== own?.toUpperCase())
      entry.fault(`${nameOf(55)} is ${quoted(symbol)}, but its order on line ${life.entry.row} is in ${quoted(own)}`);
    if (isCancel) this.#cancel(entry, life);
    else this.#replace(entry, life, ...this.#read(entry, life.tags));
  }

  #cancel(entry: Logged, life: Life): void {
    life.isOver = true;
    entry.become({ do: 'cancel', id: life.id });
    this.steps.push(entry);
  }

  #replace(entry: Logged, life: Life, tags: Tags, terms: Terms | null): void {
    if (!terms || !life.terms) return;
    if (life.isOver || isSameKind(life.terms, terms)) {
      if (terms.qty <= life.carried) return this.#cancel(entry, life);
      entry.become(replaceStep(life.id, life.terms, { ...terms, qty: terms.qty - life.carried }));
      this.steps.push(entry);
    } else {
      entry.note('Runs as a cancel and a new order, since a replace here changes only size and price');
      const first = new Logged(entry.row, entry.message);
      first.setInstant(entry.instant);
      this.#cancel(first, life);
      const qty = terms.qty - life.filled;
      if (qty > 0) {
        const { id, isOver } = this.#enter(entry, tags, { ...terms, qty });
        Object.assign(life, { id, isOver, carried: life.filled });
      }
    }
    Object.assign(life, { tags, terms });
  }

  /** A report matters where no request in the log has said the same. */
  #report(entry: Logged): void {
    const { message, event } = entry;
    const { sendsOrders } = this.#senderOf(entry.session);
    const own = this.#lives.by(entry, 11) ?? this.#lives.by(entry, 41) ?? this.#lives.by(entry, 37);
    const life = own ?? (sendsOrders ? undefined : this.#lives.copiedBy(entry));
    if (message.type !== '8') return void (entry.leftOut = REPORT);
    if (!life && /^[0A5]$/.test(event)) {
      entry.note('Entered from its acknowledgement, since the log does not hold the order itself');
      return this.#lives.link(entry, this.#enter(entry, ...this.#read(entry)));
    }
    if (!life) return void (entry.leftOut = event === '8' ? REJECTED : ABSENT);
    if (event !== '8') this.#lives.link(entry, life);
    life.filled = Math.max(life.filled, sharesOf(message.get(14) ?? '') ?? 0);
    const isLive = !life.isOver && !life.entry.leftOut;
    if (event === '8' && !life.entry.isRequest && life.entry.message.get(11) === message.get(11))
      life.entry.leftOut = REJECTED;
    if (isLive && event === '4' && life.terms && !lapses(life.terms, entry)) {
      entry.note('Runs as a cancel, since it tells of one that no request in the log asked for');
      this.#cancel(entry, life);
    } else if (isLive && (event === '5' || event === 'D') && !entry.confirms) return this.#restate(entry, life);
    if (event !== '8' && ENDED.test(message.get(39) ?? '')) life.isOver = true;
    if (!entry.fields.do) entry.leftOut = REPORT;
  }

  /** Only size and price are taken from a report, which need not repeat the rest faithfully. */
  #restate(entry: Logged, life: Life): void {
    const stated = entry.message.fields.filter(([tag]) => [38, 44, 54, 9565].includes(tag));
    const tags = new Map([...life.tags, ...stated]);
    const terms = readTerms(entry, tags, this.#senderOf(life.entry.session).defaultStp);
    if (!terms) return;
    if (!life.terms || isSameSize(life.terms, terms)) return void (entry.leftOut = REPORT);
    entry.note('Runs as a replace, since it tells of one that no request in the log asked for');
    this.#replace(entry, life, tags, terms);
  }
}
