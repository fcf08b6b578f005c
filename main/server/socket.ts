import type { WebSocket } from 'ws';
import type { Operator } from '../host/operator.ts';
import { connectWindow } from '../host/window.ts';
import type { SocketMessage } from '../wire.ts';
import { callId, rateLimit } from './calls.ts';

/** A page that has stopped reading this much is dropped. It connects again, and gets the state as it then is. */
const MOST_UNSENT_BYTES = 32 * 2 ** 20;
const NOT_A_CALL = 1007;
/** A key that is held down makes about a tenth as many. */
const MOST_CALLS_A_SECOND = 1000;
const TOO_FAST = { error: `That was not sent: a console may make ${MOST_CALLS_A_SECOND} calls a second at most.` };

/** Serves one page until it goes. */
export function attend(operator: Operator, socket: WebSocket): void {
  const send = (message: SocketMessage): void => {
    if (socket.bufferedAmount > MOST_UNSENT_BYTES) socket.terminate();
    else socket.send(JSON.stringify(message));
  };
  const allowed = rateLimit(MOST_CALLS_A_SECOND);
  const connection = connectWindow(operator, (state) => send({ state }));
  socket.on('close', () => connection.close());
  // After an oversized or malformed frame, ws closes the socket with the reason.
  socket.on('error', () => connection.close());
  socket.on('message', async (data) => {
    const parsed = callId(String(data));
    if (!parsed) return socket.close(NOT_A_CALL);
    send({ id: parsed[0], ...(allowed() ? await connection.answer(parsed[1]) : TOO_FAST) });
  });
}
