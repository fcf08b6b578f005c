import type { Terms } from '../../../fix/terms.ts';
import type { Tags } from './dialect.ts';
import type { Logged } from './logged.ts';

/** An order, as the messages so far have left it. */
export interface Life {
  /** The message that entered it. */
  entry: Logged;
  /** Its step's id. */
  id: string;
  tags: Tags;
  /** Null if its tags have faults. */
  terms: Terms | null;
  /** As the log's own reports count them. */
  filled: number;
  /** Those that filled before a replace made it another step's order. */
  carried: number;
  isOver: boolean;
}

const LONGEST_ID = 64;

/** The orders of a log, by each name that a message may have for one. A ClOrdID is unique only in its session. */
export class Lives {
  readonly #named = new Map<string, Life>();
  readonly #ids = new Map<string, number>();

  /** From now on the ids of this message mean this order. */
  link({ message, session, mpid, venue }: Logged, life: Life): void {
    const [id, orderId] = [message.get(11), message.get(37)];
    if (id !== undefined) {
      this.#named.set(`id|${session}|${mpid}|${id}`, life).set(`id|${session}||${id}`, life);
      this.#named.set(`copy|${id}|${life.tags.get(55)}|${life.tags.get(54)}`, life);
    }
    if (orderId !== undefined && !/^(0|none|unknown)$/i.test(orderId))
      this.#named.set(`order|${venue}|${orderId}`, life);
  }

  /** The order that this tag of a message names. */
  by({ message, session, mpid, venue }: Logged, tag: 11 | 37 | 41): Life | undefined {
    const id = message.get(tag);
    if (id === undefined) return undefined;
    if (tag === 37) return this.#named.get(`order|${venue}|${id}`);
    const unmarked = this.#named.get(`id|${session}||${id}`);
    const isAnothers = mpid !== '' && unmarked?.entry.mpid !== '';
    return this.#named.get(`id|${session}|${mpid}|${id}`) ?? (isAnothers ? undefined : unmarked);
  }

  /** Another session's order, of which a drop copy reports. */
  copiedBy({ message }: Logged): Life | undefined {
    const named = (tag: number): Life | undefined =>
      this.#named.get(`copy|${message.get(tag)}|${message.get(55)}|${message.get(54)}`);
    return named(41) ?? named(11);
  }

  /** The ClOrdID itself where it is free, since ids here are unique across sessions and for the whole day. */
  newId(entry: Logged): string {
    const given = entry.message.get(11) ?? entry.message.get(37) ?? `#${entry.row}`;
    let id = given.slice(-LONGEST_ID);
    if (this.#ids.has(id)) id = `${entry.firm}:${given}`.slice(8 - LONGEST_ID);
    const uses = (this.#ids.get(id) ?? 0) + 1;
    this.#ids.set(id, uses);
    if (uses > 1) this.#ids.set((id += ` (${uses})`), 1);
    if (id !== given) entry.note('Has a new id, since its ClOrdID is too long or is that of another order too');
    return id;
  }
}
