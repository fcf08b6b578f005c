import type { ReactNode } from 'react';

interface Props {
  tone: 'info' | 'warning' | 'bad';
  label: string;
  action?: ReactNode;
  children: ReactNode;
}

export function Banner({ tone, label, action, children }: Props): ReactNode {
  return (
    <section className={`toolbar banner tone-${tone}`} aria-label={label}>
      <strong>{label}</strong>
      <p role={tone === 'bad' ? 'alert' : 'status'}>{children}</p>
      {action}
    </section>
  );
}
