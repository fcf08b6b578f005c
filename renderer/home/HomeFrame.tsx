import './home.css';
import type { ReactNode } from 'react';

interface Props {
  nav?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** The header and the page of every screen that comes before a session. */
export function HomeFrame({ nav, className = '', children }: Props): ReactNode {
  return (
    <>
      <header className="toolbar header">
        <span className="brand">Bellpost</span>
        {nav}
        <span className="tagline">A simulator of the Designated Market Maker’s post. Not affiliated with NYSE.</span>
      </header>
      <main className={`page ${className}`}>{children}</main>
    </>
  );
}
