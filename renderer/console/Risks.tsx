import './price.css';
import type { ReactNode } from 'react';
import type { Risk } from '../../engine/seats/risk.ts';

const RISK_NAMES: Record<Risk['check'], string> = { position: 'Position', size: 'Size', price: 'Price' };

/** The desk's own limits that an action goes past: a sentence each, or if `brief` a line of figures. */
export function Risks({ risks = [], brief = false }: { risks: Risk[] | undefined; brief?: boolean }): ReactNode {
  if (risks.length === 0) return null;
  return (
    <ul className="note tone-warning risks" aria-label="Desk limits">
      {risks.map(({ check, figure, limit, message }) => (
        <li key={check + message}>
          <strong>
            <span aria-hidden>▲</span> {RISK_NAMES[check]}
          </strong>{' '}
          <span>{brief ? figure : message}</span> {brief && <span className="muted">desk limit {limit}</span>}
        </li>
      ))}
    </ul>
  );
}
