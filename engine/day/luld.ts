import type { Order } from '../book/order.ts';
import { reprice } from '../book/repricing.ts';
import { settle } from '../book/settle.ts';
import { ahead, reaches, SIDES } from '../price.ts';
import type { Security } from '../security.ts';
import { haltTrading } from './halts.ts';
import type { Luld } from './luld-bands.ts';

function pauseIfStillAtBand(security: Security): void {
  const since = security.phase === 'trading' ? security.luld?.limitState?.since : undefined;
  if (since !== undefined && since + security.rules.luldLimitState <= security.exchange.now)
    haltTrading(security, 'luld');
}

function noteLimitState(security: Security, luld: Luld): void {
  const { exchange, rules } = security;
  const side = SIDES.find((side) => {
    const best = security.national(side);
    return best !== null && reaches(side, best, luld.band(side));
  });
  if (side === luld.limitState?.side) return;
  luld.limitState = side ? { side, since: exchange.now } : null;
  if (side) exchange.timers.add(exchange.now + rules.luldLimitState, 'luld', pauseIfStillAtBand, security);
}

/** 7.11(a)(5): no order works beyond its band. */
function repriceBeyondBands(security: Security, luld: Luld): void {
  const beyond = new Set<Order>();
  for (const side of SIDES) {
    for (const { wheels } of security.book(side).levels.downTo(ahead(side, luld.band(side), 1))) {
      for (const wheel of wheels) for (const { order } of wheel?.claims() ?? []) beyond.add(order);
    }
  }
  if (beyond.size > 0) reprice([...beyond]);
}

function wake(security: Security): void {
  if (security.luld) security.luld.isWaking = false;
  settle(security);
}

/** Bands move only between incoming orders. Says whether they moved, so that orders held at them can follow. */
export function moveBands(security: Security, luld: Luld): boolean {
  if (security.phase !== 'trading') return false;
  noteLimitState(security, luld);
  if (luld.limitState) return false;
  const hasMoved = luld.refresh();
  if (hasMoved) repriceBeyondBands(security, luld);
  if (luld.nextChange !== null && !luld.isWaking) {
    luld.isWaking = true;
    security.exchange.timers.add(Math.max(luld.nextChange, security.exchange.now), 'luld', wake, security);
  }
  return hasMoved;
}
