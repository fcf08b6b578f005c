import { type ComponentType, type ReactNode } from 'react';
import { HostClass } from '../class/HostClass.tsx';
import { Author } from '../drills/Author.tsx';
import { Course } from '../drills/Course.tsx';
import { Progress } from '../drills/Progress.tsx';
import { startPractice } from '../drills/state.ts';
import { Segmented } from '../parts/Controls.tsx';
import { useStore } from '../parts/store.ts';
import { Inbox } from '../review/Inbox.tsx';
import { useOfferOfPractice } from '../rulebook/state.ts';
import { HomeFrame } from './HomeFrame.tsx';
import { homePage, type PageName } from './page.ts';
import { Start } from './Start.tsx';

/** The pages of the home screen, in the order of its navigation. */
const PAGES: Record<PageName, ComponentType> = {
  Start,
  Drills: Course,
  Progress,
  'Make a drill': Author,
  Review: Inbox,
  'Host a class': HostClass,
};
const OPTIONS = (Object.keys(PAGES) as PageName[]).map((name) => [name, name] as const);

export function Home(): ReactNode {
  useOfferOfPractice(startPractice);
  const shown = useStore(homePage);
  const Page = PAGES[shown];
  const nav = (
    <nav aria-label="Home">
      <Segmented label="Page" options={OPTIONS} value={shown} onChange={homePage.set} />
    </nav>
  );
  return (
    <HomeFrame nav={nav}>
      <Page />
    </HomeFrame>
  );
}
