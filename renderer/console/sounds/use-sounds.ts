import { useEffect } from 'react';
import { hostState } from '../../parts/host.ts';
import { preferences } from '../../parts/preferences.ts';
import { Cues } from './cues.ts';
import { play, type Sound } from './play.ts';

/** On a large panel something flips all the time. */
const QUIET_MS = 3000;
const SECONDS_APART = 0.9;

/** Sounds the seat's news, for as long as the component is on the screen. */
export function useSounds(): void {
  useEffect(() => {
    const cues = new Cues();
    const playedAt = new Map<Sound, number>();
    const isWanted = (sound: Sound): boolean =>
      !preferences.get().muted.includes(sound) && performance.now() - (playedAt.get(sound) ?? -Infinity) >= QUIET_MS;
    const first = hostState.get()?.session;
    const listen = (): void => {
      const session = hostState.get()?.session;
      if (!session || session.seat !== first?.seat || session.path !== first.path) return;
      for (const [turn, sound] of cues.next(session).filter(isWanted).entries()) {
        playedAt.set(sound, performance.now());
        play(sound, turn * SECONDS_APART);
      }
    };
    listen();
    return hostState.subscribe(listen);
  }, []);
}
