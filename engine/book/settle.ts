import { schedulePublication } from '../auction/publication.ts';
import { moveBands } from '../day/luld.ts';
import { watchQuoting } from '../duties/quoting.ts';
import { checkReentries } from '../duties/reentry.ts';
import type { Security } from '../security.ts';
import { repriceFollowers } from './repricing.ts';
import { replenish } from './reserve.ts';

function replenishAndReprice(security: Security): void {
  do {
    while (security.toReplenish.length > 0) security.toReplenish.splice(0).forEach(replenish);
  } while (security.followerCount > 0 && repriceFollowers(security));
}

/** Brings everything that depends on the book up to date, once an incoming order or any other change is done. */
export function settle(security: Security): void {
  if (!security.isPastBell) {
    do replenishAndReprice(security);
    while (security.luld && moveBands(security, security.luld));
    if (security.shortSalePeriod) security.lastNbb = security.national('buy') ?? security.lastNbb;
  }
  if (security.assigned) {
    security.conduct.noteQuote(security.quote('buy'), security.quote('sell'));
    watchQuoting(security);
    if (security.conduct.reentries.length > 0) checkReentries(security);
  }
  schedulePublication(security);
}
