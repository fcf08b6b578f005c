import type { Member } from '../commands.ts';
import type { Shares } from '../price.ts';
import { Place, type Claim } from './place.ts';

/** Turns between two looks for rounds to skip, besides one for each claim that a look visits. */
const SKIP_EVERY = 32;

/**
 * The parity wheel, 7.37(b)(2): a ring of Participants, each taking a round lot in turn.
 * With one Participant it is a queue by time. An allocation is `begin`, then `front`, `most` and `took` in a loop.
 */
export class Wheel<Entry extends Claim<Entry>> {
  /** The turn that is being taken in this allocation, from 1. */
  turn = 1;
  private head: Place<Entry> | null = null;
  private book: Place<Entry> | null = null;
  private others: Map<Member, Place<Entry>> | null = null;
  private readonly roundLot: Shares;
  private takenThisTurn: Shares = 0;
  private skipAt = SKIP_EVERY;
  /** The Participant that an incoming odd lot goes to whole. */
  private chosen: Place<Entry> | null = null;

  constructor(roundLot: Shares) {
    this.roundLot = roundLot;
  }

  /** Whether turns are taken at all. */
  get isShared(): boolean {
    return this.head !== null && (this.head.next !== this.head || this.head.rotates);
  }

  add(claim: Entry, participant: Member): void {
    const place =
      participant === 'book' ? (this.book ??= new Place(participant, this.roundLot)) : this.placeOf(participant);
    if (place.first === null) this.seat(place);
    place.add(claim);
  }

  /** A claim of no shares leaves the wheel, and so does a Participant with no claims. */
  resize(claim: Entry, shares: Shares): void {
    const place = claim.place;
    if (place === null) return;
    if (shares > 0) return place.resize(claim, shares);
    place.remove(claim);
    claim.shares = 0;
    if (place.first === null) this.unseat(place);
  }

  claims(): Entry[] {
    const claims: Entry[] = [];
    for (const place of [this.book, ...(this.others?.values() ?? [])]) {
      for (let claim = place?.first; claim; claim = claim.next) claims.push(claim);
    }
    return claims;
  }

  /** Starts an allocation. `oddLot` is what is left of an incoming order that is itself an odd lot. */
  begin(oddLot: Shares | null): void {
    this.turn = 1;
    this.skipAt = SKIP_EVERY;
    this.takenThisTurn = 0;
    this.chosen = null;
    if (oddLot === null || !this.head || !this.isShared) return;
    let place = this.head;
    do {
      if (place.hasClaimFor(oddLot)) this.chosen = place;
      place = place.next;
    } while (!this.chosen && place !== this.head);
  }

  front(): Entry | null {
    return (this.chosen ?? this.head)?.first ?? null;
  }

  /** The most that the front claim may take now. */
  most(claim: Entry): Shares {
    return this.isShared ? Math.min(claim.shares, this.roundLot - this.takenThisTurn) : claim.shares;
  }

  /** Turns the wheel for shares that the front claim is about to be resized by. */
  took(claim: Entry, shares: Shares): void {
    const place = claim.place;
    if (place === null || !this.isShared) return;
    if (place.rotates && shares === this.roundLot) place.sendToBack(claim);
    this.takenThisTurn += shares;
    if (this.takenThisTurn === this.roundLot) this.passTo(place.next);
  }

  /** A small round lot and a large order make millions of turns, so now and then it is worth calling `skipRounds`. */
  get maySkip(): boolean {
    return this.turn >= this.skipAt && this.takenThisTurn === 0 && this.chosen === null && this.isShared;
  }

  /**
   * Turns the wheel by as many whole rounds as leave something of `shares` and of every claim, unless a claim that would
   * take part is not `isRoutine`. Returns what each claim is to be resized by.
   */
  skipRounds(shares: Shares, isRoutine: (claim: Entry) => boolean): [Entry, Shares][] {
    const { roundLot } = this;
    const queues: Entry[][] = [];
    for (let place = this.head; place; place = place.next === this.head ? null : place.next)
      queues.push(place.inTurn());
    let rounds = Math.floor((shares - 1) / (queues.length * roundLot));
    for (const queue of queues) {
      queue.forEach((claim, position) => {
        const lots = Math.floor((claim.shares - 1) / roundLot);
        rounds = isRoutine(claim) ? Math.min(rounds, lots * queue.length + position) : 0;
      });
    }
    this.turn += rounds * queues.length;
    this.skipAt = queues.reduce((turn, queue) => turn + queue.length, this.turn + SKIP_EVERY);
    return queues.flatMap((queue) => {
      for (const claim of queue.slice(0, rounds % queue.length)) claim.place?.sendToBack(claim);
      const taking = queue.slice(0, rounds);
      return taking.map((claim, position): [Entry, Shares] => [
        claim,
        Math.ceil((rounds - position) / queue.length) * roundLot,
      ]);
    });
  }

  private passTo(place: Place<Entry> | null): void {
    this.head = place;
    if (this.takenThisTurn > 0) this.turn++;
    this.takenThisTurn = 0;
  }

  private placeOf(participant: Member): Place<Entry> {
    const place = this.others?.get(participant) ?? new Place<Entry>(participant, this.roundLot);
    (this.others ??= new Map()).set(participant, place);
    return place;
  }

  private seat(place: Place<Entry>): void {
    place.previous = place.next = place;
    const head = (this.head ??= place);
    place.previous = head.previous;
    place.next = head;
    head.previous.next = place;
    head.previous = place;
  }

  private unseat(place: Place<Entry>): void {
    if (place !== this.book) this.others?.delete(place.participant);
    if (place === this.chosen) this.chosen = null;
    if (place === this.head) this.passTo(place.next === place ? null : place.next);
    place.previous.next = place.next;
    place.next.previous = place.previous;
  }
}
