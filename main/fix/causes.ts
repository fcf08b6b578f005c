import { sideOf } from '../../engine/book/order.ts';
import type { Refusal } from '../../engine/commands.ts';
import type { EventOf } from '../../engine/events.ts';
import type { Security } from '../../engine/security.ts';
import type { Request } from './ledger.ts';
import type { Reason, ReasonCode } from './reasons.ts';
import type { Terms } from './terms.ts';

export const OWNER_ASKED = '7.36(f)';
export const SELF_TRADE = 'self-trade prevention';

/** The engine's refusals name no field, so the first of these that fits the citation and the sentence gives the code. */
const BY_WORDS: readonly (readonly [RegExp, ReasonCode])[] = [
  [/no symbol|seat's symbols/, 20],
  [/^7\.31\(a\)\(2\)\(B\) /, 81],
  [/^7\.35B\(j\)/, 170],
  [/no longer open|no (such )?order/, 107],
  [/^7\.36\(f\) /, 19],
  [/discretionary price/, 70],
  [/^7\.6 |limit price/, 16],
  [/^7\.32 |at least a round lot/, 14],
  [/^7\.31\(d\)\(1\)/, 30],
  [/Immediate or Cancel/, 22],
  [/ only\.$|do not exist|not available|do not take|UTP/, 98],
];

function codeOfLateness({ day, auctions }: Security, asked: Request['do'], { type, side }: Terms): ReasonCode {
  if (day.phase === 'closed') return 83;
  if (day.isPastBell) return asked === 'order' ? 83 : 107;
  if (asked === 'cancel') return 107;
  if (type === 'closing-d') return 142;
  return asked === 'order' && auctions.regulatory?.side === sideOf(side) ? 117 : 141;
}

/** Pillar's code for a refusal of the engine's. */
export function refusalReason(
  { rule, message }: Refusal,
  security: Security,
  asked: Request['do'],
  terms: Terms,
): Reason {
  const said = `${rule} ${message}`;
  const code =
    rule === '7.35B(f)'
      ? codeOfLateness(security, asked, terms)
      : rule === '7.18'
        ? security.day.phase === 'halted'
          ? 79
          : 153
        : (BY_WORDS.find(([words]) => words.test(said))?.[1] ?? 126);
  return { code, rule, message };
}

const CANCELLED: Record<string, ReasonCode> = { '7.31(b)(2)': 106, '7.34(a)': 104, '7.18': 79 };

/** The same for a cancellation that the client did not ask for. */
export function cancelReason({ rule, cause }: Pick<EventOf<'cancelled'>, 'rule' | 'cause'>): Reason {
  if (cause === SELF_TRADE) return { code: 133, rule, message: 'It would have traded with an order of the same firm.' };
  const why = rule === OWNER_ASKED ? 'somebody else at this seat asked' : cause;
  return { code: CANCELLED[rule] ?? 126, rule, message: `Cancelled because ${why}.` };
}
