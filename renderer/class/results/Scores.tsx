import type { ReactNode } from 'react';
import type { Projector } from '../../../main/class/api.ts';
import { scoreTone } from '../../drills/state.ts';
import { peopleText } from '../words.ts';

const BANDS = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90];

/** How the scores fell, by tens. It names nobody. */
export function Scores({ scores }: Pick<Projector, 'scores'>): ReactNode {
  const all = scores.map(({ score }) => score);
  const middle = all.slice(Math.floor((all.length - 1) / 2), Math.floor(all.length / 2) + 1);
  const median = middle.reduce((sum, score) => sum + score, 0) / middle.length;
  const counts = BANDS.map((from) => all.filter((score) => Math.min(90, score - (score % 10)) === from).length);
  const label = BANDS.flatMap((from, band) => (counts[band] ? `${peopleText(counts[band])} from ${from}` : [])).join(
    ', ',
  );
  return (
    <>
      <h3>
        Scores{' '}
        <span className="muted">
          median {median}, from {all.at(-1)} to {all[0]}
        </span>
      </h3>
      <div className="score-bands" role="img" aria-label={label}>
        {counts.map((count, band) => (
          <div key={band} className={scoreTone(10 * band)}>
            <strong>{count || ''}</strong>
            <span className="score-band" style={{ height: `${(3 * count) / Math.max(...counts)}em` }} />
            <span className="muted">{10 * band}</span>
          </div>
        ))}
      </div>
    </>
  );
}
