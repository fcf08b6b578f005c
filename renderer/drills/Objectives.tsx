import type { ReactNode } from 'react';
import type { ObjectiveStanding } from '../../engine/drill/grading/objectives.ts';
import { formatShares } from '../../engine/format.ts';
import { Cited } from '../parts/Term.tsx';

export function tally({ done, wanted }: ObjectiveStanding): string {
  return wanted > 1 ? `${formatShares(done)} of ${formatShares(wanted)}` : '';
}

/** `final` once nothing more can be met. */
export function Objectives({ objectives, final }: { objectives: ObjectiveStanding[]; final: boolean }): ReactNode {
  return (
    <ul className="objectives" aria-label="Objectives">
      {objectives.map((objective, index) => {
        const [tone, name, mark] = objective.met
          ? ['good', 'Met', '✓']
          : final
            ? ['bad', 'Not met', '✕']
            : ['muted', 'Still to meet', '○'];
        return (
          <li key={index}>
            <span className={tone} role="img" aria-label={name}>
              {mark}
            </span>
            <span>
              <Cited text={objective.text} />
            </span>
            <span className="muted mono">{tally(objective)}</span>
          </li>
        );
      })}
    </ul>
  );
}
