import { nextAuction } from '../auction/figures.ts';
import type { FreezeAction, OrderCommand, Refusal } from '../commands.ts';
import { perform } from '../perform.ts';
import type { Security } from '../security.ts';
import { unenteredState } from '../states.ts';

const RULE = '7.35(a)(7)';

export function refuseFreeze(security: Security, { lift }: FreezeAction): Refusal | null {
  if (lift) return security.held ? null : { rule: RULE, message: 'No Pre-Auction Freeze is on.' };
  if (security.held) return { rule: RULE, message: 'The Pre-Auction Freeze is already on.' };
  if (security.phase === 'closing' || nextAuction(security) !== 'close') return null;
  return {
    rule: RULE,
    message: 'A freeze begins an auction: use it before an open or a reopening, or after the bell.',
  };
}

export function startFreeze(security: Security): void {
  security.held = [];
  security.emit({ event: 'freeze', on: true, rule: RULE });
}

export function hold(security: Security, command: OrderCommand): void {
  const { exchange } = security;
  const { id } = command;
  if (command.do === 'order') exchange.unentered.set(id, unenteredState(command, 'open'));
  security.held?.push(command);
  const by = exchange.orderState(id)?.by ?? 'book';
  security.emit({ event: 'held', id, by, action: command.do, rule: RULE });
}

/** Applies what was held, in order. */
export function liftFreeze(security: Security): void {
  const { held, exchange } = security;
  if (!held) return;
  security.held = null;
  security.emit({ event: 'freeze', on: false, rule: RULE });
  for (const command of held) {
    if (command.do === 'order') exchange.unentered.delete(command.id);
    const hasWaited = command.do === 'order' && command.afterAuction && security.phase === 'trading';
    perform(exchange, hasWaited ? { ...command, afterAuction: false } : command);
  }
}
