import { useEffect } from 'react';
import { createStore } from '../parts/store.ts';

/** Null while the rulebook is shut. `cited` is listed first. */
export const reading = createStore<{ cited: string[] } | null>(null);
/** Starts a drill by its name. Null on a screen that may not, or that has a session to lose. */
export const practise = createStore<((name: string) => void) | null>(null);

export function openRule(rule: string): void {
  reading.set({ cited: [rule] });
}

/** Citations are no tab stops, so the keyboard reaches those on the screen through this list. */
export function openRulebook(): void {
  const within = (selector: string): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(selector)];
  const latest = within(':is([role=tooltip], [role=dialog], [role=status]) [data-rule]').reverse();
  const cited = [...latest, ...within('[data-rule]')].flatMap(({ dataset }) => dataset.rule ?? []);
  if (!reading.get()) reading.set({ cited: [...new Set(cited)] });
}

/** While the caller is on the screen, the rulebook offers to start a paragraph's drill. */
export function useOfferOfPractice(start: (name: string) => void): void {
  useEffect(() => {
    practise.set(start);
    return (): void => practise.set(null);
  }, [start]);
}
