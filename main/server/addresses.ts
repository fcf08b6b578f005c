import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import { basename } from 'node:path';
import { createSecureContext } from 'node:tls';
import { InputError, readFailure } from '../files/input-error.ts';
import { isLoopbackHost, LOOPBACK } from './admit.ts';

/** What TLS needs. */
export interface Identity {
  cert: Buffer;
  key: Buffer;
  certificate: X509Certificate;
}

function read(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw readFailure(basename(path), error);
  }
}

export function readIdentity(paths: { cert?: string; key?: string }): Identity | null {
  if (paths.cert === undefined && paths.key === undefined) return null;
  if (paths.cert === undefined || paths.key === undefined)
    throw new InputError('TLS needs both a certificate and its key.');
  const [cert, key] = [read(paths.cert), read(paths.key)];
  try {
    createSecureContext({ cert, key });
    return { cert, key, certificate: new X509Certificate(cert) };
  } catch (error) {
    const { reason, message } = error as Error & { reason?: string };
    throw new InputError(
      `${basename(paths.cert)} and ${basename(paths.key)} must be a certificate and its own key, in PEM with no passphrase (${reason ?? message}).`,
    );
  }
}

function covers({ certificate }: Identity, name: string): boolean {
  return (isIP(name) ? certificate.checkIP(name) : certificate.checkHost(name)) !== undefined;
}

/** The names by which trainees, or this machine alone, can reach it. Those that the certificate covers come first. */
export function namesOf(lan: boolean, identity: Identity | null): string[] {
  const networks = Object.values(lan ? networkInterfaces() : {}).flatMap((each) => each ?? []);
  const outward = networks
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
  const plain = outward.length > 0 ? outward : [LOOPBACK];
  if (!identity) return plain;
  const listed = [...(identity.certificate.subjectAltName ?? '').matchAll(/DNS:([\w.-]+)(?=,|$)/g)].map(
    ([, name = '']) => name,
  );
  const named = listed.filter((name) => (name === 'localhost') !== lan);
  return [...new Set([...plain.filter((name) => covers(identity, name)), ...named, ...plain])];
}

/** Any other name may be a web site's, pointed at this machine. An address in figures cannot be. */
export function isOwnHost(request: IncomingMessage, lan: boolean, identity: Identity | null): boolean {
  if (isLoopbackHost(request)) return true;
  const name = /^([\w.-]+)(:\d+)?$/.exec(request.headers.host ?? '')?.[1]?.toLowerCase();
  if (!name) return false;
  const machine = hostname().toLowerCase();
  if (lan && (isIP(name) || name === machine || name === `${machine}.local`)) return true;
  return identity !== null && covers(identity, name);
}
