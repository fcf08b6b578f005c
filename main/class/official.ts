import type { SeatAction } from '../../engine/seats/views.ts';
import { InputError } from '../files/input-error.ts';
import type { OfficialRequest } from './api.ts';
import type { Classroom } from './classroom.ts';
import type { Trainee } from './record.ts';

export function needsOfficial(action: SeatAction): action is OfficialRequest['action'] {
  return action.do === 'indicate' || action.do === 'publish' || action.do === 'solicit';
}

/** It takes the place of the same trainee's waiting request for the same step, so the queue stays short. */
export function request(classroom: Classroom, trainee: Trainee, action: OfficialRequest['action']): void {
  const { round } = classroom.record;
  const id = (round.requests.at(-1)?.id ?? 0) + 1;
  const isSame = ({ status, trainee: from, action: { do: step, symbol } }: OfficialRequest): boolean =>
    status === 'waiting' && from === trainee.id && step === action.do && symbol === action.symbol;
  const at = classroom.round.clock.now;
  round.requests = round.requests.filter((each) => !isSame(each));
  round.requests.push({ id, trainee: trainee.id, name: trainee.name, at, action, status: 'waiting', answer: null });
  classroom.save();
}

/** Returns why it could not be carried out. The wait was not the trainee's doing, so no refusal is logged. */
function carryOut({ record, round, roster }: Classroom, { trainee: id, action }: OfficialRequest): string | null {
  const trainee = roster.byId(id);
  const market = round.marketOf(trainee);
  const seatName = round.seatOf(trainee);
  if (!market?.session || !seatName || market.isOver) return 'That market is no longer running.';
  const seat = market.session.seat(seatName);
  if (!seat.wall.isDmmIn(action.symbol)) return `${trainee.name} is no longer the DMM in ${action.symbol}.`;
  const { refusal } = market.session.check(seat, action);
  if (refusal) return `${refusal.message} (${refusal.rule})`;
  market.session.act(seat, trainee.name, { ...action, official: record.instructor });
  market.session.settle();
  market.session.requireSaved();
  return null;
}

export function answer(
  classroom: Classroom,
  { id, approve, reason }: { id: number; approve: boolean; reason?: string },
): void {
  const asked = classroom.record.round.requests.find((each) => each.id === id);
  if (asked?.status !== 'waiting') throw new InputError('That request is no longer waiting.');
  const refusal = approve ? carryOut(classroom, asked) : null;
  asked.status = refusal ? 'refused' : approve ? 'approved' : 'denied';
  asked.answer = refusal ?? (reason || null);
  classroom.save();
}
