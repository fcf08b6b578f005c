import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import { WebSocketServer } from 'ws';
import type { Classroom } from '../class/classroom.ts';
import { InputError } from '../files/input-error.ts';
import { readAsset } from '../host/assets.ts';
import { isOwnHost, namesOf, type Identity } from './addresses.ts';
import { isOwnOrigin, isSameSecret, LOOPBACK, partsOf, refuse, refuseUpgrade } from './admit.ts';
import { ClassSockets } from './class-sockets.ts';
import { askForCode } from './code-page.ts';
import { Door } from './door.ts';

const EVERY_NETWORK = '0.0.0.0';

export interface Serving {
  /** Null for the class's usual port, or any if that is taken. */
  port: number | null;
  lan: boolean;
  identity: Identity | null;
}

export interface Served {
  port: number;
  bind: string;
  instructor: string;
  addresses: Classroom['addresses'];
  /** Until then it only holds its port, and drops whoever connects. */
  openDoors(): void;
  close(): void;
}

async function listen(server: Server, port: Serving['port'], usual: number, bind: string): Promise<number> {
  const on = (number: number): Promise<unknown> => once(server.listen(number, bind), 'listening');
  await (port === null ? on(usual).catch(() => on(0)) : on(port)).catch(({ code }: NodeJS.ErrnoException) => {
    throw new InputError(`Port ${port ?? 0} cannot be used (${code}). Choose another with --port.`);
  });
  return (server.address() as AddressInfo).port;
}

/** Serves the console's page to trainees behind the code, and to the instructor behind a token. It serves no other file. */
export async function serveClass(classroom: Classroom, serving: Serving): Promise<Served> {
  const { lan, identity } = serving;
  const { record, limits } = classroom;
  const { code, token } = record;
  const scheme = identity ? 'https' : 'http';
  const door = new Door(limits);
  const pages = new ClassSockets(classroom);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: limits.messageBytes, clientTracking: false });
  const unanswered = new WeakMap<Socket, number>();
  const isOurs = (request: IncomingMessage): boolean =>
    isOwnHost(request, lan, identity) && isOwnOrigin(request, scheme);
  let isOpen = false;

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { socket, headers, method, url = '' } = request;
    if (!isOurs(request) || method !== 'GET')
      return refuse(response, 403, "Open the address on the instructor's screen.");
    const { given, name } = partsOf(request);
    if (given === '') {
      const [, path = '', query] = /^\/([^?]*)\??(.*)$/.exec(url) ?? [];
      const typed = new URLSearchParams(query).get('code') ?? path;
      if (path.includes('.')) return refuse(response, 404, 'There is no such page.');
      if (typed === '') return askForCode(response, false);
      const place = isSameSecret(typed, token) ? token : (await door.isRightCode(socket, typed, code)) && code;
      if (!place) return askForCode(response, true);
      return void response.writeHead(303, { Location: `/${place}/`, Connection: 'close' }).end();
    }
    // The page's own parts are the same for everyone, so they need no code, and say nothing of one.
    const isPublic = name.startsWith('assets/') || isSameSecret(given, token);
    if (!isPublic && !(await door.isRightCode(socket, given, code))) return askForCode(response, true);
    const asset = await readAsset(name, `'self' ${scheme.replace('http', 'ws')}://${headers.host}`);
    if (!asset) return refuse(response, 404, 'There is no such page.');
    response.writeHead(200, asset.headers).end(asset.body);
  }

  const timing = {
    headersTimeout: limits.requestMs,
    requestTimeout: limits.requestMs,
    connectionsCheckingInterval: limits.requestMs / 10,
  };
  const server = identity
    ? createSecureServer({ ...timing, cert: identity.cert, key: identity.key, handshakeTimeout: limits.requestMs })
    : createServer(timing);
  server.setTimeout(limits.requestMs * 3);
  server.on('connection', (socket: Socket) => (isOpen ? door.enter(socket) : socket.destroy()));
  server.on('request', (request, response) => {
    const { socket } = request;
    const count = (by: number): unknown => unanswered.set(socket, (unanswered.get(socket) ?? 0) + by);
    count(1);
    response.on('close', () => count(-1));
    if ((unanswered.get(socket) ?? 0) > limits.pipelined) socket.destroy();
    else respond(request, response).catch(() => socket.destroy());
  });
  server.on('upgrade', async (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    const { given, name, query } = partsOf(request);
    if (!isOurs(request) || name !== 'socket') return refuseUpgrade(stream);
    const secret = query.get('secret') ?? '';
    const isInstructor = isSameSecret(given, token);
    // Whoever has a seat is not kept waiting by a neighbour's guesses.
    const isKnown = isInstructor || classroom.roster.bySecret(secret) !== null;
    if (!isKnown && !(await door.isRightCode(request.socket, given, code))) return refuseUpgrade(stream);
    const welcome = (): void => door.welcome(request.socket);
    sockets.handleUpgrade(request, stream, head, (socket) => {
      if (!isInstructor) return pages.attendTrainee(socket, secret, welcome);
      welcome();
      pages.attendInstructor(socket);
    });
  });

  const bind = lan ? EVERY_NETWORK : LOOPBACK;
  const port = await listen(server, serving.port, record.port, bind);
  const [address = '', ...others] = namesOf(lan, identity).map((name) => `${scheme}://${name}:${port}/`);
  return {
    port,
    bind,
    // In the clear, the token should not cross the network.
    instructor: `${identity ? address : `http://${LOOPBACK}:${port}/`}${token}/`,
    addresses: {
      address,
      join: `${address}${code}/`,
      others: others.map((other) => `${other}${code}/`),
      lan,
      tls: identity !== null,
    },
    openDoors: () => void (isOpen = true),
    close: (): void => {
      server.close();
      door.close();
    },
  };
}
