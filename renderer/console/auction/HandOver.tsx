import type { ReactNode } from 'react';
import { ALL_SYMBOLS } from '../../../engine/commands.ts';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import type { ExchangeOutlook, NextAuction, SymbolView } from '../../../engine/seats/views.ts';
import type { SeatAction } from '../../../main/api.ts';
import { Button } from '../../parts/Controls.tsx';
import { Figure } from '../../parts/Figures.tsx';
import { follow } from '../../parts/host.ts';
import { useKeys } from '../../parts/keys.ts';
import { Term } from '../../parts/Term.tsx';
import { AUCTION_WORDS, rangeText, sidedText } from '../../parts/words.ts';
import { attempt, type Confirmation, confirmation } from '../act.ts';

function Outlook({ exchange, layout }: { exchange: ExchangeOutlook; layout: 'facts' | 'figures' }): ReactNode {
  const { price, volume, collarLow, collarHigh, unfilled } = exchange;
  const trade = price === null ? 'no trade' : `${formatShares(volume)} at ${formatPrice(price)}`;
  return (
    <dl className={layout}>
      <Figure label={<Term name="Indicative Match Price">The Exchange would match</Term>}>
        {exchange.extends ? <span className="warning">none: pause extended</span> : trade}
      </Figure>
      <Figure label={<Term name="Collars" />}>{rangeText({ low: collarLow, high: collarHigh })}</Figure>
      {unfilled && (
        <Figure label={<Term name="Better-priced">Better-priced, unfilled</Term>}>
          <span className="warning">{sidedText(unfilled)}</span>
        </Figure>
      )}
    </dl>
  );
}

function handOver(symbol: string, asked: Omit<Confirmation, 'actions'>): void {
  const actions: SeatAction[] = [{ do: 'auction', by: 'exchange', symbol }];
  follow(attempt(actions).then((cautions) => cautions && confirmation.set({ ...asked, ...cautions, actions })));
}

/** What the Exchange would do in the DMM's place, 7.35C, and the buttons that let it. */
export function HandOver({ symbol, auction }: { symbol: SymbolView; auction: NextAuction }): ReactNode {
  const one = (): void =>
    handOver(symbol.symbol, {
      title: `Hand ${symbol.symbol} to the Exchange?`,
      body: (
        <>
          <p>The Exchange runs the {AUCTION_WORDS[auction.kind].name}, and you supply no Auction Liquidity.</p>
          <Outlook layout="facts" exchange={auction.exchange} />
        </>
      ),
      done: `${symbol.symbol} was handed to the Exchange.`,
    });
  const all = (): void =>
    handOver(ALL_SYMBOLS, {
      title: 'Hand every halted symbol to the Exchange?',
      body: <p>The Exchange runs the auction of each symbol in the market-wide halt, inside its collars.</p>,
      done: 'Every halted symbol was handed to the Exchange.',
    });
  useKeys({ H: one });
  return (
    <section className="toolbar hand-over" aria-label="If the Exchange ran it">
      <Outlook layout="figures" exchange={auction.exchange} />
      {symbol.halt?.reason.startsWith('mwcb') && (
        <Button kind="small" label="Hand over all symbols" onPress={all}>
          All symbols
        </Button>
      )}
      <Button kind="small" hint="H" onPress={one}>
        Hand over
      </Button>
    </section>
  );
}
