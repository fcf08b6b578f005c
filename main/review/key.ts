import { createPrivateKey, generateKeyPairSync, type KeyObject } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { explain } from '../../db/errors.ts';
import { InputError } from '../files/input-error.ts';
import { unlessUnreadable } from '../unless-unreadable.ts';

const OWNER_ONLY = 0o600;

/** This machine's signing key, made when it is first needed. One that is damaged is never replaced unasked. */
export function reviewerKey(home: string): KeyObject {
  const path = join(home, 'reviewer-key.pem');
  try {
    if (!existsSync(path)) {
      const text = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
      mkdirSync(home, { recursive: true });
      writeFileSync(path, text, { mode: OWNER_ONLY, flag: 'wx' });
    }
    const saved = readFileSync(path, 'utf8');
    const key = unlessUnreadable(() => createPrivateKey(saved));
    if (key?.asymmetricKeyType === 'ed25519') return key;
    throw new InputError(`${path} is not an Ed25519 key. Restore it, or move it away to have a new one made.`);
  } catch (error) {
    throw explain(error, path, 'opened');
  }
}
