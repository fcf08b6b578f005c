import type { Theme } from '../../main/api.ts';
import { createStore } from './store.ts';

export const theme = createStore<Theme>('dark');

export function showTheme(next: Theme): void {
  document.documentElement.dataset.theme = next;
  theme.set(next);
}

export function toggleTheme(): void {
  showTheme(theme.get() === 'dark' ? 'light' : 'dark');
}
