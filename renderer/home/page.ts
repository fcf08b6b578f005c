import { createStore } from '../parts/store.ts';

export type PageName = 'Start' | 'Drills' | 'Progress' | 'Make a drill' | 'Review' | 'Host a class';

/** It outlasts the screen, so that leaving a session comes back to the same page. */
export const homePage = createStore<PageName>('Start');
