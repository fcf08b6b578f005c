import { memo, type ReactNode } from 'react';
import type { SymbolView } from '../../../engine/seats/views.ts';
import { Figure } from '../../parts/Figures.tsx';
import { Term } from '../../parts/Term.tsx';
import { PHASE_NAMES, priceText } from '../../parts/words.ts';

const LISTINGS = { nyse: null, utp: 'Listed elsewhere', ipo: 'IPO', direct: 'Direct Listing' };
const TONES = { 'pre-open': 'info', trading: 'good', halted: 'bad', closing: 'warning', closed: 'plain' };

export const SymbolStrip = memo(function SymbolStrip({
  symbol,
  brief,
}: {
  symbol: SymbolView;
  brief?: boolean;
}): ReactNode {
  const { phase, listing, nbbo, luld } = symbol;
  return (
    <section className="toolbar strip" aria-label="Symbol">
      <h2>{symbol.symbol}</h2>
      <span className={`tag tone-${TONES[phase]}`}>{PHASE_NAMES[phase]}</span>
      {!brief && LISTINGS[listing] && <span className="tag">{LISTINGS[listing]}</span>}
      {!brief && symbol.shortSalePeriod && (
        <span className="tag tone-warning">
          <Term name="Short Sale Period" />
        </span>
      )}
      <dl>
        {!brief && luld && (
          <Figure label={<Term name="LULD" />}>
            {priceText(luld.low)}–{priceText(luld.high)}
          </Figure>
        )}
        <Figure label={<Term name="Last sale">Last</Term>}>{priceText(symbol.lastSale)}</Figure>
        {!brief && (
          <Figure label={<Term name="NBBO" />}>
            {priceText(nbbo.bid)} × {priceText(nbbo.ask)}
          </Figure>
        )}
      </dl>
    </section>
  );
});
