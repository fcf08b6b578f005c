import type { SeatName } from '../../engine/seats/views.ts';
import { InputError } from '../files/input-error.ts';
import { EXCHANGE } from './tags.ts';

export interface FixSeat {
  senderCompId: string;
  seat: SeatName;
}

const DEFAULT = 'FIRM1=book';

/** Reads each `NAME=SEAT`. Every firm on the Book has a seat of its own. */
export function fixSeats(options: readonly string[]): FixSeat[] {
  const seats: FixSeat[] = [];
  for (const option of options.length > 0 ? options : [DEFAULT]) {
    const refuse = (why: string): never => {
      throw new InputError(`--fix-seat ${option}: ${why}.`);
    };
    const [, name = '', kind = ''] = /^([^=]*)=(.*)$/.exec(option) ?? refuse(`write it as NAME=SEAT, like ${DEFAULT}`);
    if (!/^[\w.-]{1,16}$/.test(name)) refuse('a SenderCompID has 1 to 16 letters, digits, dots, dashes or underscores');
    if (name === EXCHANGE) refuse(`${EXCHANGE} is the exchange's own id`);
    if (!/^(book|dmm|broker:[\w.-]{1,40})$/.test(kind)) refuse('the seat is book, dmm or broker:NAME');
    const seat = (kind === 'book' ? `book:${name}` : kind) as SeatName;
    if (seats.some(({ senderCompId }) => senderCompId === name)) refuse(`${name} is given twice`);
    if (seats.some((each) => each.seat === seat)) refuse('two SenderCompIDs cannot share a seat');
    seats.push({ senderCompId: name, seat });
  }
  return seats;
}

/** The seat as `--fix-seat` names it. */
export function seatOption(seat: SeatName): string {
  return seat.startsWith('book:') ? 'book' : seat;
}
