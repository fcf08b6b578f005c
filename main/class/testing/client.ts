import { once } from 'node:events';
import WebSocket, { type ClientOptions } from 'ws';
import type { Api, HostState, SessionView } from '../../api.ts';
import type { Answer, SocketMessage, StatePush } from '../../wire.ts';
import type { InstructorView, TraineeView } from '../api.ts';

/** A page's end of a class's socket, for tests and benchmarks. */
export class Client {
  readonly socket: WebSocket;
  /** Resolves with the code and the reason. */
  readonly closed: Promise<[number, string]>;
  state!: HostState;
  secret: string;
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private readonly watchers = new Set<() => void>();
  private lastId = 0;

  private constructor(page: string, secret: string, options: ClientOptions) {
    const url = new URL(`socket?secret=${secret}`, page);
    this.secret = secret;
    this.socket = new WebSocket(url.href.replace(/^http/, 'ws'), { origin: url.origin, ...options });
    this.socket.on('error', () => null);
    this.socket.on('message', (data) => {
      const message = JSON.parse(String(data)) as SocketMessage;
      if ('id' in message) this.waiting.get(message.id)?.(message);
      else if ('state' in message) this.take(message);
      for (const watcher of this.watchers) watcher();
    });
    this.closed = new Promise((resolve) =>
      this.socket.on('close', (code, reason) => {
        for (const answer of this.waiting.values()) answer({ error: 'The connection closed.' });
        resolve([code, String(reason)]);
      }),
    );
  }

  /** Resolves with the first state. */
  static async open(page: string, secret = '', options: ClientOptions = {}): Promise<Client> {
    const client = new Client(page, secret, options);
    await once(client.socket, 'message');
    return client;
  }

  static async join(page: string, name: string, options: ClientOptions = {}): Promise<Client> {
    const client = await Client.open(page, '', options);
    client.secret = (await client.call('join', { name })).secret;
    return client;
  }

  get session(): SessionView {
    if (!this.state.session) throw new Error('This page is shown no session.');
    return this.state.session;
  }

  get trainee(): TraineeView {
    return this.state.class as TraineeView;
  }

  get instructor(): InstructorView {
    return this.state.class as InstructorView;
  }

  async call<Name extends keyof Api>(name: Name, ...[args]: Parameters<Api[Name]>): Promise<ReturnType<Api[Name]>> {
    const id = ++this.lastId;
    const answer = await new Promise<Answer>((resolve) => {
      this.waiting.set(id, resolve);
      this.socket.send(JSON.stringify({ id, name, args }), (error) => error && resolve({ error: error.message }));
    });
    this.waiting.delete(id);
    if ('error' in answer) throw new Error(answer.error);
    return answer.result as ReturnType<Api[Name]>;
  }

  until(holds: (state: HostState) => unknown): Promise<void> {
    return new Promise((resolve) => {
      const watcher = (): void => {
        if (!holds(this.state)) return;
        this.watchers.delete(watcher);
        resolve();
      };
      this.watchers.add(watcher);
      watcher();
    });
  }

  private take({ state, kept }: StatePush): void {
    if (kept) state.session?.symbol.history.unshift(...this.session.symbol.history.slice(-kept));
    this.state = state;
  }

  async close(): Promise<void> {
    this.socket.terminate();
    await this.closed;
  }
}
