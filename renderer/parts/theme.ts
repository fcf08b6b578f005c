import { createStore } from './store.ts';

type Theme = 'dark' | 'light';

const SAVED = 'bellpost.theme';

export const theme = createStore<Theme>('dark');

function show(next: Theme): void {
  document.documentElement.dataset.theme = next;
  theme.set(next);
}

export function restoreTheme(): void {
  try {
    show(localStorage.getItem(SAVED) === 'light' ? 'light' : 'dark');
  } catch {
    show('dark');
  }
}

export function toggleTheme(): void {
  show(theme.get() === 'dark' ? 'light' : 'dark');
  try {
    localStorage.setItem(SAVED, theme.get());
  } catch {
    // Without storage, the choice lasts as long as the window.
  }
}
