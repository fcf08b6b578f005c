import './home.css';
import { type ComponentType, type ReactNode } from 'react';
import { Author } from '../drills/Author.tsx';
import { Course } from '../drills/Course.tsx';
import { Progress } from '../drills/Progress.tsx';
import { startPractice } from '../drills/state.ts';
import { Segmented } from '../parts/Controls.tsx';
import { createStore, useStore } from '../parts/store.ts';
import { Inbox } from '../review/Inbox.tsx';
import { useOfferOfPractice } from '../rulebook/state.ts';
import { Start } from './Start.tsx';

/** The pages of the home screen, in the order of its navigation. */
const PAGES: [Page: ComponentType, name: string][] = [
  [Start, 'Start'],
  [Course, 'Drills'],
  [Progress, 'Progress'],
  [Author, 'Make a drill'],
  [Inbox, 'Review'],
];

/** It outlasts the screen, so that leaving a session comes back to the same page. */
const page = createStore(0);

export function HomeHeader({ children }: { children?: ReactNode }): ReactNode {
  return (
    <header className="header">
      <span className="brand">Bellpost</span>
      {children}
      <span className="tagline">A simulator of the Designated Market Maker’s post. Not affiliated with NYSE.</span>
    </header>
  );
}

export function Home(): ReactNode {
  useOfferOfPractice(startPractice);
  const shown = useStore(page);
  const Page = PAGES[shown]?.[0] ?? Start;
  const options = PAGES.map(([, name], index) => [index, name] as const);
  return (
    <>
      <HomeHeader>
        {PAGES.length > 1 && (
          <nav aria-label="Home">
            <Segmented label="Page" options={options} value={shown} onChange={page.set} />
          </nav>
        )}
      </HomeHeader>
      <main className="page">
        <Page />
      </main>
    </>
  );
}
