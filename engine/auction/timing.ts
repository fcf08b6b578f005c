import type { Refusal } from '../commands.ts';
import { formatTime } from '../format.ts';
import { nextAuction } from './figures.ts';
import type { Security } from './state.ts';

function refuseConductor(security: Security, by: 'dmm' | 'exchange'): Refusal | null {
  const { symbol, isUtp, rules, settings } = security;
  const auction = nextAuction(security);
  if (isUtp && (by === 'dmm' || auction === 'close')) {
    return { rule: '7.34', message: `${symbol} is a UTP security, so its listing market runs this auction.` };
  }
  if (by === 'dmm' && !rules.dmmRunsAuctions) {
    return { rule: '7.35C(a)', message: 'Under this rulebook the Exchange runs every auction. Hand it over.' };
  }
  if (by === 'exchange' && auction === 'open' && settings.listing === 'direct') {
    return { rule: '7.35C(a)', message: 'The Exchange runs no Direct Listing Auction. The DMM must open it.' };
  }
  return null;
}

function refuseTime(security: Security): Refusal | null {
  const { symbol, rules, exchange } = security;
  const { phase, halt } = security.day;
  const auction = nextAuction(security);
  if (auction === 'close') {
    const message = `The Closing Auction may run from ${formatTime(exchange.close)}, and not before.`;
    return phase === 'closing' ? null : { rule: '7.35B(a)', message };
  }
  if (auction === 'open' && exchange.now < rules.coreOpen) {
    return { rule: '7.35A(a)', message: `The Core Open Auction may run from ${formatTime(rules.coreOpen)}.` };
  }
  if (!halt?.until || exchange.now >= halt.until) return null;
  const message = `${symbol} may not reopen before ${formatTime(halt.until)}.`;
  return { rule: halt.reason === 'luld' ? '7.11(b)' : '7.12(b)', message };
}

/** Why the next auction may not run now, whatever its price. */
export function whyNotNow(security: Security, by: 'dmm' | 'exchange'): Refusal | null {
  if (security.day.phase === 'closed') return { rule: '7.35B(a)', message: `${security.symbol} has already closed.` };
  return refuseConductor(security, by) ?? refuseTime(security);
}
