import { existsSync } from 'node:fs';
import { SessionLog } from '../../db/log.ts';
import { readSession } from '../../db/reader.ts';
import type { Simulation } from '../../engine/drill/simulation.ts';
import { soloPlan, soloSeat } from '../../engine/seats/seating.ts';
import type { SeatName } from '../../engine/seats/views.ts';
import { END_OF_DAY, type Time } from '../../engine/time.ts';
import type { Debrief } from '../drills/api.ts';
import { modelRun, outcomeOf } from '../drills/outcome.ts';
import { InputError, type LoadedScenario } from '../files/scenario.ts';
import { Progress } from '../host/jobs.ts';
import type { Library } from '../host/library.ts';
import type { Viewer } from '../host/viewer.ts';
import { describeSession, type Sitting } from '../session/describe.ts';
import { resumeSession } from '../session/resume.ts';
import { Session, termsOf } from '../session/session.ts';
import { ClassClock, type Keeper } from './clock.ts';
import { Floor, planFloor } from './floor.ts';
import { Market } from './market.ts';
import type { ClassRecord, Trainee } from './record.ts';
import { commandsOf } from './surprises.ts';

/** What a round needs of its class. */
export interface Surroundings extends Keeper {
  record: ClassRecord;
  library: Library;
  /** Seats on the Floor that a gateway holds. */
  reserved: SeatName[];
  save(): void;
}

function surprisesIn(path: string): number {
  const sql = "SELECT count(*) FROM commands WHERE source = 'instructor'";
  return readSession(path, (reader) => Number(reader.db.prepare(sql).pluck().get()));
}

/** One playing of a scenario: its markets, and the clock that they share. */
export class Round {
  readonly loaded: LoadedScenario;
  readonly clock: ClassClock;
  floor: Floor | null = null;
  /** The Floor's, or in Posts the model's. */
  private common: Market | null = null;
  private readonly posts = new Map<Trainee, Market>();
  private readonly around: Surroundings;
  private readonly closing = new AbortController();
  private modelled: { of: string; run: Promise<Simulation> } | null = null;

  constructor(loaded: LoadedScenario, around: Surroundings) {
    const { drill, start, end } = loaded.scenario;
    this.loaded = loaded;
    this.around = around;
    this.clock = new ClassClock(Math.max(start, around.record.round.now), drill ? end : END_OF_DAY, around);
  }

  get isOver(): boolean {
    const { markets, now, until } = this.clock;
    const played = this.floor ? [...markets] : [...this.posts.values()];
    if (played.length === 0) return now >= until;
    return [...markets].every(({ isOver, session, fault }) => isOver || (fault && !session && now >= until));
  }

  get fault(): string | null {
    return [...this.clock.markets].find(({ fault }) => fault)?.fault ?? null;
  }

  marketOf(trainee: Trainee): Market | null {
    return (this.floor ? trainee.seat && this.common : this.posts.get(trainee)) ?? null;
  }

  seatOf(trainee: Trainee): SeatName | null {
    if (this.floor) return this.floor.has(trainee.seat ?? 'book:') ? trainee.seat : null;
    return this.posts.has(trainee) ? soloSeat(this.loaded.scenario) : null;
  }

  /** Where a skip stops: the first moment at which any market needs someone. */
  nextStop(): Time | null {
    const stops = this.running().flatMap(({ simulation }) => simulation.nextCutOff() ?? []);
    // A broker's drill has no stop at the bell, but on the Floor a person may have to close.
    const { close } = this.loaded.scenario;
    const bell = this.floor && this.clock.now < close ? close : Infinity;
    return stops.length > 0 ? Math.min(...stops, bell) : null;
  }

  /** The sessions that are at the clock and not over. */
  running(): Session[] {
    return [...this.clock.markets].flatMap(({ session, isLive, isOver }) => (isLive && !isOver && session) || []);
  }

  /** Opens the Floor, or the model's market in Posts, unless it is open. */
  openCommon(): void {
    const { record, library, reserved } = this.around;
    const { round } = record;
    const log = round.number === 1 ? record.log : null;
    if (this.common || (round.format === 'posts' && !log)) return;
    const { scenario } = this.loaded;
    const path = log ?? library.freePath(`${scenario.title} floor`);
    const seats = round.format === 'floor' ? planFloor(scenario, record, reserved) : undefined;
    const broker = scenario.drill?.seat === 'broker' ? ({ broker: 'auto' } as const) : {};
    const session = this.create(
      path,
      seats
        ? { operator: record.instructor, dmm: record.dmm, seats, seat: seats[0]?.name }
        : {
            operator: 'The model',
            dmm: 'auto',
            ...broker,
            seats: soloPlan(scenario).map((seat) => ({ ...seat, model: seat.name === 'dmm' || 'broker' in broker })),
          },
    );
    round.file = path;
    library.remember(path);
    this.common = this.add(session);
    if (!seats) return;
    this.floor = new Floor(session, record, reserved, seats);
    this.floor.deal(false);
  }

