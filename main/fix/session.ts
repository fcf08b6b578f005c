import type { FixStore } from '../../db/fix.ts';
import { field, type Message } from './codec.ts';
import { envelope, resent } from './envelope.ts';
import type { Limits } from './limits.ts';
import { choicesAfter, choicesText, NO_CHOICES, whyNotLogon, type Choices } from './logon.ts';
import { EXCHANGE } from './tags.ts';
import { flawOf, type Flaw } from './validate.ts';

/** The client's end. Nothing that it is given goes out before the next commit. */
export interface Line {
  send(text: string | Iterator<string[]>): void;
  close(): void;
}

export interface Application {
  /** Returns grounds for a session-level Reject, if there are any. */
  take(message: Message): Flaw | null;
  /** Returns false if the market cannot take its cancels yet. */
  disconnected(): boolean;
}

/** What outlasts a restart. */
interface Kept extends Choices {
  nextIn: number;
  nextOut: number;
  isLoggedOn: boolean;
}

/** A client that sent far ahead would resend it all once for each request. */
const REQUESTS_A_SECOND = 3;
/** A heartbeat that is sent on time still takes a moment to arrive. */
const GRACE = 1.2;

/** The session layer of one SenderCompID, by Pillar's rules. Times are those of `performance.now`. */
export class FixSession {
  readonly name: string;
  readonly kept: Kept;
  /** The message in hand waited for the throttle. */
  isThrottled = false;
  private readonly store: FixStore;
  private readonly limits: Limits;
  private readonly application: Application;
  private line: Line | null = null;
  private interval = 0;
  private heardAt = 0;
  private sentAt = 0;
  private isTested = false;
  private asked = { from: 0, at: 0, times: 0 };
  private strikes = { logons: 0, rejects: 0 };
  private lockedUntil = 0;

  constructor(name: string, kept: unknown, store: FixStore, limits: Limits, application: Application) {
    this.name = name;
    this.kept = (kept as Kept | undefined) ?? { nextIn: 1, nextOut: 1, isLoggedOn: false, ...NO_CHOICES };
    this.store = store;
    this.limits = limits;
    this.application = application;
  }

  get isConnected(): boolean {
    return this.line !== null;
  }

  /** Counts an attempt to log on, with any password. */
  noteAttempt(now: number): void {
    if (now >= this.lockedUntil && ++this.strikes.logons >= this.limits.strikes) this.lockOut(now);
  }

  /** For a Logon with the right password, while nobody is connected. */
  logon(line: Line, message: Message, now: number): void {
    const { kept } = this;
    const number = Number(message.get(34));
    this.disconnect();
    this.line = line;
    this.heardAt = now;
    this.isTested = false;
    this.asked.from = 0;
    const wait = Math.ceil((this.lockedUntil - now) / 1000);
    const why = wait > 0 ? `Too many logon attempts or rejects. Try again in ${wait} s` : whyNotLogon(message);
    if (why) return this.logout(why);
    if (number < kept.nextIn) return this.refuseLow(message, now);
    const isInTurn = number === kept.nextIn;
    if (isInTurn) kept.nextIn++;
    Object.assign(kept, choicesAfter(message, kept), { isLoggedOn: true });
    this.interval = Number(message.get(108)) * 1000;
    const terms = field(98, 0) + field(108, this.interval / 1000) + field(95, 3) + field(96, choicesText(kept));
    this.say('A', terms + field(553, this.name) + field(789, kept.nextIn) + field(1409, 0));
    if (!isInTurn) this.askToResend(now);
  }

  receive(message: Message, now: number): void {
    const { kept } = this;
    const { type } = message;
    this.heardAt = now;
    this.isTested = false;
    const stranger = message.get(49) !== this.name ? 49 : message.get(56) !== EXCHANGE ? 56 : null;
    if (!/^\d{1,15}$/.test(message.get(34) ?? '')) return this.logout('MsgSeqNum (34) is missing or not a number');
    const number = Number(message.get(34));
    const isReset = type === '4' && message.get(123) !== 'Y';
    if (!isReset && number < kept.nextIn) return message.get(43) === 'Y' ? undefined : this.refuseLow(message, now);
    if (!isReset && number > kept.nextIn) {
      if (type === '2' && !stranger && !flawOf(message)) this.resend(message);
      return this.askToResend(now);
    }
    if (!isReset) kept.nextIn++;
    this.changed();
    const flaw = stranger
      ? { reason: 9, tag: stranger, text: `This session has 49=${this.name} and 56=${EXCHANGE}` }
      : (flawOf(message) ?? this.carryOut(message));
    if (flaw) this.reject(message, flaw, now);
  }

