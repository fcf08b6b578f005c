import type { ReactNode } from 'react';
import type { SessionView } from '../main/api.ts';
import { Console } from './console/Console.tsx';
import { Debrief } from './drills/Debrief.tsx';
import { debriefed } from './drills/state.ts';
import { useStore } from './parts/store.ts';

/** A seat's console, or its debrief. `children` are notices for the console. */
export function Seat({ session, children }: { session: SessionView; children?: ReactNode }): ReactNode {
  const { drill, path } = session;
  if (useStore(debriefed) === path && drill) return <Debrief key={path} session={session} drill={drill} />;
  return (
    <Console key={path} session={session}>
      {children}
    </Console>
  );
}