  /** Gives a seat, or a market, to each who has none. The record is to be saved before the Floor is told. */
  seatEveryone(isLate: boolean): void {
    const { record } = this.around;
    if (record.round.stage === 'over') return;
    if (this.floor) return this.floor.deal(isLate);
    if (record.round.stage === 'lobby') return;
    for (const trainee of record.trainees) {
      if (this.posts.has(trainee)) continue;
      const market = new Market(record, () => this.createFor(trainee), { isLate });
      this.posts.set(trainee, market);
      this.clock.add(market);
    }
  }

  unseat(trainee: Trainee): void {
    const market = this.posts.get(trainee);
    this.posts.delete(trainee);
    if (market) this.clock.remove(market);
  }

  /** Opens the sessions that the record names, each where it stood. */
  async resume(): Promise<void> {
    const { record, reserved } = this.around;
    const { file, format } = record.round;
    const progress = new Progress(this.closing.signal);
    const opened: [Trainee | null, Session][] = [];
    try {
      if (file && (format === 'floor' || existsSync(file))) {
        const session = await resumeSession(file, progress, (terms, { scenario }) => ({
          ...terms,
          seats: terms.seats ?? soloPlan(scenario),
        }));
        opened.push([null, session]);
      }
      for (const trainee of record.trainees) {
        if (trainee.file && existsSync(trainee.file))
          opened.push([trainee, await resumeSession(trainee.file, progress)]);
      }
    } catch (error) {
      for (const [, session] of opened) session.close();
      throw error;
    }
    for (const [trainee, session] of opened) {
      this.clock.now = Math.max(this.clock.now, session.now);
      const market = this.add(session, surprisesIn(session.log.path));
      if (trainee) this.posts.set(trainee, market);
      else this.common = market;
    }
    const session = this.common?.session;
    if (!file || !session || format !== 'floor') return;
    const [seats, people] = readSession(file, (reader) => [
      termsOf(reader).seats,
      reader.has('people') ? reader.meta('people') : undefined,
    ]);
    this.floor = new Floor(session, record, reserved, seats ?? soloPlan(session.loaded.scenario), people);
  }

  /** The model's run on the same seed, with the same seats and surprises. */
  model(): Promise<Simulation> {
    const thrown = commandsOf(this.around.record.round);
    const seats = this.floor?.plan;
    const of = `${thrown.length} ${seats?.length}`;
    if (this.modelled?.of === of) return this.modelled.run;
    const run = modelRun(this.loaded.scenario, new Progress(this.closing.signal, 3), { seats, thrown });
    this.modelled = { of, run };
    return run;
  }

  /** The built-in one, for the symbols of that seat alone. */
  switchAlgorithm({ session, seat }: Viewer, on: boolean): void {
    session.proctor.requireRunning();
    if (seat.wall.member !== 'dmm') throw new InputError('Only a DMM has an algorithm.');
    if (session.simulation.dmm === 'auto' || (this.floor && session.simulation.dmm !== 'none')) {
      throw new InputError('The host has set what the algorithm does in this class.');
    }
    if (this.floor) this.floor.switchAlgorithm(seat.wall.name, on);
    else session.control({ algorithm: on });
  }

  async debrief({ session, seat }: Viewer): Promise<Debrief> {
    const graded = this.floor ? seat.wall.name : undefined;
    return { ...outcomeOf(session.simulation, graded), model: outcomeOf(await this.model(), graded), next: null };
  }

  close(): void {
    this.closing.abort(new Error('That round has been put away.'));
    this.clock.close();
  }

  private add(session: Session, taken = 0): Market {
    const market = new Market(this.around.record, () => session, { taken });
    market.session = session;
    this.clock.add(market);
    return market;
  }

  private createFor(trainee: Trainee): Session {
    const { record, library } = this.around;
    const path = library.freePath(`${trainee.name} ${this.loaded.scenario.title}`);
    const session = this.create(path, { operator: trainee.name, dmm: record.dmm }, trainee.name);
    trainee.file = path;
    this.around.save();
    return session;
  }

  private create(path: string, sitting: Sitting, trainee?: string): Session {
    const { id, round } = this.around.record;
    const { number, format, mode } = round;
    const meta = describeSession(this.loaded, { ...sitting, mode, class: { id, round: number, format, trainee } });
    const { dmm, seats, parent } = meta;
    return new Session(this.loaded, SessionLog.create(path, meta), { dmm, seats, mode, parent });
  }
}
