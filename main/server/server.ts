import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { readAsset } from '../host/assets.ts';
import type { Operator } from '../host/operator.ts';
import { download } from '../review/download.ts';
import { isLoopbackHost, isOwnOrigin, isSameSecret, LOOPBACK, partsOf, refuse, refuseUpgrade } from './admit.ts';
import { attend } from './socket.ts';
import { openUpload } from './upload.ts';

const LARGEST_MESSAGE_BYTES = 2 ** 20;

/** What a request asks for below the token, or null if it is not from our own page at our own address. */
function admit(request: IncomingMessage, token: string): { name: string; query: URLSearchParams } | null {
  const asked = partsOf(request);
  // Any other name may be a web site's, pointed at this machine.
  return isLoopbackHost(request) && isOwnOrigin(request) && isSameSecret(asked.given, token) ? asked : null;
}

/** Serves the console on the loopback address, behind a random token. Returns the address to open. */
export async function serve(operator: Operator, port: number): Promise<string> {
  const token = randomBytes(24).toString('hex');
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE_BYTES });

  const server = createServer(async (request, response) => {
    const asked = admit(request, token);
    if (!asked) return refuse(response, 403, 'Open the whole address that Bellpost printed when it started.');
    if (request.method === 'POST' && asked.name === 'upload') {
      const outcome = await openUpload(operator, request, asked.query.get('name') ?? '');
      response.writeHead(200, { 'Content-Type': 'application/json', Connection: 'close' });
      return response.end(JSON.stringify(outcome));
    }
    if (request.method === 'GET' && asked.name === 'export') return download(operator, asked.query, response);
    const asset = request.method === 'GET' && (await readAsset(asked.name, `'self' ws://${request.headers.host}`));
    if (!asset) return refuse(response, 404, 'There is no such page.');
    response.writeHead(200, asset.headers).end(asset.body);
  });

  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    if (admit(request, token)?.name !== 'socket') refuseUpgrade(stream);
    else sockets.handleUpgrade(request, stream, head, (socket) => attend(operator, socket));
  });

  await once(server.listen(port, LOOPBACK), 'listening');
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`;
}
