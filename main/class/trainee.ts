import * as z from 'zod';
import type { Receipt, SeatAction, SeatName, SeatVerdict } from '../../engine/seats/views.ts';
import type { HostState } from '../api.ts';
import type { Debrief } from '../drills/api.ts';
import { InputError } from '../files/input-error.ts';
import { bind, type Calls } from '../host/calls.ts';
import { Connection } from '../host/connection.ts';
import { name } from '../host/schemas.ts';
import { SEAT_CALLS } from '../host/seat-calls.ts';
import { Viewer } from '../host/viewer.ts';
import type { Session } from '../session/session.ts';
import type { TraineeApi } from './api.ts';
import { CLASS_CALLS } from './calls.ts';
import type { Classroom } from './classroom.ts';
import { needsOfficial, request } from './official.ts';
import type { Trainee } from './record.ts';
import { hasDebrief, NO_OPERATOR, screenOf, traineeView } from './views.ts';

/** A trainee at a seat, whose requests may have to wait for the Trading Official. */
class TraineeViewer extends Viewer {
  private readonly classroom: Classroom;
  private readonly trainee: Trainee;

  constructor(classroom: Classroom, trainee: Trainee, session: Session, seat: SeatName) {
    super(session, seat, trainee.name);
    this.classroom = classroom;
    this.trainee = trainee;
  }

  override look(...args: Parameters<Viewer['look']>): void {
    this.classroom.roster.attend(this.trainee);
    super.look(...args);
  }

  override act(action: SeatAction): Receipt {
    return this.waits(action) ? { refusal: null, id: null, waits: true } : super.act(action);
  }

  override propose(action: SeatAction): SeatVerdict {
    return this.waits(action) ? { refusal: null, warnings: [], risks: [], waits: true } : super.propose(action);
  }

  /** What the rules refuse never reaches the Official. */
  private waits(action: SeatAction): boolean {
    const { classroom, session, trainee } = this;
    session.proctor.requireRunning();
    if (classroom.record.round.stage === 'over') throw new InputError('This round is over.');
    const { openOrders } = classroom.limits;
    if (action.do === 'order' && this.seat.glance(action.symbol).orders.length >= openOrders) {
      throw new InputError(`In a class, a seat may have ${openOrders} open orders in a symbol. Cancel one first.`);
    }
    classroom.roster.attend(trainee);
    if (!classroom.record.isOfficial || !needsOfficial(action) || session.check(this.seat, action).refusal)
      return false;
    request(classroom, trainee, action);
    return true;
  }
}

/** One page in a trainee's browser, before and after it has joined. */
export class Page {
  private readonly classroom: Classroom;
  private secret: string;
  private held: Trainee | null;
  private last: Viewer | null = null;

  constructor(classroom: Classroom, secret: string) {
    this.classroom = classroom;
    this.secret = secret;
    this.held = classroom.roster.bySecret(secret);
    if (this.held) classroom.roster.attend(this.held, 1);
  }

  /** Null once the secret has ended. */
  get trainee(): Trainee | null {
    if (this.held && this.held.secret !== this.secret) this.leave();
    return this.held;
  }

  get viewer(): Viewer | null {
    const { classroom, trainee, last } = this;
    const market = trainee && classroom.round.marketOf(trainee);
    const seat = trainee && classroom.round.seatOf(trainee);
    if (!seat || !market?.session || !market.isLive || classroom.record.round.stage === 'lobby') return null;
    if (last?.seat === market.session.seat(seat)) return last;
    return (this.last = new TraineeViewer(classroom, trainee, market.session, seat));
  }

  seated(): Viewer {
    const { viewer } = this;
    if (!viewer) throw new InputError(this.trainee ? 'Your market is not open yet.' : 'Join the class first.');
    return viewer;
  }

  join(given: string): { secret: string } {
    if (this.trainee) throw new InputError('This page has already joined.');
    const trainee = this.classroom.roster.join(given);
    this.held = trainee;
    this.secret = trainee.secret;
    this.classroom.roster.attend(trainee, 1);
    return { secret: trainee.secret };
  }

  async debrief(): Promise<Debrief> {
    const { classroom, trainee } = this;
    const viewer = this.seated();
    if (!trainee || !hasDebrief(classroom, trainee)) {
      throw new InputError('The debrief comes once the drill is over, and in an exam once everyone has finished.');
    }
    return classroom.round.debrief(viewer);
  }

  switchAlgorithm(on: boolean): void {
    this.classroom.round.switchAlgorithm(this.seated(), on);
  }

  state(): HostState {
    const { classroom, trainee } = this;
    const removed = !trainee && classroom.record.removed.includes(this.secret);
    const session = screenOf(classroom, this.viewer, trainee?.id ?? null);
    return { ...NO_OPERATOR, session, class: traineeView(classroom, trainee, removed) };
  }

  leave(): void {
    if (this.held) this.classroom.roster.attend(this.held, -1);
    this.held = this.last = null;
  }
}

const TRAINEE_CALLS: Calls<Page, TraineeApi> = {
  join: { args: z.strictObject({ name }), run: (page, args) => page.join(args.name) },
};

/** A connection that can join, and then holds that one seat. It is handed no other table. */
export function connectTrainee({ host }: Classroom, page: Page, send: (state: HostState) => void): Connection {
  return new Connection(host, {
    holder: page,
    calls: [...bind(SEAT_CALLS, () => page.seated()), ...bind({ ...CLASS_CALLS, ...TRAINEE_CALLS }, () => page)],
    session: () => page.viewer?.session ?? null,
    show: () => send(page.state()),
  });
}
