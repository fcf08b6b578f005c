import type { Socket } from 'node:net';

/** A message, or pages of them that are read from the disk only as the client takes them. */
type Item = string | Iterator<string[]>;

/** Pages take no memory while they wait, but a client may not ask for them without end. */
const WEIGHT_OF_PAGES = 2 ** 16;
const PIECE = 2 ** 16;

/** What is on its way to one client. Nothing reaches the socket until it is released, nor faster than it is read. */
export class Outbox {
  /** The bytes that the socket has not been given. */
  weight = 0;
  /** Since when the client has taken nothing, if something waits for it. */
  blockedSince: number | null = null;
  private readonly socket: Socket;
  private readonly onSent: (text: string) => void;
  private items: Item[] = [];
  private next = 0;
  private released = 0;
  private isPouring = false;
  private endsAfter = false;

  constructor(socket: Socket, onSent: (text: string) => void) {
    this.socket = socket;
    this.onSent = onSent;
  }

  add(item: Item): void {
    this.items.push(item);
    this.weight += typeof item === 'string' ? item.length : WEIGHT_OF_PAGES;
  }

  /** All that was added is on disk. With `isLast`, the stream ends after it. */
  release(isLast: boolean): void {
    this.released = this.items.length;
    this.endsAfter = isLast;
    if (!this.isPouring) this.pour();
  }

  /** One piece at a time, so that a long resend gives other clients their turns. */
  private pour(): void {
    const { socket } = this;
    this.isPouring = false;
    if (!socket.writable) return;
    let piece: string;
    try {
      piece = this.takePiece();
    } catch (error) {
      // The reports to resend could not be read. The client asks again when it is back.
      return void socket.destroy(error as Error);
    }
    if (piece === '') return void (this.endsAfter && socket.end());
    this.isPouring = true;
    this.blockedSince = performance.now();
    socket.write(piece, 'latin1', () => {
      this.blockedSince = null;
      setImmediate(() => this.pour());
    });
  }

  private takePiece(): string {
    let piece = '';
    while (this.next < this.released && piece.length < PIECE) {
      const item = this.items[this.next] ?? '';
      const page = typeof item === 'string' ? { done: true, value: [item] } : item.next();
      for (const text of (page.value as string[] | undefined) ?? []) {
        piece += text;
        this.onSent(text);
      }
      if (!page.done) continue;
      this.weight -= typeof item === 'string' ? item.length : WEIGHT_OF_PAGES;
      this.next++;
    }
    if (this.next * 2 >= this.items.length) {
      this.items = this.items.slice(this.next);
      this.released -= this.next;
      this.next = 0;
    }
    return piece;
  }
}
