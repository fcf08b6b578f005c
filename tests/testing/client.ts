import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { Api, HostState } from '../../main/api.ts';

export function dial(url: string, headers: Record<string, string> = { Origin: new URL(url).origin }) {
  return new WebSocket(`${url.replace('http', 'ws')}socket`, { headers });
}

/** A console without a screen. `state` is the last that the host pushed. */
export async function connect(url: string) {
  const socket = dial(url);
  const waiting = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
  let lastId = 0;
  const client = {
    socket,
    state: null as unknown as HostState,
    get session() {
      return client.state.session!;
    },
    call: <Name extends keyof Api>(name: Name, args?: object) =>
      new Promise<ReturnType<Api[Name]>>((resolve, reject) => {
        waiting.set(++lastId, { resolve, reject });
        socket.send(JSON.stringify({ id: lastId, name, args }), (error) => error && reject(new Error('Disconnected')));
      }),
  };
  socket.on('message', (data) => {
    const message = JSON.parse(String(data));
    if ('state' in message) client.state = message.state;
    else if ('error' in message) waiting.get(message.id)?.reject(new Error(message.error));
    else waiting.get(message.id)?.resolve(message.result as never);
  });
  socket.on('error', () => socket.terminate());
  socket.on('close', () => waiting.forEach(({ reject }) => reject(new Error('Disconnected'))));
  await once(socket, 'message');
  return client;
}

export type Client = Awaited<ReturnType<typeof connect>>;
