import { HashIndex } from '../../../../engine/register/hash-index.ts';
import { hashOf } from '../../../../engine/register/order-table.ts';
import { quoted } from '../../input-error.ts';
import type { FieldName, Fields } from '../fields.ts';
import type { Entry } from './entry.ts';
import { without } from './terms.ts';

/** An order, as the rows so far have left it. */
interface Life {
  entry: Entry;
  terms: Fields;
  isCancelled: boolean;
}

const ENDINGS = new Set<unknown>(['cancelled', 'expired', 'replaced', 'rejected']);
const STATUSES = new Set<unknown>([...ENDINGS, 'live', 'filled', undefined]);
/** A blotter repeats an order's terms on the row that changes it. */
const REPEATED: FieldName[] = ['type', 'by', 'tif'];
const REPEATED_ON_CANCEL: FieldName[] = [...REPEATED, 'side', 'price'];
const REPORT = 'Passed over as a report on an order above';

/** An order that ended early traded only what had filled by then. */
function end(entry: Entry): void {
  const { status, filled = '0' } = entry.facts;
  const shares = String(filled).replace('-', '');
  if (status === 'rejected' || /^0*$/.test(shares)) entry.leftOut = `Left out as ${status}`;
  else {
    entry.fields.qty = shares;
    entry.note(`Only the shares that filled are run, as the rest was ${status}`);
  }
}

function differ(a: Fields, b: Fields, names: FieldName[]): boolean {
  return names.some((name) => a[name] && b[name] && a[name] !== b[name] && Number(a[name]) !== Number(b[name]));
}

/** Follows each order through the rows that name it, in time order, so that it runs once and as it really did. */
class History {
  /** By every id that an order has had. */
  readonly #lives = new Map<unknown, Life>();
  /** The cancels and replaces that have ids of their own. */
  readonly #requests = new Map<unknown, Entry>();
  /** Orders whose status tells how they ended, while no later row does. */
  readonly ended = new Set<Entry>();

  add(entry: Entry): void {
    const { fields, facts, layout } = entry;
    if (!STATUSES.has(facts.status))
      entry.complain(
        'status',
        `${quoted(facts.status)} is not a status, such as Filled, Working, Cancelled or Rejected`,
      );
    const life = (facts.original ? this.#lives.get(facts.original) : undefined) ?? this.#lives.get(fields.id);
    if (!entry.isOrder) this.#change(entry, life);
    else if (life && layout.reportOf === 'trades' && !differ(fields, life.terms, ['symbol', 'side']))
      this.#fill(entry, life);
    else if (life && facts.status && !differ(fields, life.terms, ['symbol', 'side'])) this.#report(entry, life);
    else {
      if (fields.id && !life) this.#lives.set(fields.id, { entry, terms: fields, isCancelled: false });
      if (ENDINGS.has(facts.status)) this.ended.add(entry);
    }
  }

  #change(entry: Entry, life: Life | undefined): void {
    const { fields, facts } = entry;
    const id = life?.entry.fields.id ?? facts.original ?? fields.id;
    if (facts.status === 'rejected') entry.leftOut = 'Left out as rejected';
    if (fields.do === 'replace') entry.fields = without(fields, REPEATED);
    if (fields.do === 'cancel' || fields.do === 'reduce') entry.fields = without(fields, REPEATED_ON_CANCEL);
    // FIX's cancel always repeats the quantity. On another it could be the shares to take off, unless it is all of them.
    if (fields.do === 'cancel' && (facts.original || fields.qty === life?.terms.qty))
      entry.fields = without(entry.fields, ['qty']);
    if (fields.id !== id && fields.id) this.#requests.set(fields.id, entry);
    if (life && fields.id) this.#lives.set(fields.id, life);
    if (id) entry.fields.id = id;
    if (!life || entry.leftOut) return;
    if (fields.do === 'replace') life.terms = { ...life.terms, ...entry.fields };
    life.isCancelled ||= fields.do === 'cancel';
    const { status } = life.entry.facts;
    if (status === 'rejected') entry.leftOut = 'Left out as a change to a rejected order';
    else if (fields.do === 'cancel' || status === 'replaced') this.ended.delete(life.entry);
  }

  /** A later row for the same order, with a status, tells what became of it. */
  #report(entry: Entry, life: Life): void {
    const { fields, facts } = entry;
    const { at, id, qty, price } = fields;
    const become = (step: Fields): void => {
      entry.fields = Object.fromEntries(Object.entries({ at, id, ...step }).filter(([, value]) => value));
      this.#change(entry, life);
    };
    const isOver = life.isCancelled || (this.ended.has(life.entry) && life.entry.facts.status !== 'replaced');
    const isChanged = differ(fields, life.terms, ['qty', 'price']);
    if (facts.status === 'cancelled' && !isOver) return become({ do: 'cancel' });
    if (facts.status === 'rejected') {
      const refused = this.#requests.get(id) ?? (id === life.entry.fields.id ? life.entry : entry);
      refused.leftOut = 'Left out as rejected';
    } else if (isChanged && !isOver) {
      if (facts.original || facts.status === 'replaced' || life.entry.facts.status === 'replaced')
        return become({ do: 'replace', qty, price });
      if (facts.status !== 'filled' || life.entry.facts.status === 'filled')
        return entry.complain('id', `row ${life.entry.row} has this id too, with other terms; give each order one row`);
    } else if (life.entry.facts.status === 'replaced') this.ended.delete(life.entry);
    entry.leftOut ??= REPORT;
  }

  /** An order is the sum of its trades, with a limit that reaches them all. */
  #fill(entry: Entry, { terms }: Life): void {
    const { qty, price, side } = entry.fields;
    if (entry.faults || !/^\d+$/.test(String(qty))) return;
    terms.qty = String(Number(terms.qty) + Number(qty));
    if (side === 'buy' ? Number(price) > Number(terms.price) : Number(price) < Number(terms.price)) terms.price = price;
    entry.leftOut = 'Added to an earlier trade of the same order';
  }
}

/** Settles which rows run, and as what, from their statuses and ids. They must be in time order. */
export function followOrders(entries: Entry[]): void {
  const history = new History();
  // An order has a history only if a row changes it or reports on it, and most have none. To follow a few more does no harm.
  const tells = ({ isOrder, facts, layout }: Entry): unknown =>
    !isOrder || facts.status || layout.reportOf === 'trades';
  const told = new HashIndex();
  for (const { fields, facts } of entries.filter(tells)) {
    for (const id of [fields.id, facts.original]) if (id) told.add(hashOf(String(id)));
  }
  for (const entry of entries) {
    if (!entry.leftOut && (tells(entry) || told.mayHave(hashOf(String(entry.fields.id))))) history.add(entry);
  }
  for (const entry of history.ended) if (!entry.leftOut) end(entry);
}
