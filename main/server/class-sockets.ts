import type { WebSocket } from 'ws';
import type { Classroom } from '../class/classroom.ts';
import { connectInstructor } from '../class/instructor.ts';
import type { Trainee } from '../class/record.ts';
import { connectTrainee, Page } from '../class/trainee.ts';
import { Allowance, GuardedLine } from './guarded-line.ts';

/** The pages that are connected to a class, by seat. */
export class ClassSockets {
  private readonly classroom: Classroom;
  private readonly seats = new WeakMap<Trainee, { lines: Set<GuardedLine>; allowance: Allowance }>();
  /** Pages that have not joined have one between them, however many they are. It is large, so a class can join at once. */
  private readonly strangers: Allowance;

  constructor(classroom: Classroom) {
    this.classroom = classroom;
    this.strangers = new Allowance({ ...classroom.limits, timeShare: 0.5 });
  }

  attendInstructor(socket: WebSocket): void {
    const { limits } = this.classroom;
    const allowance = new Allowance({ ...limits, timeShare: 1 });
    new GuardedLine(socket, limits, {
      connect: (send) => connectInstructor(this.classroom, send),
      allowance: () => allowance,
    });
  }

  /** `onSeated` is called once the page holds a seat. */
  attendTrainee(socket: WebSocket, secret: string, onSeated: () => void): void {
    const { classroom } = this;
    const { limits } = classroom;
    const page = new Page(classroom, secret);
    let lines: Set<GuardedLine> | null = null;
    const count = (): void => {
      const now = page.trainee && this.seatOf(page.trainee).lines;
      if (!now || now === lines) return;
      lines?.delete(line);
      lines = now.add(line);
      onSeated();
      const [oldest] = lines;
      if (lines.size > limits.pagesPerSeat) oldest?.cutOff('This seat is open in too many other pages.');
    };
    const line: GuardedLine = new GuardedLine(socket, limits, {
      connect: (send) => connectTrainee(classroom, page, send),
      allowance: () => (page.trainee ? this.seatOf(page.trainee).allowance : this.strangers),
      onAnswer: count,
      onClose: () => {
        lines?.delete(line);
        page.leave();
        classroom.host.changed();
      },
    });
    count();
    if (page.trainee) classroom.host.changed();
  }

  private seatOf(trainee: Trainee): { lines: Set<GuardedLine>; allowance: Allowance } {
    const seat = this.seats.get(trainee) ?? { lines: new Set(), allowance: new Allowance(this.classroom.limits) };
    this.seats.set(trainee, seat);
    return seat;
  }
}
