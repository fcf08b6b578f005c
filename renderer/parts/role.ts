import { createContext, type ReactNode, useContext } from 'react';
import type { SessionView } from '../../main/api.ts';

/** A seat in a class. Its holder has none of the operator's controls, and these go in their place. */
export interface ClassSeat {
  /** Before the title, and at the far end of the header. */
  lead: ReactNode;
  trail: ReactNode;
  /** It is somebody else's screen, and nothing can be sent from it. */
  isWatched: boolean;
  /** The built-in one only: a class starts no program. */
  hasAlgorithm: boolean;
  /** An exam holds it back until everyone has finished. */
  hasDebrief: boolean;
}

/** Null where the person is the operator of their own session. */
export const InClass = createContext<ClassSeat | null>(null);

export function useIsOperator(): boolean {
  return useContext(InClass) === null;
}

export function useIsWatched(): boolean {
  return useContext(InClass)?.isWatched ?? false;
}

export function useHasDebrief({ drill }: SessionView): boolean {
  return (useContext(InClass)?.hasDebrief ?? true) && drill !== null && drill.score !== null;
}
