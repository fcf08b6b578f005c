import type { ReactNode } from 'react';

interface Props {
  title: string;
  /** Shown at the far end of the heading's line. */
  aside?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Section({ title, aside, className = '', children }: Props): ReactNode {
  return (
    <section className={`stack section ${className}`} aria-label={title}>
      <div className="toolbar section-head">
        <h2>{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}
