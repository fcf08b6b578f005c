import { createHash, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { SessionError } from '../../db/errors.ts';
import { InputError } from '../files/input-error.ts';
import type { Session } from '../session/session.ts';
import type { FixTraffic } from './api.ts';
import type { Message } from './codec.ts';
import { Connection, type Switchboard } from './connection.ts';
import { FixExchange } from './exchange.ts';
import { Journal } from './journal.ts';
import { LIMITS, type Limits } from './limits.ts';
import type { FixSeat } from './seats.ts';
import type { FixSession } from './session.ts';
import { PASSWORD } from './tags.ts';

export interface Account extends FixSeat {
  password: string;
}

const TICK_MS = 10;

function isSame(a: string, b: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(a), digest(b));
}

/** Listens for FIX clients, and seats them in whichever market it is attached to. */
export class Gateway implements Switchboard {
  readonly limits: Limits;
  /** Called when something has been saved, which a screen may want to show. */
  onChange = (): void => undefined;
  private readonly accounts: readonly Account[];
  readonly journal: Journal;
  private readonly server = createServer({ allowHalfOpen: true }, (socket) => this.accept(socket));
  private readonly lines = new Set<Connection>();
  private readonly timer = setInterval(() => this.tick(), TICK_MS).unref();
  private exchange: FixExchange | null = null;
  private isSaveDue = false;
  private upAt = performance.now();

  constructor(accounts: readonly Account[], limits: Partial<Limits> = {}) {
    this.accounts = accounts;
    this.limits = { ...LIMITS, ...limits };
    this.journal = new Journal(accounts.map(({ password }) => password));
  }

  get isUp(): boolean {
    return this.exchange?.market.fault === null;
  }

  /** Returns the port, which for 0 is any that is free. */
  async listen(port: number, isLan = false): Promise<number> {
    try {
      await once(this.server.listen(port, isLan ? '0.0.0.0' : '127.0.0.1'), 'listening');
    } catch (error) {
      const why = (error as { code?: string }).code === 'EADDRINUSE' ? 'is in use' : 'cannot be opened';
      throw new InputError(`The FIX port ${port} ${why}. Choose another, or 0 for any that is free.`);
    }
    // Such as running out of file handles while accepting: those who are connected go on.
    this.server.on('error', () => undefined);
    return (this.server.address() as AddressInfo).port;
  }

  /** The market must have every account's seat. Whoever was in another market is logged out. */
  attach(market: Session): void {
    this.detach();
    this.exchange = new FixExchange(market, this.accounts, this.limits, (hadNews) => this.release(hadNews));
    market.beforeClosing = () => this.detach();
    market.settle();
  }

  private detach(): void {
    const { exchange } = this;
    if (!exchange) return;
    for (const session of exchange.sessions.values()) this.run(() => session.logout('The session has ended'));
    exchange.market.settle();
    // Their last messages were not saved, so they must never go out.
    if (exchange.store.isWaiting) for (const line of this.lines) line.drop();
    exchange.leave();
    this.exchange = null;
  }

  close(): void {
    this.detach();
    clearInterval(this.timer);
    this.server.close();
    for (const line of this.lines) line.drop();
  }

  connections(): FixTraffic['sessions'] {
    return this.accounts.map(({ senderCompId, seat }) => {
      const session = this.exchange?.sessions.get(senderCompId);
      const connected = [...this.lines].some((line) => line.session === session);
      const { nextIn = 1, nextOut = 1 } = session?.kept ?? {};
      return { senderCompId, seat, connected, nextIn, nextOut };
    });
  }

  admit(logon: Message, now: number): FixSession | null {
    const name = logon.get(49);
    const account = this.accounts.find(({ senderCompId }) => senderCompId === name);
    const session = account && this.exchange?.sessions.get(account.senderCompId);
    session?.noteAttempt(now);
    const isRight = isSame(logon.get(PASSWORD) ?? '', account?.password ?? '') && logon.get(553) === name;
    return session && isRight ? session : null;
  }

  /** What all connections do in one turn of the event loop shares one commit. */
  run(step: () => void): void {
    try {
      step();
    } catch (error) {
      // The session has stopped, and tells its operator why.
      if (!(error instanceof SessionError)) throw error;
    }
    if (this.isSaveDue || !this.isUp || !this.exchange?.store.isWaiting) return;
    this.isSaveDue = true;
    setImmediate(() => {
      this.isSaveDue = false;
      this.exchange?.market.settle();
    });
  }

  private release(hadNews: boolean): void {
    for (const line of this.lines) line.release();
    if (hadNews) this.onChange();
  }

  private accept(socket: Socket): void {
    const strangers = [...this.lines].filter((line) => !line.session);
    for (const line of strangers.slice(0, Math.max(0, strangers.length + 1 - this.limits.strangers))) {
      line.drop();
      this.lines.delete(line);
    }
    this.lines.add(new Connection(socket, this));
  }

  private tick(): void {
    const now = performance.now();
    if (this.isUp) this.upAt = now;
    for (const line of this.lines) {
      if (line.session && now - this.upAt >= this.limits.stall) line.drop();
      line.tick(now);
      if (line.isGone) this.lines.delete(line);
    }
    if (this.isUp) this.run(() => this.exchange?.tick(now));
  }
}
