import type { Connection, Preferences } from '../../main/api.ts';
import { createStore } from './store.ts';
import { showTheme, theme } from './theme.ts';

const STORED_AS = 'bellpost';

export const preferences = createStore<Preferences>({ sizes: {}, places: {}, muted: [] });

export function prefer(changes: Partial<Preferences>): void {
  preferences.set({ ...preferences.get(), ...changes });
}

function entriesThat<Value>(stored: unknown, isSound: (value: unknown) => boolean): Record<string, Value> {
  return Object.fromEntries(Object.entries(stored ?? {}).filter(([, value]) => isSound(value)));
}

function isPlace(value: unknown): boolean {
  return Array.isArray(value) && value.length === 4 && value.every(Number.isInteger);
}

function keepInBrowser(): void {
  try {
    const stored = JSON.parse(localStorage.getItem(STORED_AS) ?? '{}') as Record<string, unknown>;
    showTheme(stored.theme === 'light' ? 'light' : 'dark');
    preferences.set({
      sizes: entriesThat(stored.sizes, Number.isInteger),
      places: entriesThat(stored.places, isPlace),
      muted: Array.isArray(stored.muted) ? stored.muted.map(String) : [],
    });
  } catch {
    // What cannot be read is replaced at the next change.
  }
  const save = (): void => {
    try {
      localStorage.setItem(STORED_AS, JSON.stringify({ ...preferences.get(), theme: theme.get() }));
    } catch {
      // A browser may be set to store nothing. The choice then lasts as long as the page.
    }
  };
  theme.subscribe(save);
  preferences.subscribe(save);
}

/**
 * Loads the theme and the preferences, and saves each change. The host keeps them, since a browser forgets them with
 * each new address. A connection that holds only a seat has no such calls, and leaves them to the browser.
 * Answers whether the host keeps them.
 */
export async function keepPreferences(line: Connection, follow: (saving: Promise<unknown>) => void): Promise<boolean> {
  const kept = await Promise.all([line.call('theme'), line.call('preferences')]).catch(() => null);
  if (!kept) {
    keepInBrowser();
    return false;
  }
  showTheme(kept[0]);
  preferences.set(kept[1]);
  theme.subscribe(() => follow(line.call('saveTheme', { theme: theme.get() })));
  preferences.subscribe(() => follow(line.call('savePreferences', preferences.get())));
  return true;
}
