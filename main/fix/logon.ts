import type { Message } from './codec.ts';
import { EXCHANGE } from './tags.ts';
import { flawOf } from './validate.ts';

/** The three characters of a Logon's RawData (96). They are kept for the day. */
export interface Choices {
  /** 0 off, 1 all but auction orders, 2 all. */
  cancelOnDisconnect: number;
  acksRefills: boolean;
  stp: string;
}

export const NO_CHOICES: Choices = { cancelOnDisconnect: 0, acksRefills: false, stp: 'T' };

export function choicesText({ cancelOnDisconnect, acksRefills, stp }: Choices): string {
  return `${cancelOnDisconnect}${Number(acksRefills)}${stp}`;
}

/** Cancel on disconnect can only be raised. */
export function choicesAfter(logon: Message, before: Choices): Choices {
  const [level, refills, stp] = logon.get(96) ?? '';
  if (stp === undefined) return before;
  return { cancelOnDisconnect: Math.max(before.cancelOnDisconnect, Number(level)), acksRefills: refills === '1', stp };
}

/** Why a Logon with the right password is refused, if it is. */
export function whyNotLogon(logon: Message): string | null {
  const flaw = flawOf(logon);
  if (flaw) return flaw.text;
  const interval = Number(logon.get(108));
  const [length, choices] = [logon.get(95), logon.get(96)];
  if (logon.get(56) !== EXCHANGE) return `TargetCompID (56) must be ${EXCHANGE}`;
  if (logon.get(98) !== '0') return 'EncryptMethod (98) must be 0';
  if (interval < 1 || interval > 60) return 'HeartBtInt (108) must be from 1 to 60';
  if (logon.get(141) === 'Y') return 'ResetSeqNumFlag (141) must be N: the numbers run for the whole day';
  if ((length ?? choices) === undefined || (length === '3' && /^[012][01][TNOCD]$/.test(choices ?? ''))) return null;
  return 'RawData (96) must follow 95=3, with one of 012, one of 01 and one of TNOCD';
}
