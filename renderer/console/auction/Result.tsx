import type { ReactNode } from 'react';
import type { AuctionResult } from '../../../engine/events.ts';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import type { SymbolView } from '../../../engine/seats/views.ts';
import { Allocation } from '../../parts/Allocation.tsx';
import { Figure, Sided } from '../../parts/Figures.tsx';
import { Term } from '../../parts/Term.tsx';
import { AUCTION_WORDS, moveText, priceText, rangeText, sided } from '../../parts/words.ts';

function runBy({ by, electronic }: AuctionResult): string {
  return by === 'exchange' ? 'the Exchange' : electronic ? 'the DMM’s algorithm' : 'the DMM';
}

function Facts({ result, atPost }: { result: AuctionResult; atPost: boolean }): ReactNode {
  const { price, reference, collarLow, collarHigh, dmmBought, dmmSold } = result;
  return (
    <dl className="facts">
      <Figure label="Volume">{formatShares(result.volume)}</Figure>
      <Figure label={<Term name="Auction Price" />}>{priceText(price)}</Figure>
      <Figure label={<Term name="Reference" />}>{formatPrice(reference)}</Figure>
      {price !== null && <Figure label="Move from the reference">{moveText(price - reference)}</Figure>}
      {(collarLow ?? collarHigh) !== null && (
        <Figure label={<Term name="Collars" />}>{rangeText({ low: collarLow, high: collarHigh })}</Figure>
      )}
      {atPost && (
        <Figure label={<Term name="Auction Liquidity">Your Auction Liquidity</Term>}>
          <Sided value={sided('buy', dmmBought) ?? sided('sell', dmmSold)} />
        </Figure>
      )}
    </dl>
  );
}

/** The symbol's latest auction. */
export function Result({ symbol }: { symbol: SymbolView }): ReactNode {
  const closed = symbol.phase === 'closed';
  const latest = symbol.auctions.at(-1);
  const result = closed && latest?.kind !== 'close' ? undefined : latest;
  const price = closed ? symbol.officialClose : (result?.price ?? null);
  const words = AUCTION_WORDS[result?.kind ?? 'close'];
  return (
    <section className="result" aria-label="Result">
      <div>
        <span className="muted">{closed ? <Term name="Official Closing Price" /> : words.name}</span>
        <h2>
          {symbol.symbol} {words.past} {price === null ? 'with no trade' : `at $${formatPrice(price)}`}
        </h2>
        <p className="muted">{result ? `Run by ${runBy(result)}.` : 'No Closing Auction was run here.'}</p>
        {result && <Facts result={result} atPost={symbol.post !== null} />}
      </div>
      {result && symbol.post?.lastAllocation && (
        <Allocation title="Who traded" kind={result.kind} rows={symbol.post.lastAllocation} />
      )}
    </section>
  );
}
