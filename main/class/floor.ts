import type { Meta } from '../../db/meta.ts';
import type { Scenario } from '../../engine/scenario.ts';
import type { SeatName, SeatPlan } from '../../engine/seats/views.ts';
import { InputError } from '../files/input-error.ts';
import type { Session } from '../session/session.ts';
import type { GridRow, Role } from './api.ts';
import type { ClassRecord, Trainee } from './record.ts';

/** Brokers' seats that the model works until a latecomer takes one. After them, a latecomer is given a new one. */
const SPARE_BOOTHS = 3;
/** DMMs' seats on a Floor that opens before anyone has come. */
const POSTS_FOR_LATECOMERS = 4;

export function roleOf(seat: SeatName): GridRow['role'] {
  return seat.startsWith('dmm') ? 'dmm' : seat.startsWith('book') ? 'book' : 'broker';
}

function assignedSymbols({ symbols }: Scenario): string[] {
  return symbols.filter(({ assigned, listing }) => assigned !== false && listing !== 'utp').map(({ symbol }) => symbol);
}

/** A Floor has no more DMMs than symbols, and none where the model or a gateway has the post. */
export function mostDmms(scenario: Scenario, { dmm }: ClassRecord, reserved: SeatName[]): number {
  return dmm === 'auto' || reserved.includes('dmm') ? 0 : assignedSymbols(scenario).length;
}

/** People take turns at being a DMM and a broker, while there are symbols to deal. */
export function nextRole(before: Trainee[], most: number): Role {
  const dmms = before.filter(({ role }) => role === 'dmm').length;
  return dmms < most && dmms <= before.length - dmms ? 'dmm' : 'broker';
}

function boothName(number: number): SeatName {
  return `broker:booth-${number}`;
}

/** The seats of a Floor that is about to open. */
export function planFloor(scenario: Scenario, record: ClassRecord, reserved: SeatName[]): SeatPlan[] {
  const { trainees, posts } = record;
  const symbols = assignedSymbols(scenario);
  const dmms = trainees.filter(({ role }) => role === 'dmm').length;
  const usual = trainees.length + reserved.length === 0 ? POSTS_FOR_LATECOMERS : 1;
  const count = Math.min(mostDmms(scenario, record, reserved), Math.max(dmms, posts ?? usual));
  const dealt = Array.from({ length: count }, (_, post): SeatPlan => {
    return { name: `dmm:post-${post + 1}`, symbols: symbols.filter((_, index) => index % count === post) };
  });
  const spare = scenario.drill && reserved.length === 0 ? SPARE_BOOTHS : 0;
  const booths = Array.from({ length: trainees.length - dmms + spare }, (_, index) => boothName(index + 1));
  const others = [...new Set([...booths, ...reserved])].filter((name) => name !== 'dmm');
  return [...(count > 1 ? dealt : [{ name: 'dmm' } as const]), ...others.map((name) => ({ name }))];
}

/** Who sits where in one market. The class's record says so, and the session is told. */
export class Floor {
  readonly session: Session;
  readonly plan: SeatPlan[];
  private readonly record: ClassRecord;
  private readonly reserved: SeatName[];
  /** What the session was last told. */
  private noted: string;

  constructor(session: Session, record: ClassRecord, reserved: SeatName[], plan: SeatPlan[], people?: Meta['people']) {
    this.session = session;
    this.record = record;
    this.reserved = reserved;
    this.plan = plan;
    this.noted = JSON.stringify({ seats: plan, people });
    if (reserved.includes('dmm') && !this.has('dmm')) {
      throw new InputError('This Floor has several DMMs, so it has no seat "dmm" to give to a gateway.');
    }
  }

  has(seat: SeatName): boolean {
    return this.plan.some(({ name }) => name === seat);
  }

  holderOf(seat: SeatName): Trainee | 'gateway' | 'instructor' | 'model' {
    if (this.reserved.includes(seat) || roleOf(seat) === 'book') return 'gateway';
    if (this.record.round.taken === seat) return 'instructor';
    return this.record.trainees.find((trainee) => trainee.seat === seat) ?? 'model';
  }

  /** One that the model holds. A broker can always have a new one. */
  freeSeat(role: Role): SeatName | null {
    if (role === 'dmm' && this.record.dmm === 'auto') return null;
    const free = this.plan.find(({ name }) => roleOf(name) === role && this.holderOf(name) === 'model');
    if (free || role === 'dmm') return free?.name ?? null;
    for (let number = 1; ; number++) {
      const name = boothName(number);
      if (!this.has(name) && this.holderOf(name) === 'model') return name;
    }
  }

  /** Gives a seat to each who has none. A latecomer becomes a DMM if a post is free. */
  deal(isLate: boolean): void {
    for (const trainee of this.record.trainees) {
      if (trainee.seat) continue;
      const post = isLate || trainee.role === 'dmm' ? this.freeSeat('dmm') : null;
      trainee.seat = post ?? this.freeSeat('broker');
      trainee.role = post ? 'dmm' : 'broker';
    }
  }

  /** Whoever holds that seat is given the one that is left. */
  move(trainee: Trainee, to: Role | SeatName): void {
    const isRole = to === 'broker' || (to === 'dmm' && !this.has('dmm'));
    if (isRole && trainee.role === to) return;
    const seat = isRole ? this.freeSeat(to as Role) : (to as SeatName);
    if (!seat) throw new InputError('Every post has its DMM. Choose the seat to swap with.');
    if (!isRole && !this.has(seat)) throw new InputError(`This Floor has no seat ${seat}.`);
    const holder = this.holderOf(seat);
    if (holder === 'gateway' || holder === 'instructor') throw new InputError(`The ${holder} holds ${seat}.`);
    if (holder !== 'model') Object.assign(holder, { seat: trainee.seat, role: trainee.role });
    Object.assign(trainee, { seat, role: roleOf(seat) });
  }

  switchAlgorithm(seat: SeatName, on: boolean): void {
    for (const each of this.plan) if (each.name === seat) each.algorithm = on;
    this.session.simulation.withAlgorithm[on ? 'add' : 'delete'](seat);
    this.tellSession();
  }

  /** Opens the seats that the record names, and gives the model those that nobody holds. */
  tellSession(): void {
    const { session, plan, record } = this;
    if (session.proctor.isOver) return;
    const people: Meta['people'] = {};
    for (const { seat, name } of record.trainees) if (seat) people[seat] = name;
    for (const name of [...this.reserved, ...(Object.keys(people) as SeatName[])]) {
      if (this.has(name)) continue;
      const added = { name, from: session.now + 1 };
      session.addSeat(added);
      plan.push(added);
    }
    for (const seat of plan) {
      seat.model = this.holderOf(seat.name) === 'model';
      session.simulation.modelled[seat.model ? 'add' : 'delete'](seat.name);
    }
    const now = { seats: plan, people };
    if (JSON.stringify(now) !== this.noted) session.note(now);
    this.noted = JSON.stringify(now);
  }
}
