import { nextAuction } from '../auction/figures.ts';
import type { FreezeAction, Refusal } from '../commands.ts';
import { reportRefusal } from '../entry/refusals.ts';
import { FREEZE_RULE, performOnOrder } from './orders.ts';
import type { Security } from './state.ts';

export function refuseFreeze(security: Security, { lift }: FreezeAction): Refusal | null {
  if (lift) return security.day.held ? null : { rule: FREEZE_RULE, message: 'No Pre-Auction Freeze is on.' };
  if (security.day.held) return { rule: FREEZE_RULE, message: 'The Pre-Auction Freeze is already on.' };
  if (security.day.phase === 'closing' || nextAuction(security) !== 'close') return null;
  return {
    rule: FREEZE_RULE,
    message: 'A freeze begins an auction: use it before an open or a reopening, or after the bell.',
  };
}

export function startFreeze(security: Security): void {
  security.day.held = [];
  security.emit({ event: 'freeze', on: true, rule: FREEZE_RULE });
}

/** Applies what was held, in order. */
export function liftFreeze(security: Security): void {
  const { exchange } = security;
  const { held } = security.day;
  if (!held) return;
  security.day.held = null;
  security.emit({ event: 'freeze', on: false, rule: FREEZE_RULE });
  for (const command of held) {
    if (command.do === 'order') exchange.orders.unentered.delete(command.id);
    const hasWaited = command.do === 'order' && command.afterAuction && security.day.phase === 'trading';
    const refusal = performOnOrder(security, hasWaited ? { ...command, afterAuction: false } : command);
    if (refusal) reportRefusal(exchange, command, refusal);
  }
}
