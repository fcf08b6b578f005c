import type { HostState, MenuCommand } from './api.ts';

/** What travels between the console and its host, over IPC or a WebSocket. */
export interface Call {
  name: string;
  args: unknown;
}

export type Answer = { result: unknown } | { error: string };
/** The symbol's `history` begins with the last `kept` of the state before, which are left out. */
export type StatePush = { state: HostState; kept?: number };
export type Push = StatePush | { menu: MenuCommand };

/** On a WebSocket an answer is matched to its call by `id`. */
export type SocketMessage = Push | (Answer & { id: number });

/** What the desktop's preload script gives the page, as `window.bellpost`. */
export interface Bridge {
  call(call: Call): Promise<Answer>;
  /** The host answers with its current state. A push is JSON, which crosses the bridge far faster than objects. */
  listen(listener: (push: string) => void): void;
  /** Empty for a file that is not on disk. */
  pathOf(file: File): string;
}
