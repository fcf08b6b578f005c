import './home.css';
import type { ReactNode } from 'react';

export function HomeHeader({ children }: { children?: ReactNode }): ReactNode {
  return (
    <header className="header">
      <span className="brand">Bellpost</span>
      {children}
      <span className="tagline">A simulator of the Designated Market Maker’s post. Not affiliated with NYSE.</span>
    </header>
  );
}
