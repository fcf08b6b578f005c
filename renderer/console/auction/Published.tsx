import { memo, type ReactNode } from 'react';
import type { Imbalance, SidedShares } from '../../../engine/events.ts';
import { Figure, Sided } from '../../parts/Figures.tsx';
import { Section } from '../../parts/Section.tsx';
import { Term } from '../../parts/Term.tsx';
import { AUCTION_WORDS, priceText, sharesText, sided } from '../../parts/words.ts';

interface Props {
  imbalance: Imbalance | null;
  regulatory: SidedShares | null;
}

export const Published = memo(function Published({ imbalance, regulatory }: Props): ReactNode {
  const aside = (
    <span className="muted">
      {regulatory ? (
        <>
          <Term name="Regulatory Imbalance" /> <Sided value={regulatory} />
        </>
      ) : imbalance ? (
        `for the ${AUCTION_WORDS[imbalance.auction].name}`
      ) : (
        'Nothing yet: figures come before each auction'
      )}
    </span>
  );
  return (
    <Section title="Last published" className="published" aside={aside}>
      <dl className="figures">
        <Figure label={<Term name="Unpaired Quantity">Published Unpaired Quantity</Term>}>
          <Sided value={imbalance && sided(imbalance.unpairedSide, imbalance.unpaired)} />
        </Figure>
        <Figure label={<Term name="Total Imbalance" />}>
          <Sided value={imbalance && sided(imbalance.side, imbalance.total)} />
        </Figure>
        <Figure label={<Term name="Paired" />}>{sharesText(imbalance?.paired)}</Figure>
        <Figure label={<Term name="Reference" />}>{priceText(imbalance?.reference)}</Figure>
        <Figure label={<Term name="Book clearing" />}>{priceText(imbalance?.clearing)}</Figure>
        <Figure label={<Term name="Closing only" />}>{priceText(imbalance?.closingOnly)}</Figure>
      </dl>
    </Section>
  );
});
