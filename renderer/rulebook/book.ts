import index from '../../docs/rules.md?raw';
import { isUnder } from '../../engine/citation.ts';
import type { ListedDrill } from '../../main/drills/api.ts';
import { gradesOf, paragraphsOf, placeOf } from './pages.ts';

/* All of this is bundled, so the rulebook asks nothing of the host. */

export type Teacher = Pick<ListedDrill, 'name' | 'title' | 'lesson' | 'teaches'>;

export const GRADES = gradesOf(index);

export const PARAGRAPHS = paragraphsOf(
  Object.values(import.meta.glob<string>('../../docs/rules/*.md', { query: '?raw', import: 'default', eager: true })),
);

/** The shipped drills, in the course's order. vite.config.ts answers the query. */
export const TEACHERS = Object.values(
  import.meta.glob<Teacher>('../../resources/drills/**/*.yaml', { query: '?teacher', import: 'default', eager: true }),
).sort((a, b) => (a.lesson ?? Infinity) - (b.lesson ?? Infinity));

const known = new Map<string, boolean>();

/** Whether the rulebook has this paragraph, or one above or below it. The tape asks at every line. */
export function isInRulebook(rule: string): boolean {
  const isKnown =
    known.get(rule) ??
    PARAGRAPHS.some(({ citation }) => citation === rule || isUnder(rule, citation) || isUnder(citation, rule));
  if (isKnown) known.set(rule, true);
  return isKnown;
}

/** The first thing said of this paragraph, or of the nearest one that has anything. */
export function summaryOf(rule: string): string {
  const { own, below, above } = placeOf(rule, PARAGRAPHS);
  return (own ?? below[0] ?? above.at(-1))?.statements[0]?.text.replaceAll('`', '') ?? '';
}
