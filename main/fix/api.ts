import type { Field } from './codec.ts';
import type { FixSeat } from './seats.ts';
import type { Tag } from './tags.ts';

/** What everyone on the Floor is told of the gateway. */
export interface FixPresence extends FixSeat {
  connected: boolean;
}

export interface FixMessage {
  /** Rises with each message, across sessions. */
  n: number;
  /** Milliseconds since 1970. */
  at: number;
  senderCompId: string;
  direction: 'in' | 'out';
  /** With any password masked. */
  fields: readonly Field[];
}

export interface FixFilter {
  /** A SenderCompID. Absent for all. */
  session?: string;
  /** `orders` leaves out the session layer, and `problems` keeps only rejections and Logouts with a cause. */
  kind: 'all' | 'orders' | 'problems';
  /** A part of the message, in either case, such as `11=A7`. */
  text: string;
}

export interface FixTraffic {
  port: number;
  sessions: (FixPresence & { nextIn: number; nextOut: number })[];
  /** Those after the one that was named, newest first. */
  messages: FixMessage[];
  /** The `n` to ask after next time. */
  last: number;
}

/** The instructor's alone, since the messages hold every seat's orders. */
export interface FixApi {
  fixTags(): Record<number, Tag>;
  fixTraffic(args: FixFilter & { after: number; most: number }): FixTraffic;
}
