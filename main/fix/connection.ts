import type { Socket } from 'node:net';
import { field, Framer, type Frame, type Message } from './codec.ts';
import { envelope } from './envelope.ts';
import type { Journal } from './journal.ts';
import type { Limits } from './limits.ts';
import { Outbox } from './outbox.ts';
import type { FixSession, Line } from './session.ts';
import { Throttle } from './throttle.ts';
import { isPlain } from './validate.ts';

/** What a connection needs of the gateway. */
export interface Switchboard {
  readonly limits: Limits;
  /** Whether a message could be saved now. */
  readonly isUp: boolean;
  readonly journal: Journal;
  /** Null unless the username and the password are right. */
  admit(logon: Message, now: number): FixSession | null;
  /** Runs a step, and sees that what it did is saved soon. */
  run(step: () => void): void;
}

/** More in one go would keep the other seats waiting. */
const MESSAGES_A_TURN = 250;

/** One socket: its framing, its throttle and its time limits. */
export class Connection implements Line {
  session: FixSession | null = null;
  readonly openedAt = performance.now();
  private readonly socket: Socket;
  private readonly gateway: Switchboard;
  private readonly framer = new Framer();
  private readonly throttle: Throttle;
  private readonly outbox: Outbox;
  /** A null frame is the end of the client's stream. */
  private readonly waiting: { frame: Frame | null; at: number }[] = [];
  private name = '';
  private isAdmitted = false;
  private isLost = false;
  private closingSince: number | null = null;
  private isDue = false;

  constructor(socket: Socket, gateway: Switchboard) {
    this.socket = socket;
    this.gateway = gateway;
    this.throttle = new Throttle(gateway.limits.throttleMessages, gateway.limits.throttleWindow);
    this.outbox = new Outbox(socket, (text) => this.note('out', text));
    socket.setNoDelay().setEncoding('latin1');
    socket.on('data', (chunk: string) => this.read(chunk));
    socket.on('end', () => {
      this.waiting.push({ frame: null, at: performance.now() });
      this.work();
    });
    socket.on('error', () => this.drop());
  }

  get isGone(): boolean {
    return this.socket.destroyed && this.session === null;
  }

  send(text: string | Iterator<string[]>): void {
    this.outbox.add(text);
  }

  close(): void {
    this.session = null;
    this.closingSince ??= performance.now();
    this.waiting.length = 0;
    // What is left unread would make the system reset the connection, and the last answer could be lost.
    this.socket.resume();
  }

  /** Everything that it was given is on disk. */
  release(): void {
    this.outbox.release(this.closingSince !== null);
  }

  drop(): void {
    this.socket.destroy();
    this.gateway.run(() => this.session?.disconnect());
    this.close();
  }

  tick(now: number): void {
    const { logon, stall, linger } = this.gateway.limits;
    if (this.socket.destroyed || now - (this.outbox.blockedSince ?? now) >= stall) this.drop();
    else if (this.closingSince !== null) void (now - this.closingSince >= linger && this.drop());
    else if (this.session || now - this.openedAt < logon) this.work();
    else if (this.gateway.isUp) this.turnAway(`No Logon within ${logon / 1000} s`);
    else this.drop();
  }

  /** A Logout outside any session's numbers, so that a stranger cannot move them. */
  private turnAway(text: string, status = 4): void {
    this.send(envelope('5', this.name || 'UNKNOWN', 1, field(58, text) + field(789, 1) + field(1409, status)));
    this.close();
    this.release();
  }

  private read(chunk: string): void {
    if (this.closingSince !== null || this.isLost) return;
    const at = performance.now();
    this.framer.push(chunk);
    for (let frame = this.framer.next(); frame; frame = this.isLost ? null : this.framer.next()) {
      this.waiting.push({ frame, at });
      this.isLost = frame.kind === 'lost';
    }
    if (this.waiting.length >= this.gateway.limits.waitingIn) this.socket.pause();
    if (!this.isDue) this.work();
  }

  private work(): void {
    const { waiting, gateway, throttle } = this;
    const mayGoOn = (): boolean => waiting.length > 0 && gateway.isUp && this.outbox.weight < gateway.limits.waitingOut;
    if (!mayGoOn()) return;
    gateway.run(() => {
      const now = performance.now();
      for (let turns = 0; turns < MESSAGES_A_TURN && mayGoOn() && throttle.opensAt <= now; turns++) {
        const next = waiting.shift();
        if (next) this.take(next.frame, throttle.pass(next.at), now);
      }
    });
    if (waiting.length < gateway.limits.waitingIn) this.socket.resume();
    if (!mayGoOn() || this.isDue) return;
    this.isDue = true;
    const wait = throttle.opensAt - performance.now();
    const again = (): void => {
      this.isDue = false;
      this.work();
    };
    if (wait > 0) setTimeout(again, wait);
    else setImmediate(again);
  }

  private take(frame: Frame | null, isThrottled: boolean, now: number): void {
    const { session } = this;
    if (!session) return this.greet(frame, now);
    if (!frame) return session.disconnect();
    if (frame.kind === 'lost') return session.logout(frame.why);
    this.note('in', frame.text);
    session.isThrottled = isThrottled;
    if (frame.kind === 'garbled') session.reject(frame.message, { reason: 99, tag: 10, text: frame.why }, now);
    else session.receive(frame.message, now);
    session.isThrottled = false;
  }

  private greet(frame: Frame | null, now: number): void {
    if (!frame) return this.drop();
    if (frame.kind === 'lost') return this.turnAway(frame.why);
    const name = frame.message.get(49) ?? '';
    if (isPlain(name, 16)) this.name = name;
    const isLogon = frame.kind === 'message' && frame.message.type === 'A';
    const session = isLogon ? this.gateway.admit(frame.message, now) : null;
    this.isAdmitted = session?.isConnected === false;
    this.note('in', frame.text);
    if (frame.kind === 'garbled') return this.turnAway(frame.why);
    if (!isLogon) return this.turnAway('The first message must be a Logon (35=A)');
    if (!session) return this.turnAway('Invalid username or password', 5);
    // Any answer would take a number of the client's that the session has not given it.
    if (session.isConnected) return this.drop();
    this.session = session;
    session.logon(this, frame.message, now);
  }

  private note(direction: 'in' | 'out', text: string): void {
    this.gateway.journal.note(this.name, this.isAdmitted, direction, text);
  }
}
