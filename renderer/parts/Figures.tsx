import type { ReactNode } from 'react';
import type { SidedShares } from '../../engine/events.ts';
import { formatShares } from '../../engine/format.ts';
import { NONE, SIDE_NAMES } from './words.ts';

/** Shares with their side, in a word or a letter as well as in colour. */
export function Sided({ value, brief = false }: { value: SidedShares | null; brief?: boolean }): ReactNode {
  if (!value) return <span className="muted">{NONE}</span>;
  const name = SIDE_NAMES[value.side];
  return <span className={value.side}>{`${brief ? name[0] : name} ${formatShares(value.qty)}`}</span>;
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

/** A share of the largest figure in its column. */
export function Bar({ part, whole }: { part: number; whole: number }): ReactNode {
  return (
    <span className="bar" aria-hidden>
      {part > 0 && <span style={{ width: `${(100 * part) / whole}%` }} />}
    </span>
  );
}
