import type { Order } from './order.ts';
import { cancel, reduce } from './shares.ts';

const RULE = '7.31(i)(2)';
const CAUSE = 'self-trade prevention';

/** 7.31(i)(2): the incoming order's mode decides. Says whether it acted, in place of a trade. */
export function preventsSelfTrade(incoming: Order, resting: Order): boolean {
  const { stp, firm } = incoming.modifiers;
  if (stp === null || firm === null || resting.modifiers.stp === null || resting.modifiers.firm !== firm) return false;
  if (stp === 'decrement') {
    const smaller = Math.min(incoming.loose, resting.open - resting.routed);
    reduce(resting, smaller, RULE, CAUSE);
    reduce(incoming, smaller, RULE, CAUSE);
    return true;
  }
  if (stp !== 'newest') cancel(resting, RULE, CAUSE);
  if (stp !== 'oldest') cancel(incoming, RULE, CAUSE);
  return true;
}
