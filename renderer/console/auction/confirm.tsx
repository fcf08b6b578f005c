import type { ReactNode } from 'react';
import type { AuctionKind } from '../../../engine/events.ts';
import { formatMoney, formatPrice, formatShares } from '../../../engine/format.ts';
import type { AuctionPreview } from '../../../engine/seats/views.ts';
import type { SeatAction } from '../../../main/api.ts';
import { Figure } from '../../parts/Figures.tsx';
import { useAnswer } from '../../parts/host.ts';
import { Term } from '../../parts/Term.tsx';
import { AUCTION_WORDS, counted, moveText, NONE, positionText, sidedText } from '../../parts/words.ts';
import { attempt, confirmation } from '../act.ts';
import { Cited, Warnings } from '../Verdicts.tsx';
import { askPreview, type Question } from './plan.ts';

export function Consequences({ outcome }: { outcome: AuctionPreview['outcome'] | undefined }): ReactNode {
  return (
    <>
      <Figure label={<Term name="Position">Your position</Term>}>
        {outcome ? `${positionText(outcome.positionBefore)} → ${positionText(outcome.positionAfter)}` : NONE}
      </Figure>
      <Figure label={<Term name="Capital">Capital committed</Term>}>
        {outcome ? formatMoney(outcome.capital) : NONE}
      </Figure>
      <Figure label={<Term name="Move">Move from last sale</Term>}>
        {outcome?.price
          ? `${moveText(outcome.move)} · ${formatShares(Math.abs(Math.round(outcome.moveBasisPoints)))} bp`
          : NONE}
      </Figure>
      {!!outcome?.selfTradePrevented && (
        <Figure label={<Term name="Self-trade prevention" />}>{counted(outcome.selfTradePrevented, 'share')}</Figure>
      )}
    </>
  );
}

/** It stays live, since orders may still arrive while the person decides. */
function Summary({ question }: { question: Question }): ReactNode {
  const { answer } = useAnswer(askPreview, question);
  const { outcome, refusal, warnings } = answer?.preview ?? {};
  return (
    <>
      <dl className="facts">
        <Figure label="Volume">{outcome ? counted(outcome.volume, 'share') : NONE}</Figure>
        <Figure label="Your Auction Liquidity">{answer ? sidedText(answer.liquidity) : NONE}</Figure>
        <Consequences outcome={outcome} />
      </dl>
      {refusal && <Cited tone="bad" note={refusal} />}
      <Warnings warnings={warnings} />
      <p className="muted">An auction cannot be undone.</p>
    </>
  );
}

/** Asks for the second key, with the auction's preview and risks. A refusal is shown and logged instead. */
export async function approve(question: Question, { kind }: { kind: AuctionKind }, onDone?: () => void): Promise<void> {
  const { args, liquidity } = await askPreview(question);
  const actions: SeatAction[] = [{ do: 'auction', by: 'dmm', ...args }];
  const cautions = await attempt(actions);
  if (!cautions) return;
  const { verb, past } = AUCTION_WORDS[kind];
  const how = args.price ? `at $${formatPrice(args.price)}` : kind === 'close' ? 'with no trade' : 'on a quote';
  confirmation.set({
    title: `${verb} ${args.symbol} ${how}?`,
    body: <Summary question={{ ...question, liquidity, least: false }} />,
    risks: cautions.risks,
    actions,
    onDone,
    done: `${args.symbol} ${past} ${how}.`,
  });
}
