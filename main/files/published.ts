import { SECOND, type Time } from '../../engine/time.ts';
import type { FeedFigures } from '../api.ts';
import type { PublishedFigures } from './scenario-schema.ts';

/** An exchange's own figures as far as the clock has come, each on its whole second as ours are. */
export function publishedUntil(series: PublishedFigures[] | undefined, now: Time): FeedFigures[] {
  return (series ?? [])
    .map(({ at, total, side = null, clearing = null }) => ({ at: at - (at % SECOND), total, side, clearing }))
    .filter(({ at }) => at <= now);
}
