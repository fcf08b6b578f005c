import type { ReactNode } from 'react';
import type { SidedShares } from '../../engine/events.ts';
import { formatShares } from '../../engine/format.ts';
import type { Fact } from '../../engine/review/views.ts';
import { NONE, SIDE_NAMES } from './words.ts';

/** From here, a figure fits a column only in smaller type. */
const LONG_FIGURE = 10_000_000;

/** Shares with their side, in a word or a letter as well as in colour. */
export function Sided({ value, brief = false }: { value: SidedShares | null; brief?: boolean }): ReactNode {
  if (!value) return <span className="muted">{NONE}</span>;
  const name = SIDE_NAMES[value.side];
  return (
    <span
      className={brief && value.qty >= LONG_FIGURE ? `${value.side} long` : value.side}
    >{`${brief ? name[0] : name} ${formatShares(value.qty)}`}</span>
  );
}

/** One entry of a `<dl>`: `figures` stacks it, and `facts` sets it on a line. */
export function Figure({ label, children }: { label: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

export function Facts({ list, className = 'facts' }: { list: Fact[]; className?: string }): ReactNode {
  return (
    <dl className={className}>
      {list.map(([label, text]) => (
        <Figure key={label} label={label}>
          {text}
        </Figure>
      ))}
    </dl>
  );
}

/** A share of the largest figure in its column. */
export function Bar({ part, whole }: { part: number; whole: number }): ReactNode {
  return (
    <span className="bar" aria-hidden>
      {part > 0 && <span style={{ width: `${(100 * part) / whole}%` }} />}
    </span>
  );
}
