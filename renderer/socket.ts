import type { SymbolView } from '../engine/seats/views.ts';
import type { CUT_OFF } from '../main/class/api.ts';
import type { Answer, Call, Push, SocketMessage } from '../main/wire.ts';
import { cutOff, seatSecret } from './class/line.ts';

const RETRY_MS = 500;
const CUT_OFF_CODE: typeof CUT_OFF = 4000;
/** A network can drop a line without closing it. In a class, a silent one is asked for a sign of life, then given up. */
const LISTENS_MS = 3000;
const MOST_SILENCES = 4;
const OFFLINE = 'Bellpost is not answering. Check that it is still running, then try again.';

/** One way of reaching the host. */
export interface Line {
  call(call: Call): Promise<Answer>;
  openFile(file: File): Promise<Answer>;
}

function address(): string {
  const secret = seatSecret();
  const path = secret ? `socket?secret=${encodeURIComponent(secret)}` : 'socket';
  return new URL(path, location.href).href.replace(/^http/, 'ws');
}

export function overSocket(receive: (push: Push) => void, setOnline: (online: boolean) => void): Line {
  const waiting = new Map<number, (answer: Answer) => void>();
  let [lastId, silences, isTrainee] = [0, 0, false];
  let socket = dial();

  function dial(): WebSocket {
    const next = new WebSocket(address());
    let history: SymbolView['history'] = [];
    silences = 0;
    next.onmessage = ({ data }: MessageEvent<string>) => {
      const message = JSON.parse(data) as SocketMessage;
      silences = 0;
      if ('id' in message) {
        waiting.get(message.id)?.(message);
        waiting.delete(message.id);
        return;
      }
      if ('state' in message) {
        const { state, kept } = message;
        isTrainee = state.class?.as === 'trainee';
        if (kept) state.session?.symbol.history.unshift(...history.slice(-kept));
        history = state.session?.symbol.history ?? [];
      }
      receive(message);
    };
    next.addEventListener('message', () => setOnline(true), { once: true });
    next.onclose = ({ code, reason }) => {
      hangUp();
      // Two pages that each came back unasked would put each other out for ever.
      if (code === CUT_OFF_CODE) cutOff.set(reason);
      else setTimeout(() => (socket = dial()), RETRY_MS);
    };
    return next;
  }

  function hangUp(): void {
    socket.onmessage = socket.onclose = null;
    socket.close();
    silences = -Infinity;
    setOnline(false);
    // A call is never sent again: the host may have carried it out.
    for (const answer of waiting.values()) answer({ error: OFFLINE });
    waiting.clear();
  }

  function call(sent: Call): Promise<Answer> {
    return new Promise((answer) => {
      if (socket.readyState !== WebSocket.OPEN) return answer({ error: OFFLINE });
      waiting.set(++lastId, answer);
      socket.send(JSON.stringify({ id: lastId, ...sent }));
    });
  }

  setInterval(() => {
    if (!isTrainee) return;
    if (++silences === 2) void call({ name: 'ping', args: undefined });
    if (silences < MOST_SILENCES) return;
    hangUp();
    socket = dial();
  }, LISTENS_MS);

  return {
    call,
    openFile: (file) =>
      fetch(`upload?name=${encodeURIComponent(file.name)}`, { method: 'POST', body: file })
        .then((response) => response.json() as Promise<Answer>)
        .catch(() => ({ error: `${file.name} could not be sent. Check that it is a file, and that Bellpost runs.` })),
  };
}
