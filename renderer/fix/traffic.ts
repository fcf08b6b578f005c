import { useEffect, useEffectEvent, useState } from 'react';
import type { FixFilter, FixTraffic } from '../../main/fix/api.ts';
import { call, sentence } from '../parts/host.ts';
import type { Tags } from './words.ts';

/** Few enough that asking costs the market next to nothing, however fast they come. */
export const MOST_SHOWN = 500;
const REST_MS = 400;

export interface Followed {
  traffic: (FixTraffic & { tags: Tags }) | null;
  error: string | null;
}

/** The latest messages that pass a filter. While `isHeld`, the list stands still, though a new filter is answered. */
export function useTraffic({ session, kind, text }: FixFilter, isHeld: boolean): Followed {
  const [followed, setFollowed] = useState<Followed>({ traffic: null, error: null });
  const isStill = useEffectEvent(() => isHeld);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isWanted = true;
    let shown: Followed['traffic'] = null;
    const refresh = async (): Promise<void> => {
      try {
        const tags = shown?.tags ?? (await call('fixTags'));
        const most = shown && isStill() ? 0 : MOST_SHOWN;
        const next = await call('fixTraffic', { session, kind, text, after: shown?.last ?? 0, most });
        if (shown && (most === 0 || isStill())) shown = { ...shown, sessions: next.sessions };
        else shown = { ...next, tags, messages: [...next.messages, ...(shown?.messages ?? [])].slice(0, MOST_SHOWN) };
        if (isWanted) setFollowed({ traffic: shown, error: null });
      } catch (error) {
        // A host that has started again counts from 1.
        shown = null;
        if (isWanted) setFollowed(({ traffic }) => ({ traffic, error: sentence(error) }));
      }
      if (isWanted) timer = setTimeout(() => void refresh(), REST_MS);
    };
    void refresh();
    return (): void => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [session, kind, text]);
  return followed;
}
