import type { Seat } from '../../engine/seats/seat.ts';
import type { SeatName } from '../../engine/seats/views.ts';
import type { Session } from '../session/session.ts';
import type { GridRow, Role } from './api.ts';
import type { Classroom } from './classroom.ts';
import { roleOf } from './floor.ts';
import type { Trainee } from './record.ts';

const VERBS = { open: 'Open', reopen: 'Reopen', close: 'Close' };

type Standing = Pick<GridRow, 'symbols' | 'positions' | 'due' | 'refusals' | 'findings' | 'finished' | 'score'>;

const UNSEATED: Standing = {
  symbols: [],
  positions: [],
  due: [],
  refusals: 0,
  findings: 0,
  finished: false,
  score: null,
};

/** Those in which it is the DMM. */
export function symbolsAt(session: Session, { wall }: Seat): string[] {
  return [...session.simulation.engine.exchange.securities.values()]
    .filter((security) => wall.isAtPost(security))
    .map(({ symbol }) => symbol);
}

function standingAt(session: Session, name: SeatName): Standing {
  const seat = session.seat(name);
  const { engine } = session.simulation;
  const panel = seat.panel();
  const symbols = symbolsAt(session, seat);
  const tickets = seat.tickets().filter(({ qty, filled, working }) => filled + working < qty).length;
  const finished = session.proctor.isOver || engine.finished;
  const due = [
    ...panel.flatMap(({ symbol, due }) => (due ? `${VERBS[due]} ${symbol}` : [])),
    ...symbols.flatMap((symbol) => (engine.security(symbol).conduct.reentries.length ? `Re-enter ${symbol}` : [])),
    ...(tickets > 0 ? [`${tickets} ${tickets > 1 ? 'tickets' : 'ticket'}`] : []),
  ];
  return {
    symbols,
    positions: panel.flatMap(({ symbol, position }) => (position ? { symbol, shares: position } : [])),
    due: finished ? [] : due,
    refusals: seat.tally.refused,
    findings: seat.tally.finding,
    finished,
    score: session.proctor.score(name),
  };
}

/** In Posts everyone plays the seat that the drill was written for. */
export function roleIn({ record, round }: Classroom, trainee: Trainee): Role {
  return record.round.format === 'floor' ? trainee.role : (round.loaded.scenario.drill?.seat ?? 'dmm');
}

export function gridOf(classroom: Classroom): GridRow[] {
  const { record, round, roster } = classroom;
  const rows = record.trainees.map((trainee): GridRow => {
    const market = round.marketOf(trainee);
    const seat = round.seatOf(trainee);
    return {
      id: trainee.id,
      name: trainee.name,
      role: roleIn(classroom, trainee),
      seat,
      presence: roster.presenceOf(trainee),
      catchingUp: market !== null && !market.isLive,
      ...(market?.isLive && market.session && seat ? standingAt(market.session, seat) : UNSEATED),
    };
  });
  const { floor } = round;
  if (!floor) return rows;
  for (const { name: seat } of floor.plan) {
    const holder = floor.holderOf(seat);
    if (typeof holder !== 'string') continue;
    const name = { model: 'The model', instructor: record.instructor, gateway: seat.replace(/^\w+:/, '') }[holder];
    const standing = standingAt(floor.session, seat);
    rows.push({ id: null, name, role: roleOf(seat), seat, presence: holder, catchingUp: false, ...standing });
  }
  return rows;
}
