import type { WebSocket } from 'ws';
import type { HostState } from '../api.ts';
import { CUT_OFF } from '../class/api.ts';
import type { Limits } from '../class/limits.ts';
import type { Connection } from '../host/connection.ts';
import type { SocketMessage } from '../wire.ts';
import { abridged } from './abridge.ts';
import { callId, rateLimit } from './calls.ts';

/** Time for a page to read why it was cut off. */
const PARTING_MS = 1000;
/** What follows a call's own work, a commit and a view, is mixed with other seats' work. It is counted up to this. */
const MOST_FOR_WAITING_MS = 10;

/** A share of the host's time. It belongs to a seat, so that more connections bring no more of it. */
export class Allowance {
  private readonly limits: Limits;
  /** When what it has spent will have been earned back. */
  private clearAt = 0;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** How long its next call must wait. */
  get waitMs(): number {
    return this.clearAt - performance.now() - this.limits.timeBurstMs / this.limits.timeShare;
  }

  spend(ms: number): void {
    this.clearAt = Math.max(this.clearAt, performance.now()) + ms / this.limits.timeShare;
  }
}

export interface Caller {
  connect(send: (state: HostState) => void): Connection;
  allowance(): Allowance;
  onAnswer?(): void;
  onClose?(): void;
}

/** Serves a page that is not trusted. Its calls take turns with everyone else's, and past any limit it is cut off. */
export class GuardedLine {
  private readonly socket: WebSocket;
  private readonly limits: Limits;
  private readonly caller: Caller;
  private readonly connection: Connection;
  private readonly pings: NodeJS.Timeout;
  private readonly queue: [id: number, call: unknown][] = [];
  private isResting = false;
  private isClosed = false;
  private shown: HostState | null = null;
  /** The latest state, while the page has yet to read earlier ones. */
  private heldBack: HostState | null = null;

  constructor(socket: WebSocket, limits: Limits, caller: Caller) {
    this.socket = socket;
    this.limits = limits;
    this.caller = caller;
    const allowed = rateLimit(limits.callsASecond);
    const tooFast = (): void => this.cutOff(`A page may make ${limits.callsASecond} calls a second at most.`);
    let hasAnswered = true;
    this.pings = setInterval(() => {
      if (!hasAnswered) return this.part();
      hasAnswered = false;
      socket.ping();
    }, limits.silenceMs).unref();
    socket.on('pong', () => (allowed() ? (hasAnswered = true) : tooFast()));
    socket.on('ping', () => allowed() || tooFast());
    socket.on('close', () => this.close());
    // After an oversized or malformed frame, ws has sent the reason.
    socket.on('error', () => this.part());
    socket.on('message', (data, isBinary) => {
      if (this.isClosed) return;
      const call = isBinary ? null : callId(String(data));
      if (!call) return this.cutOff('This page sent something that is not a call.');
      if (!allowed()) return tooFast();
      if (this.queue.push(call) > limits.queuedCalls)
        return this.cutOff('This page sent more than its share of calls.');
      if (!this.isResting) this.answerNext();
    });
    const began = performance.now();
    this.connection = caller.connect((state) => this.show(state));
    caller.allowance().spend(performance.now() - began);
  }

  cutOff(reason: string): void {
    if (!this.isClosed) this.socket.close(CUT_OFF, reason);
    this.part();
  }

  /** Nothing more is read from it. With no reason given, a page that had only slept connects again. */
  private part(): void {
    if (this.isClosed) return;
    this.close();
    this.socket.pause();
    setTimeout(() => this.socket.terminate(), PARTING_MS).unref();
  }

  private close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    clearInterval(this.pings);
    this.connection.close();
    this.caller.onClose?.();
  }

  private answerNext(): void {
    this.isResting = false;
    const [next] = this.queue;
    if (!next || this.isClosed) return;
    const allowance = this.caller.allowance();
    const { waitMs } = allowance;
    this.isResting = true;
    if (waitMs > 0) return void setTimeout(() => this.answerNext(), waitMs).unref();
    this.queue.shift();
    const began = performance.now();
    const answering = this.connection.answer(next[1]);
    const ran = performance.now();
    allowance.spend(ran - began);
    void answering.then((answer) => {
      allowance.spend(Math.min(performance.now() - ran, MOST_FOR_WAITING_MS));
      this.send({ id: next[0], ...answer });
      if (!this.isClosed) this.caller.onAnswer?.();
    });
    setImmediate(() => this.answerNext());
  }

  private show(state: HostState): void {
    this.heldBack = this.socket.bufferedAmount > this.limits.laggingBytes ? state : null;
    if (this.heldBack) return;
    this.send(abridged(state, this.shown));
    this.shown = state;
  }

  private send(message: SocketMessage): void {
    if (this.isClosed) return;
    if (this.socket.bufferedAmount > this.limits.unsentBytes) return this.part();
    this.socket.send(JSON.stringify(message), () => this.heldBack && this.show(this.heldBack));
  }
}