  /** A Reject. It uses up no number of the client's: whoever calls it has, if the message could be trusted. */
  reject(message: Message, { reason, tag, text }: Flaw, now: number): void {
    const number = /^\d{1,15}$/.exec(message.get(34) ?? '')?.[0] ?? 0;
    const type = /^\w{1,2}$/.exec(message.type)?.[0];
    const refersTo = field(45, number) + field(371, tag) + field(372, type);
    this.answer('3', refersTo + field(373, reason) + field(58, text) + field(789, this.kept.nextIn));
    if (++this.strikes.rejects < this.limits.strikes) return;
    this.lockOut(now);
    this.logout(`${this.limits.strikes} messages were rejected. Try again in ${this.limits.lockout / 1000} s`);
  }

  /** An application message, which is kept for resending whether or not anybody is connected. */
  report(type: string, body: string, sendingTime: string): void {
    const text = envelope(type, this.name, this.kept.nextOut, body, sendingTime);
    this.store.addReport(this.name, this.kept.nextOut, text);
    this.send(text);
  }

  tick(now: number): void {
    if (!this.line) return this.disconnect();
    const silence = now - this.heardAt;
    if (this.isTested && silence >= this.interval * (GRACE + 1)) return this.logout('No answer to a Test Request');
    if (!this.isTested && silence >= this.interval * GRACE) {
      this.isTested = true;
      this.heardAt = now - this.interval * GRACE;
      this.say('1', field(112, this.kept.nextOut));
    } else if (now - this.sentAt >= this.interval) this.say('0', '');
  }

  /** With no text, it answers the client's own Logout. */
  logout(text?: string): void {
    if (!this.line) return;
    this.answer('5', field(58, text) + field(789, this.kept.nextIn) + field(1409, text ? 4 : 0));
    this.disconnect();
  }

  /** Also for a connection that ended with the last run of the program, or while the file could not be saved. */
  disconnect(): void {
    this.line?.close();
    this.line = null;
    this.isThrottled = false;
    if (!this.kept.isLoggedOn || !this.application.disconnected()) return;
    this.kept.isLoggedOn = false;
    this.changed();
  }

  private carryOut(message: Message): Flaw | null {
    switch (message.type) {
      case '0':
      case '3':
        return null;
      case '1':
        this.answer('0', field(112, message.get(112)));
        return null;
      case '2':
        return this.resend(message);
      case '4': {
        const next = Number(message.get(36));
        if (next < this.kept.nextIn) return { reason: 5, tag: 36, text: 'NewSeqNo (36) may only move upward' };
        this.kept.nextIn = next;
        return null;
      }
      case '5':
        this.logout();
        return null;
      case 'A':
        return { reason: 99, text: 'This session is already logged on' };
      default:
        return this.application.take(message);
    }
  }

  private resend(request: Message): Flaw | null {
    const [first, asked, sent] = [Number(request.get(7)), Number(request.get(16)), this.kept.nextOut - 1];
    if (first < 1 || first > sent) return { reason: 5, tag: 7, text: `BeginSeqNo (7) must be from 1 to ${sent}` };
    if (asked !== 0 && asked < first) return { reason: 5, tag: 16, text: 'EndSeqNo (16) is before BeginSeqNo (7)' };
    this.changed();
    this.line?.send(resent(this.store, this.name, first, Math.min(asked || sent, sent)));
    return null;
  }

  private askToResend(now: number): void {
    const { nextIn: from } = this.kept;
    if (this.asked.from !== from || now - this.asked.at >= 1000) this.asked = { from, at: now, times: 0 };
    if (++this.asked.times <= REQUESTS_A_SECOND) this.say('2', field(7, from) + field(16, 0));
  }

  private refuseLow(message: Message, now: number): void {
    const text = `MsgSeqNum (34) is too low: ${this.kept.nextIn} was expected`;
    this.reject(message, { reason: 5, tag: 34, text }, now);
    this.disconnect();
  }

  private lockOut(now: number): void {
    this.lockedUntil = now + this.limits.lockout;
    this.strikes = { logons: 0, rejects: 0 };
  }

  private answer(type: string, body: string): void {
    this.say(type, this.isThrottled ? body + field(20005, 1) : body);
  }

  private say(type: string, body: string): void {
    this.send(envelope(type, this.name, this.kept.nextOut, body));
  }

  private send(text: string): void {
    this.kept.nextOut++;
    this.sentAt = performance.now();
    this.changed();
    this.line?.send(text);
  }

  private changed(): void {
    this.store.keep(this.name, 'session', this.kept);
  }
}
