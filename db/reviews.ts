import { createPublicKey, sign, verify, type KeyObject } from 'node:crypto';
import { sha256, TABLES, type Head } from './chain.ts';
import type { SessionLog } from './log.ts';
import type { SessionReader } from './reader.ts';

/** A supervisor's note on one finding, or with no finding the sign-off of the whole session. */
export interface Remark {
  /** Wall-clock ISO time. */
  at: string;
  /** Self-declared. */
  reviewer: string;
  finding: string | null;
  outcome: 'accepted' | 'escalated';
  note: string;
}

export interface SignedRemark extends Remark {
  seq: number;
  /** The key's fingerprint. */
  key: string;
  /** The signature is that key's, over this remark and the chain up to it. */
  isValid: boolean;
}

interface Stored extends Remark {
  seq: number;
  public_key: string;
  signature: string;
  follows: string | null;
}

function signedBytes({ seq, hash }: Head, { at, reviewer, finding, outcome, note }: Remark): Buffer {
  return Buffer.from(JSON.stringify(['bellpost review', seq, hash, at, reviewer, finding, outcome, note]));
}

/** The 32 bytes of an Ed25519 key's public half, in base64url. */
export function publicHalf(key: KeyObject): string {
  return createPublicKey(key).export({ format: 'jwk' }).x ?? '';
}

/** Short enough to read out, and too long to match by trying keys. */
export function fingerprint(publicKey: string): string {
  return (sha256(publicKey).slice(0, 32).match(/.{4}/g) ?? []).join(' ');
}

/** Returns once the row is on disk. */
export function addRemark(log: SessionLog, remark: Remark, key: KeyObject): void {
  const { at, reviewer, finding, outcome, note } = remark;
  log.review((head) => {
    const signature = sign(null, signedBytes(head, remark), key).toString('base64url');
    return [at, reviewer, finding, outcome, note, publicHalf(key), signature];
  });
  log.flush();
}

function holds(row: Stored): boolean {
  try {
    const key = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x: row.public_key } });
    const signed = signedBytes({ seq: row.seq - 1, hash: row.follows ?? '' }, row);
    return verify(null, signed, key, Buffer.from(row.signature, 'base64url'));
  } catch {
    // What is no key verifies nothing.
    return false;
  }
}

/** Oldest first, up to row `last`. */
export function readRemarks(reader: SessionReader, last: number): SignedRemark[] {
  const follows = TABLES.map((table) => `(SELECT hash FROM ${table} WHERE seq = own.seq - 1)`).join(', ');
  const sql = `SELECT *, coalesce(${follows}) AS follows FROM reviews AS own WHERE seq <= ? ORDER BY seq`;
  return reader.all<Stored>(sql, last).map((row) => {
    const { seq, at, reviewer, finding, outcome, note } = row;
    return { seq, at, reviewer, finding, outcome, note, key: fingerprint(String(row.public_key)), isValid: holds(row) };
  });
}
