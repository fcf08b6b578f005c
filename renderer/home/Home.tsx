import './home.css';
import { type ComponentType, type ReactNode, useState } from 'react';
import { Segmented } from '../parts/Controls.tsx';
import { Start } from './Start.tsx';

/** The pages of the home screen, in the order of its navigation. */
const PAGES: [Page: ComponentType, name: string][] = [[Start, 'Start']];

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
  const [shown, setShown] = useState(0);
  const Page = PAGES[shown]?.[0] ?? Start;
  const options = PAGES.map(([, name], index) => [index, name] as const);
  return (
    <>
      <HomeHeader>
        {PAGES.length > 1 && (
          <nav aria-label="Home">
            <Segmented label="Page" options={options} value={shown} onChange={setShown} />
          </nav>
        )}
      </HomeHeader>
      <main className="page">
        <Page />
      </main>
    </>
  );
}
