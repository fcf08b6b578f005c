import type { ReactNode } from 'react';
import type { Carried, Duty } from '../../engine/drill/grading/record.ts';
import { formatShares } from '../../engine/format.ts';
import { Empty, Section } from '../parts/Section.tsx';
import { positionText } from '../parts/words.ts';
import { gainAt, NIGHT, REVERSAL } from './overnight.ts';

const COLUMNS: [part: number, name: string][] = [
  [0.01, 'Worst 1 in 100'],
  [0.1, 'Worst 1 in 10'],
  [0.5, 'Middle'],
  [0.9, 'Best 1 in 10'],
  [0.99, 'Best 1 in 100'],
];

/** To two figures, which is all that the method bears. */
function gainText(dollars: number): string {
  return `${dollars < 0 ? '−' : dollars > 0 ? '+' : ''}$${formatShares(Number(Math.abs(dollars).toPrecision(2)))}`;
}

function Spread({ carried, widest }: { carried: Carried; widest: number }): ReactNode {
  const x = (part: number): number => 50 + (49 * gainAt(part, carried)) / widest;
  return (
    <svg className="spread" viewBox="0 0 100 14" preserveAspectRatio="none" aria-hidden>
      <rect className="plot-bar" x={x(0.01)} width={x(0.99) - x(0.01)} y={6} height={2} />
      <rect className="plot-chosen" x={x(0.1)} width={x(0.9) - x(0.1)} y={3} height={8} />
      <rect x={49.7} width={0.6} height={14} />
    </svg>
  );
}

/** What the night could do to each position that was carried out of a close. */
export function MorningAfter({ duties }: { duties: Duty[] }): ReactNode {
  const closes = duties.flatMap(({ symbol, carried }) => (carried ? [{ symbol, ...carried }] : []));
  if (closes.length === 0) return null;
  const held = closes.filter(({ position }) => position !== 0);
  const widest = Math.max(1, ...held.flatMap((each) => [-gainAt(0.01, each), gainAt(0.99, each)]));
  return (
    <Section title="The morning after" aside={<span className="muted">Not scored</span>}>
      {held.length === 0 ? (
        <Empty>You carried nothing out of the close, so the night can neither help nor harm you.</Empty>
      ) : (
        <>
          <table className="plain overnight" aria-label="Gain or loss by the next open">
            <thead>
              <tr>
                <th className="text">Symbol</th>
                <th>Carried</th>
                {COLUMNS.map(([, name]) => (
                  <th key={name}>{name}</th>
                ))}
                <th className="centre">Loss, gain</th>
              </tr>
            </thead>
            <tbody>
              {held.map((carried) => (
                <tr key={carried.symbol}>
                  <th scope="row" className="text">
                    {carried.symbol}
                  </th>
                  <td>{positionText(carried.position)}</td>
                  {COLUMNS.map(([part]) => (
                    <td key={part}>{gainText(gainAt(part, carried))}</td>
                  ))}
                  <td>
                    <Spread carried={carried} widest={widest} />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          <p className="muted footnote">
            Gain or loss from the closing price to the next open: an illustration, since no next day is simulated. The
            middle has {100 * REVERSAL}% of the close’s distance from the midpoint at the bell coming back, as a study
            of US stocks found (none after a halt into the close). Around it we assume a night’s move with fat tails and
            a standard deviation of {100 * NIGHT}%, in every symbol. Earnings or news can move a stock much further.
          </p>
        </>
      )}
    </Section>
  );
}
