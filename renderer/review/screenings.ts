import { useEffect, useState } from 'react';
import type { InboxSession, Screening } from '../../main/review/api.ts';
import { call, report } from '../parts/host.ts';

const MOST_ASKED = 200;
const NONE_YET = new Map<string, Screening>();

/** By path. It fills in, latest session first, for as long as the inbox is on the screen. */
export function useScreenings(sessions: InboxSession[]): Map<string, Screening> {
  const [found, setFound] = useState({ sessions, screenings: NONE_YET });
  useEffect(() => {
    let isWanted = true;
    const screenings = new Map<string, Screening>();
    const screen = async (): Promise<void> => {
      for (let done = 0; isWanted && done < sessions.length;) {
        const paths = sessions.slice(done, done + MOST_ASKED).map(({ path }) => path);
        const batch = await call('screen', { paths });
        batch.forEach((screening, index) => screenings.set(paths[index] ?? '', screening));
        done += batch.length;
        if (isWanted) setFound({ sessions, screenings: new Map(screenings) });
      }
    };
    screen().catch(report);
    return (): void => void (isWanted = false);
  }, [sessions]);
  return found.sessions === sessions ? found.screenings : NONE_YET;
}
