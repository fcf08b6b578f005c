import { type ReactNode, useState } from 'react';
import type { Duty } from '../../engine/drill/grading/record.ts';
import { formatPrice } from '../../engine/format.ts';
import type { Shares } from '../../engine/price.ts';
import { Select } from '../parts/Controls.tsx';
import { Empty, Section } from '../parts/Section.tsx';
import { AUCTION_WORDS, countdownText, NONE, positionText, priceText } from '../parts/words.ts';
import { basisPoints, CostPlot } from './CostPlot.tsx';

function whyNoPlot({ symbol, run, kind }: Duty): string {
  if (!run) return `${symbol} was never ${AUCTION_WORDS[kind].past}, so there is no choice to weigh.`;
  if (run.price === null) return 'Nothing traded in this auction, so there was no price to choose.';
  return `The price was not yours to choose: ${run.by === 'exchange' ? 'the Exchange' : 'the algorithm'} set it.`;
}

function Row({ name, duty }: { name: string; duty: Duty | undefined }): ReactNode {
  const { run, decision, due = 0 } = duty ?? {};
  return (
    <tr>
      <th scope="row" className="text">
        {name}
      </th>
      <td>{priceText(run?.price)}</td>
      <td>{run?.price ? `${basisPoints(run.price, decision?.anchor ?? run.reference)} bp` : NONE}</td>
      <td>{decision ? positionText(decision.positionAfter) : NONE}</td>
      <td>{run ? countdownText(run.at - due) : NONE}</td>
    </tr>
  );
}

/** Each auction that fell due, with the choice that was made beside those that were open. */
export function Auctions({ duties, model, limit }: { duties: Duty[]; model: Duty[]; limit: Shares }): ReactNode {
  const [shown, setShown] = useState(
    Math.max(
      0,
      duties.findIndex(({ decision }) => decision),
    ),
  );
  const duty = duties[shown];
  if (!duty) return null;
  const { symbol, kind, run, decision } = duty;
  const options = duties.map(
    (each, index) => [`${index}`, `${each.symbol}, ${AUCTION_WORDS[each.kind].name}`] as const,
  );
  const aside =
    duties.length > 1 ? (
      <Select label="Auction" options={options} value={`${shown}`} onChange={(index) => setShown(Number(index))} />
    ) : (
      <span className="muted">{options[0]?.[1]}</span>
    );
  return (
    <Section title="What each legal price would have cost" aside={aside}>
      {decision && run?.price ? (
        <CostPlot decision={decision} chosen={run.price} limit={limit} />
      ) : (
        <Empty>{whyNoPlot(duty)}</Empty>
      )}
      <table className="plain" aria-label="Your auction and the model's">
        <thead>
          <tr>
            <th className="text">Choice</th>
            <th>Price</th>
            <th>Move</th>
            <th>Position after</th>
            <th>Waited</th>
          </tr>
        </thead>
        <tbody>
          <Row name="Yours" duty={duty} />
          {decision && (
            <tr>
              <th scope="row" className="text">
                Best on your screen
              </th>
              <td>{formatPrice(decision.best.price)}</td>
              <td>{basisPoints(decision.best.price, decision.anchor)} bp</td>
              <td>{positionText(decision.best.positionAfter)}</td>
              <td>{NONE}</td>
            </tr>
          )}
          <Row name="Model DMM" duty={model.find((each) => each.symbol === symbol && each.kind === kind)} />
        </tbody>
      </table>
      <p className="muted footnote">
        The model played the same seed. The market reacts to whoever is at the post, so its book may differ from yours.
      </p>
    </Section>
  );
}
