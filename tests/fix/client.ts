import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { Framer, timestamp } from '../../main/fix/codec.ts';
import { encode } from '../../main/fix/testing/encode.ts';

/** A message as an object. A tag that is set to undefined is left out. */
export type Tags = Record<number, string | number | undefined>;
export type Heard = Record<number, string>;

export const ORDER: Tags = {
  115: 'AAAA',
  55: 'XYZ',
  54: 1,
  38: 100,
  40: 2,
  44: '9.90',
  59: 0,
  386: 1,
  336: 2,
  528: 'A',
};
export const FLOOR: Tags = { 116: 'DESK', 9448: 123, 9451: 'PARENT' };

/** A bare FIX client. It keeps its numbers from one connection to the next, and answers nothing by itself. */
export class Client {
  readonly name: string;
  readonly password: string;
  /** The number of its next message. */
  next = 1;
  socket!: Socket;
  closed!: Promise<unknown>;
  /** Takes each message in place of the inbox. */
  onMessage: ((message: Heard) => void) | null = null;
  private inbox: Heard[] = [];
  private wake = () => {};
  private barriers = 0;

  constructor(name: string, password: string) {
    this.name = name;
    this.password = password;
  }

  async connect(port: number) {
    const socket = (this.socket = connect(port, '127.0.0.1').setNoDelay().setEncoding('latin1'));
    const framer = new Framer();
    this.inbox = [];
    this.closed = new Promise((resolve) => socket.on('close', resolve));
    socket.on('error', () => {}).on('close', () => this.wake());
    socket.on('data', (chunk: string) => {
      if (socket !== this.socket) return;
      framer.push(chunk);
      for (let frame = framer.next(); frame; frame = framer.next()) {
        if (frame.kind !== 'message') throw new Error(`The gateway sent a bad message: ${frame.why}`);
        const heard: Heard = {};
        for (const [tag, value] of frame.message.fields) {
          if (tag in heard) throw new Error(`The gateway sent the tag ${tag} twice: ${frame.text}`);
          heard[tag] = value;
        }
        if (this.onMessage) this.onMessage(heard);
        else this.inbox.push(heard);
      }
      this.wake();
    });
    await once(socket, 'connect');
    return this;
  }

  /** With 34 among the tags, it uses none of its own numbers. */
  text(type: string, tags: Tags = {}) {
    const { 34: number = this.next++, ...all } = { 49: this.name, 56: 'XNYS', 52: timestamp(Date.now()), ...tags };
    const fields = Object.entries(all).map(([tag, value]) => [Number(tag), value] as const);
    return encode([[35, type], [34, number], ...fields]);
  }

  send(type: string, tags: Tags = {}) {
    this.socket.write(this.text(type, tags), 'latin1');
  }

  sendLogon(tags: Tags = {}) {
    this.send('A', { 98: 0, 108: 60, 553: this.name, 554: this.password, ...tags });
  }

  async logon(port: number, tags: Tags = {}) {
    await this.connect(port);
    this.sendLogon(tags);
    return this.hear();
  }

  async hear() {
    while (this.inbox.length === 0) {
      if (this.socket.closed) throw new Error('The gateway closed the connection.');
      await new Promise<void>((wake) => (this.wake = wake));
    }
    return this.inbox.shift()!;
  }

  /** All that comes before the answer to a Test Request. */
  async drain() {
    const id = `barrier ${++this.barriers}`;
    const heard = [];
    this.send('1', { 112: id });
    for (let next = await this.hear(); next[112] !== id; next = await this.hear()) heard.push(next);
    return heard;
  }

  /** All that comes before the gateway closes the connection. */
  async rest() {
    await this.closed;
    return this.inbox.splice(0);
  }

  ask(type: string, tags: Tags) {
    this.send(type, tags);
    return this.drain();
  }

  order(id: string, tags: Tags = {}) {
    return this.ask('D', { ...ORDER, 11: id, ...tags });
  }

  replace(original: string, id: string, tags: Tags = {}) {
    return this.ask('G', { ...ORDER, 41: original, 11: id, ...tags });
  }

  cancel(original: string, id: string, tags: Tags = {}) {
    return this.ask('F', { 115: 'AAAA', 55: 'XYZ', 54: 1, 41: original, 11: id, ...tags });
  }
}
