import type { Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import type { Limits } from '../class/limits.ts';
import { isSameSecret } from './admit.ts';

/** As a person might type it. */
function tidyCode(given: string): string {
  return given.replace(/[\s-]/g, '').toUpperCase();
}

function endOf({ remoteAddress, remotePort }: Socket): string {
  return `${remoteAddress} ${remotePort}`;
}

/** Keeps strangers in bounds, and never by turning an address away: a whole class may be behind one. */
export class Door {
  private readonly limits: Limits;
  private readonly all = new Set<Socket>();
  /** Connections that hold no seat, oldest first, by their far end. TLS wraps a socket in another with the same one. */
  private readonly strangers = new Map<string, { socket: Socket; address: string }>();
  private readonly counts = new Map<string, number>();
  /** By address, the least recent first. */
  private readonly guesses = new Map<string, { wrong: number; at: number }>();

  constructor(limits: Limits) {
    this.limits = limits;
  }

  enter(socket: Socket): void {
    const { remoteAddress: address = '' } = socket;
    const end = endOf(socket);
    this.all.add(socket);
    this.forget(end);
    this.strangers.set(end, { socket, address });
    this.counts.set(address, (this.counts.get(address) ?? 0) + 1);
    socket.on('close', () => {
      this.all.delete(socket);
      if (this.strangers.get(end)?.socket === socket) this.forget(end);
    });
    const isCrowding = (this.counts.get(address) ?? 0) > this.limits.strangersPerAddress;
    if (!isCrowding && this.strangers.size <= this.limits.strangers) return;
    for (const [oldest, stranger] of this.strangers) {
      if (isCrowding && stranger.address !== address) continue;
      this.forget(oldest);
      return void stranger.socket.destroy();
    }
  }

  /** It has shown a secret, and is no stranger. */
  welcome(socket: Socket): void {
    this.forget(endOf(socket));
  }

  /** Where an address has been guessing, the right code waits as long as a wrong one, so the wait tells nothing. */
  async isRightCode({ remoteAddress: address = '' }: Socket, given: string, code: string): Promise<boolean> {
    const { freeGuesses, guessWaitMs, guessesForgottenMs } = this.limits;
    const now = performance.now();
    for (const [from, { at }] of this.guesses) {
      if (now - at < guessesForgottenMs) break;
      this.guesses.delete(from);
    }
    const { wrong = 0 } = this.guesses.get(address) ?? {};
    const isRight = isSameSecret(tidyCode(given), code);
    if (!isRight) {
      this.guesses.delete(address);
      this.guesses.set(address, { wrong: wrong + 1, at: now });
    }
    if (wrong >= freeGuesses) await setTimeout(guessWaitMs, undefined, { ref: false });
    return isRight;
  }

  close(): void {
    for (const socket of this.all) socket.destroy();
  }

  private forget(end: string): void {
    const { address } = this.strangers.get(end) ?? {};
    if (address === undefined) return;
    this.strangers.delete(end);
    const left = (this.counts.get(address) ?? 1) - 1;
    if (left > 0) this.counts.set(address, left);
    else this.counts.delete(address);
  }
}
