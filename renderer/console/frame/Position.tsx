import type { ReactNode } from 'react';
import { formatMoney, formatPrice, formatShares } from '../../../engine/format.ts';
import type { PositionView, PostView } from '../../../engine/seats/views.ts';
import { Figure } from '../../parts/Figures.tsx';
import { Section } from '../../parts/Section.tsx';
import { Term } from '../../parts/Term.tsx';
import { NONE, positionText } from '../../parts/words.ts';
import { ProgramFigure } from './AlgorithmSwitch.tsx';

function Duties({ quoting, ppp, depthGuideline }: PostView): ReactNode {
  const inside = quoting?.insidePercent ?? null;
  return (
    <>
      {quoting && (
        <Figure label={<Term name="Time at NBBO" />}>
          <span className={inside !== null && inside < quoting.requiredPercent ? 'warning' : undefined}>
            {inside === null ? NONE : `${Math.floor(inside)}%`}
          </span>
          <span className="muted"> of {quoting.requiredPercent}%</span>
        </Figure>
      )}
      <Figure label={<Term name="PPP">PPP, illustrative</Term>}>{formatPrice(ppp)}</Figure>
      {depthGuideline && (
        <Figure label={<Term name="Depth Guideline" />}>
          {formatPrice(depthGuideline.move)}/{formatShares(depthGuideline.shares)}
        </Figure>
      )}
    </>
  );
}

export function Position({ position, post }: { position: PositionView; post: PostView | null }): ReactNode {
  return (
    <Section title="Your account" className="account">
      <dl className="facts">
        <Figure label={<Term name="Position" />}>{positionText(position.shares)}</Figure>
        <Figure label={<Term name="Profit" />}>{formatMoney(position.profit)}</Figure>
        <Figure label={<Term name="Capital" />}>{formatMoney(position.capital)}</Figure>
        {post && <Duties {...post} />}
        <ProgramFigure />
      </dl>
    </Section>
  );
}
