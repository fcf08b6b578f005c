import { BTree } from '../btree.ts';
import type { Member } from '../commands.ts';
import type { Shares } from '../price.ts';

/** Shares that wait their turn on a wheel. */
export interface Claim<Self extends Claim<Self>> {
  shares: Shares;
  readonly time: number;
  place: Place<Self> | null;
  previous: Self | null;
  next: Self | null;
}

/** One Participant's claims on a wheel: by working time, or for a Floor broker on a wheel of their own. */
export class Place<Entry extends Claim<Entry>> {
  readonly participant: Member;
  readonly rotates: boolean;
  first: Entry | null = null;
  previous: Place<Entry> = this;
  next: Place<Entry> = this;
  private last: Entry | null = null;
  private readonly roundLot: Shares;
  /** Claims are counted by size, so that an odd lot finds its Participant without a search. */
  private wholeLots = 0;
  private oddLots: Map<Shares, number> | null = null;
  /** Made only once a claim comes back with an old time. It holds one claim of each time, or none. */
  private byTime: BTree<number, Entry> | null = null;

  constructor(participant: Member, roundLot: Shares) {
    this.participant = participant;
    this.rotates = participant !== 'book' && participant !== 'dmm';
    this.roundLot = roundLot;
  }

  add(claim: Entry): void {
    const { last } = this;
    const before = this.rotates || last === null || last.time <= claim.time ? last : this.lastBy(claim.time);
    if (this.byTime !== null) this.byTime.set(claim.time, claim);
    claim.place = this;
    claim.previous = before;
    claim.next = before === null ? this.first : before.next;
    if (before === null) this.first = claim;
    else before.next = claim;
    if (claim.next === null) this.last = claim;
    else claim.next.previous = claim;
    this.count(claim.shares, 1);
  }

  remove(claim: Entry): void {
    const { previous, next } = claim;
    if (previous === null) this.first = next;
    else previous.next = next;
    if (next === null) this.last = previous;
    else next.previous = previous;
    claim.place = claim.previous = claim.next = null;
    if (this.byTime !== null) this.byTime.delete(claim.time);
    this.count(claim.shares, -1);
  }

  resize(claim: Entry, shares: Shares): void {
    this.count(claim.shares, -1);
    this.count(shares, 1);
    claim.shares = shares;
  }

  sendToBack(claim: Entry): void {
    this.remove(claim);
    this.add(claim);
  }

  /** The claims that take this Participant's turns until one of them is filled. */
  inTurn(): Entry[] {
    const claims: Entry[] = [];
    for (let claim = this.first; claim; claim = this.rotates ? claim.next : null) claims.push(claim);
    return claims;
  }

  hasClaimFor(oddLot: Shares): boolean {
    return this.wholeLots > 0 || [...(this.oddLots ?? [])].some(([size, count]) => count > 0 && size >= oddLot);
  }

  /** The last claim that is no later than `time`. */
  private lastBy(time: number): Entry | null {
    if (this.byTime === null) {
      this.byTime = new BTree();
      for (let claim = this.first; claim !== null; claim = claim.next) this.byTime.set(claim.time, claim);
    }
    let found = this.byTime.getPairOrNextLower(time)?.[1] ?? null;
    for (let next = found ? found.next : this.first; next !== null && next.time <= time; next = next.next) found = next;
    return found;
  }

  private count(size: Shares, by: number): void {
    if (size >= this.roundLot) this.wholeLots += by;
    else (this.oddLots ??= new Map()).set(size, (this.oddLots.get(size) ?? 0) + by);
  }
}
