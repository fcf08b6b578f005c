import { useSyncExternalStore } from 'react';
import type { Course, DrillView, Mode } from '../../main/drills/api.ts';
import { call, hostState, opening } from '../parts/host.ts';
import { createStore } from '../parts/store.ts';

export const MODE_NAMES: Record<Mode, string> = { practice: 'Practice', exam: 'Exam' };

/** The drill whose brief the course page shows. */
export const chosenDrill = createStore<string | null>(null);
/** The session whose debrief is shown in place of the console. */
export const debriefed = createStore<string | null>(null);
/** The brief that the person has read, so that the console does not put it in their way again. */
export const briefRead = createStore<string | null>(null);

export function askCourse(): Promise<Course> {
  return call('course');
}

export function startDrill(args: { name?: string; mode: Mode; seed?: number }): void {
  opening(call('startDrill', args));
}

export function startPractice(name: string): void {
  startDrill({ name, mode: 'practice' });
}

export function useIsExam(): boolean {
  return useSyncExternalStore(hostState.subscribe, () => hostState.get()?.session?.drill?.mode === 'exam');
}

export function modeText({ mode, interrupted }: Pick<DrillView, 'mode' | 'interrupted'>, rewound: boolean): string {
  return `${MODE_NAMES[mode]}${interrupted ? ', interrupted' : rewound ? ', rewound' : ''}`;
}

export function scoreTone(score: number): string {
  return score >= 80 ? 'tone-good' : score >= 50 ? 'tone-warning' : 'tone-bad';
}
