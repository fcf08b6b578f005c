import { FixStore } from '../../db/fix.ts';
import type { EngineEvent } from '../../engine/events.ts';
import { HOUR } from '../../engine/time.ts';
import { eastern } from '../files/feeds/eastern.ts';
import { InputError } from '../files/input-error.ts';
import type { Session } from '../session/session.ts';
import { Deals } from './deals.ts';
import { Ledger } from './ledger.ts';
import type { Limits } from './limits.ts';
import { Orders } from './orders.ts';
import { Reports } from './reports.ts';
import type { FixSeat } from './seats.ts';
import { FixSession, type Application } from './session.ts';
import { Writer } from './writer.ts';

/** New York's midnight today, at the offset from UTC that it has in market hours. */
function midnightToday(): number {
  const afternoon = Date.parse(`${eastern(Date.now()).date}T18:00:00Z`);
  return afternoon - Math.floor(eastern(afternoon).at / HOUR) * HOUR;
}

interface Day {
  midnight: number;
  seats: FixSeat[];
}

/** Those who sat here before are still followed, so that their reports wait for them. */
function dayWith(
  { midnight, seats: before }: Day = { midnight: midnightToday(), seats: [] },
  wanted: readonly FixSeat[],
): Day {
  const seats = [...before];
  for (const { senderCompId, seat } of wanted) {
    const known = seats.find((each) => each.senderCompId === senderCompId || each.seat === seat);
    if (!known) seats.push({ senderCompId, seat });
    else if (known.senderCompId !== senderCompId || known.seat !== seat) {
      throw new InputError(`In this session ${known.senderCompId} has the seat ${known.seat}, and that cannot change.`);
    }
  }
  return { midnight, seats };
}

/** The FIX side of one market: a session, a ledger and reports for each SenderCompID, as its file left them. */
export class FixExchange {
  readonly market: Session;
  readonly store: FixStore;
  readonly sessions = new Map<string, FixSession>();
  private readonly reports: Reports[] = [];

  constructor(market: Session, seats: readonly FixSeat[], limits: Limits, onSaved: (hadNews: boolean) => void) {
    const { engine } = market.simulation;
    market.settle();
    this.market = market;
    const store = (this.store = new FixStore(market.log, onSaved));
    const day = dayWith(store.kept('').get('day') as Day | undefined, seats);
    store.keep('', 'day', day);
    for (const { senderCompId: name, seat: seatName } of day.seats) {
      const seat = market.seat(seatName);
      const kept = store.kept(name);
      const application: Application = {
        take: (message) => orders.take(message),
        disconnected: () => orders.disconnected(),
      };
      const session = new FixSession(name, kept.get('session'), store, limits, application);
      const ledger = new Ledger(name, kept, store);
      const writer = new Writer(session, ledger, day.midnight);
      const desk = { engine, wall: seat.wall, ledger, writer, choices: session.kept };
      const reports = new Reports(desk);
      const orders: Orders = new Orders(name, market, seat, desk, reports);
      this.sessions.set(name, session);
      this.reports.push(reports);
    }
    for (const events of store.missed()) this.observe({ events });
    market.observers.add(this.observe);
    for (const session of this.sessions.values()) session.disconnect();
  }

  tick(now: number): void {
    for (const session of this.sessions.values()) session.tick(now);
    if (this.market.proctor.isOver) for (const reports of this.reports) reports.endDay();
  }

  leave(): void {
    this.market.observers.delete(this.observe);
    this.market.log.rider = this.market.beforeClosing = null;
  }

  private readonly observe = ({ events }: { events: readonly EngineEvent[] }): void => {
    if (events.length === 0) return;
    const deals = new Deals(events);
    for (const reports of this.reports) reports.observe(events, deals);
  };
}
