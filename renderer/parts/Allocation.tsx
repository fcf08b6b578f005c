import { memo, type ReactNode } from 'react';
import type { AllocationStep, AuctionKind } from '../../engine/events.ts';
import type { AllocationRow } from '../../engine/seats/views.ts';
import type { TermName } from './glossary.ts';
import { Term } from './Term.tsx';
import { sharesText } from './words.ts';

interface Step {
  /** The paragraph of 7.35B(h)(2). */
  letter: string;
  term: TermName;
  text?: string;
  closeOnly?: boolean;
}

const STEPS: Record<AllocationStep, Step> = {
  'better-priced': { letter: '', term: 'Better-priced' },
  displayed: { letter: 'A', term: 'Displayed', text: 'Displayed and D Orders' },
  reserve: { letter: 'B', term: 'Reserve' },
  loc: { letter: 'C', term: 'LOC', closeOnly: true },
  'closing-io': { letter: 'D', term: 'Closing IO', closeOnly: true },
  'dmm-liquidity': { letter: 'E', term: 'Auction Liquidity', text: 'Your Auction Liquidity', closeOnly: true },
  yielding: { letter: 'F', term: 'Yielding' },
  'yielding-reserve': { letter: 'G', term: 'Yielding', text: 'Yielding reserve' },
};

interface Props {
  title: string;
  kind: AuctionKind;
  rows: AllocationRow[] | null;
  /** Whose the Auction Liquidity is, for a reader who is not the DMM. */
  whose?: string;
}

/** Who trades in an auction. Empty steps keep their line, so that nothing moves as the price does. */
export const Allocation = memo(function Allocation({ title, kind, rows, whose = 'Your' }: Props): ReactNode {
  return (
    <table className="allocation" aria-label={title}>
      <thead>
        <tr>
          <th scope="col" className="text">
            <Term name="Allocation">{title}</Term>
          </th>
          <th scope="col">Buy</th>
          <th scope="col">Sell</th>
        </tr>
      </thead>
      <tbody>
        {Object.entries(STEPS).map(([step, { letter, term, text, closeOnly }]) => {
          const row = rows?.find((each) => each.step === step && each.buy + each.sell > 0);
          if (closeOnly && kind !== 'close' && !row) return null;
          return (
            <tr key={step} className={row ? undefined : 'muted'}>
              <th scope="row" className="text">
                {kind === 'close' && <span className="letter">{letter}</span>}
                <Term name={term}>{text?.replace('Your', whose)}</Term>
              </th>
              <td className={row?.buy ? 'buy' : 'muted'}>{sharesText(row?.buy)}</td>
              <td className={row?.sell ? 'sell' : 'muted'}>{sharesText(row?.sell)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
});
