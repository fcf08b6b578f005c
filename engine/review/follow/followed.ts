import type { Security as OfAuctions } from '../../auction/state.ts';
import type { Security as OfBook } from '../../book/order.ts';
import type { Security as OfDay } from '../../day/state.ts';
import type { Security as OfDuties } from '../../duties/conduct.ts';

/** A record takes the place of every folder's rules, so its follower alone may change every folder's state. */
export type Followed = OfBook & OfAuctions & OfDuties & OfDay;
