import type { Api, Connection, HostState, MenuCommand } from '../main/api.ts';
import type { Answer, Bridge, Push } from '../main/wire.ts';
import { type Line, overSocket } from './socket.ts';

declare global {
  interface Window {
    bellpost?: Bridge;
  }
}

/** Calls its listeners with each value. One that `keeps` also gives a new listener the last value. */
class Topic<Value> {
  private readonly listeners = new Set<(value: Value) => void>();
  private readonly keeps: boolean;
  private last: Value | undefined;

  constructor(keeps: boolean) {
    this.keeps = keeps;
  }

  readonly publish = (value: Value): void => {
    if (this.keeps) this.last = value;
    for (const listener of this.listeners) listener(value);
  };

  readonly subscribe = (listener: (value: Value) => void): (() => void) => {
    this.listeners.add(listener);
    if (this.last !== undefined) listener(this.last);
    return () => void this.listeners.delete(listener);
  };
}

function overBridge(bridge: Bridge, receive: (push: Push) => void): Line {
  bridge.listen((push) => receive(JSON.parse(push) as Push));
  return {
    call: bridge.call,
    openFile: async (file) => {
      const path = bridge.pathOf(file);
      if (!path) return { error: `${file.name} is not a file on disk. Save it first, then open it.` };
      return bridge.call({ name: 'open', args: { path } });
    },
  };
}

function resultOf(answer: Answer): unknown {
  if ('error' in answer) throw new Error(answer.error);
  return answer.result;
}

/** Resolves once the host has sent its first state. */
export async function connect(): Promise<Connection> {
  const state = new Topic<HostState>(true);
  const online = new Topic<boolean>(true);
  const menu = new Topic<MenuCommand>(false);
  const receive = (push: Push): void => ('state' in push ? state.publish(push.state) : menu.publish(push.menu));
  const line = window.bellpost ? overBridge(window.bellpost, receive) : overSocket(receive, online.publish);
  await new Promise(state.subscribe);
  online.publish(true);
  return {
    call: async <Name extends keyof Api>(name: Name, ...[args]: Parameters<Api[Name]>) =>
      resultOf(await line.call({ name, args })) as ReturnType<Api[Name]>,
    onState: state.subscribe,
    onMenu: menu.subscribe,
    onOnline: online.subscribe,
    openFile: async (file) => void resultOf(await line.openFile(file)),
  };
}
