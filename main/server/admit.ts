import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';

export const LOOPBACK = '127.0.0.1';

export function isSameSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

export function isLoopbackHost({ headers, socket }: IncomingMessage): boolean {
  return [LOOPBACK, 'localhost'].some((name) => headers.host === `${name}:${socket.localPort}`);
}

/** Whatever can change anything must come from our own page. */
export function isOwnOrigin({ headers: { host, origin, upgrade }, method }: IncomingMessage, scheme = 'http'): boolean {
  const mustShowOrigin = origin !== undefined || upgrade !== undefined || method !== 'GET';
  return !mustShowOrigin || origin === `${scheme}://${host}`;
}

/** An address is a token or a code, and then the name of what is wanted. */
export function partsOf({ url = '' }: IncomingMessage): { given: string; name: string; query: URLSearchParams } {
  const [, given = '', name = '', query] = /^\/([^/?]*)\/([^?]*)\??(.*)$/.exec(url) ?? [];
  return { given, name, query: new URLSearchParams(query) };
}

export function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain', Connection: 'close' }).end(`${text}\n`);
}

export function refuseUpgrade(stream: Duplex): void {
  stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy());
}
