import { schedulePublication } from '../auction/publication.ts';
import { repriceBeyondBands } from '../book/repricing.ts';
import { replenishAndReprice } from '../book/reserve.ts';
import { returnNextRoute } from '../book/returns.ts';
import { noteNbb } from '../book/trades.ts';
import { watchQuoting } from '../duties/quoting.ts';
import { checkReentries } from '../duties/reentry.ts';
import { reaches, type Side } from '../price.ts';
import { haltTrading } from './halts.ts';
import type { Luld } from './luld.ts';
import type { Security } from './state.ts';

function pauseIfStillAtBand(security: Security): void {
  const { day, rules, exchange } = security;
  const since = day.phase === 'trading' ? day.luld?.limitState?.since : undefined;
  if (since === undefined || since + rules.luldLimitState > exchange.now) return;
  haltTrading(security, 'luld');
  settle(security);
}

function wake(security: Security): void {
  if (security.day.luld) security.day.luld.isWaking = false;
  settle(security);
}

function isAtBand({ book }: Security, luld: Luld, side: Side): boolean {
  const best = book.national(side);
  return best !== null && reaches(side, best, luld.band(side));
}

/** Bands move only between incoming orders. Says whether they moved, so that orders held at them can follow. */
function moveBands(security: Security, luld: Luld): boolean {
  const { timers, now, rules } = security.exchange;
  const side = isAtBand(security, luld, 'buy') ? 'buy' : isAtBand(security, luld, 'sell') ? 'sell' : undefined;
  if (side !== luld.limitState?.side) {
    luld.limitState = side ? { side, since: now } : null;
    if (side) timers.add(now + rules.luldLimitState, 'luld', pauseIfStillAtBand, security);
  }
  if (side) return false;
  const hasMoved = luld.refresh();
  if (hasMoved) repriceBeyondBands(security);
  if (!luld.isWaking && luld.nextChange !== null) {
    luld.isWaking = true;
    timers.add(Math.max(luld.nextChange, now), 'luld', wake, security);
  }
  return hasMoved;
}

/** Brings everything that depends on the book up to date, once an incoming order or any other change is done. */
export function settle(security: Security): void {
  const { book, day, conduct } = security;
  if (!day.isPastBell) {
    do replenishAndReprice(security);
    while (day.luld && day.phase === 'trading' && moveBands(security, day.luld));
    noteNbb(security);
  }
  if (security.assigned) {
    conduct.noteQuote(book.quote('buy'), book.quote('sell'));
    watchQuoting(security);
    if (conduct.reentries.length > 0) checkReentries(security);
  }
  schedulePublication(security);
}

export function awaitRoute(security: Security): void {
  if (returnNextRoute(security)) settle(security);
}
