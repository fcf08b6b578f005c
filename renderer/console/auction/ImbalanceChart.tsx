import { memo, type ReactNode } from 'react';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import { DOLLAR, type Price, type Side, sign } from '../../../engine/price.ts';
import type { SymbolView } from '../../../engine/seats/views.ts';
import { SECOND, type Time } from '../../../engine/time.ts';
import { Section } from '../../parts/Section.tsx';
import { StepChart, type StepChartSpec } from '../../parts/StepChart.tsx';

const PRICES: StepChartSpec = {
  series: [{ colour: '--text', dashed: true }, { colour: '--good' }],
  axisText: (price) => formatPrice(price as Price),
  range: (least, most) => {
    const margin = Math.max((most - least) / 10, most < DOLLAR ? 1 : DOLLAR / 100);
    return [Math.max(0, least - margin), most + margin];
  },
  timeAxis: false,
};

const SHARES: StepChartSpec = {
  series: [
    { colour: '--buy', filled: true },
    { colour: '--sell', filled: true },
  ],
  axisText: (shares) => (shares === 0 ? '0' : `${shares > 0 ? 'B' : 'S'} ${formatShares(Math.abs(shares))}`),
  range: (least, most) => (least || most ? [Math.min(0, least) * 1.1, Math.max(0, most) * 1.1] : [0, 100]),
  timeAxis: true,
};

const LEGEND = (
  <span className="legend">
    <span className="dashed">Reference</span>
    <span className="good">Book clearing</span>
    <span className="buy">Buy imbalance</span>
    <span className="sell">Sell imbalance</span>
  </span>
);

const NOTHING_YET = <span className="muted">Each imbalance is drawn here as it is published</span>;

interface Props {
  history: SymbolView['history'];
  /** The last figures are drawn on to this time, if their auction has yet to run. */
  until: Time;
}

function Charts({ history, until }: Props): ReactNode {
  // Figures can be published twice in one instant, as at the bell. The later ones stand.
  const points = history.filter((point, index) => history[index + 1]?.at !== point.at);
  const last = points.at(-1);
  if (!last) return null;
  const least = Math.max(10 * SECOND, (last.at - (points[0]?.at ?? 0)) / 40);
  points.push({ ...last, at: Math.max(until, last.at + least) });
  const times = points.map((point) => point.at);
  const totals = (side: Side): (number | null)[] =>
    points.map((point, index) => {
      if (point.side === side) return sign(side) * point.total;
      return points[index - 1]?.side === side || (!point.side && side === 'buy') ? 0 : null;
    });
  return (
    <>
      <StepChart
        label="Reference and clearing prices over time"
        spec={PRICES}
        data={[times, points.map((point) => point.reference), points.map((point) => point.clearing)]}
      />
      <StepChart label="Total Imbalance over time" spec={SHARES} data={[times, totals('buy'), totals('sell')]} />
    </>
  );
}

export const ImbalanceChart = memo(function ImbalanceChart(props: Props): ReactNode {
  const drawn = props.history.length > 0;
  return (
    <Section title="As published" className={drawn ? 'charts drawn' : 'charts'} aside={drawn ? LEGEND : NOTHING_YET}>
      <Charts {...props} />
    </Section>
  );
});
