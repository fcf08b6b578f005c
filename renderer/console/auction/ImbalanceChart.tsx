import { memo, type ReactNode } from 'react';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import { DOLLAR, type Price, type Side, sign } from '../../../engine/price.ts';
import type { SymbolView } from '../../../engine/seats/views.ts';
import { SECOND, type Time } from '../../../engine/time.ts';
import type { FeedFigures } from '../../../main/api.ts';
import { Section } from '../../parts/Section.tsx';
import { StepChart, type StepChartSpec } from '../../parts/StepChart.tsx';

/** The real exchange's figures lie under ours, broad and pale, so that both show where they agree. */
const FEED = { colour: '--muted', halo: true };

const PRICES: StepChartSpec = {
  series: [FEED, { colour: '--text', dashed: true }, { colour: '--good' }],
  axisText: (price) => formatPrice(price as Price),
  range: (least, most) => {
    const margin = Math.max((most - least) / 10, most < DOLLAR ? 1 : DOLLAR / 100);
    return [Math.max(0, least - margin), most + margin];
  },
  timeAxis: false,
};

const SHARES: StepChartSpec = {
  series: [FEED, { colour: '--buy', filled: true }, { colour: '--sell', filled: true }],
  axisText: (shares) => (shares === 0 ? '0' : `${shares > 0 ? 'B' : 'S'} ${formatShares(Math.abs(shares))}`),
  range: (least, most) => (least || most ? [Math.min(0, least) * 1.1, Math.max(0, most) * 1.1] : [0, 100]),
  timeAxis: true,
};

const LEGEND = (
  <>
    <span className="dashed">Reference</span>
    <span className="good">Book clearing</span>
    <span className="buy">Buy imbalance</span>
    <span className="sell">Sell imbalance</span>
  </>
);

const NOTHING_YET = <span className="muted">Each imbalance is drawn here as it is published</span>;

interface Props {
  history: SymbolView['history'];
  feed: FeedFigures[];
  /** The last figures are drawn on to this time, if their auction has yet to run. */
  until: Time;
}

/** What stood at each of some times. Of figures published in one instant, as at the bell, the later ones stand. */
function standing<Point extends { at: Time }>(series: Point[], times: Time[]): (Point | undefined)[] {
  let next = 0;
  return times.map((time) => {
    while ((series[next]?.at ?? Infinity) <= time) next++;
    return series[next - 1];
  });
}

function Charts({ history, feed, until }: Props): ReactNode {
  const [first] = history;
  if (!first) return null;
  const times = [...new Set([...history, ...feed].map(({ at }) => Math.max(first.at, at)))].sort((a, b) => a - b);
  const last = times.at(-1) ?? first.at;
  times.push(Math.max(until, last + Math.max(SECOND, (last - first.at) / 40)));
  const points = standing(history, times).map((point) => point ?? first);
  const theirs = standing(feed, times);
  const theirTotals = theirs.map((point) => (point ? sign(point.side ?? 'buy') * point.total : null));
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
        data={[
          times,
          theirs.map((point) => point?.clearing ?? null),
          points.map((point) => point.reference),
          points.map((point) => point.clearing),
        ]}
      />
      <StepChart
        label="Total Imbalance over time"
        spec={SHARES}
        data={[times, theirTotals, totals('buy'), totals('sell')]}
      />
    </>
  );
}

export const ImbalanceChart = memo(function ImbalanceChart(props: Props): ReactNode {
  const drawn = props.history.length > 0;
  const legend = (
    <span className="legend">
      {props.feed.length > 0 && <span className="halo">NYSE’s own</span>}
      {LEGEND}
    </span>
  );
  return (
    <Section title="As published" className={drawn ? 'charts drawn' : 'charts'} aside={drawn ? legend : NOTHING_YET}>
      <Charts {...props} />
    </Section>
  );
});
