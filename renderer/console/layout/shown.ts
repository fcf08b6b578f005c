import { createStore } from '../../parts/store.ts';
import { ownWindows } from './own-windows.ts';

export type OverviewPage = 'board' | 'blotter';

/** Null while the console shows one symbol. */
export const overview = createStore<OverviewPage | null>(null);

export function showOverview(page: OverviewPage): void {
  const own = page === 'board' && ownWindows.get().board;
  if (own) own.focus();
  else overview.set(page);
}

export function toggleOverview(page: OverviewPage): void {
  if (overview.get() === page) overview.set(null);
  else showOverview(page);
}

// A board that leaves for its own window gives the console its room back, and returns to where it left.
let hasLeft = false;
ownWindows.subscribe(() => {
  const isAway = ownWindows.get().board !== undefined;
  if (isAway && overview.get() === 'board') {
    hasLeft = true;
    overview.set(null);
  } else if (!isAway && hasLeft) {
    hasLeft = false;
    overview.set(overview.get() ?? 'board');
  }
});
