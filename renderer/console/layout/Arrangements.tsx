import type { ReactNode } from 'react';
import type { SessionView } from '../../../main/api.ts';
import { Blotter } from '../blotter/Blotter.tsx';
import { Feeds } from '../frame/Feeds.tsx';
import { Position } from '../frame/Position.tsx';
import { SymbolPanel } from '../frame/SymbolPanel.tsx';
import { Overview } from './Overview.tsx';
import { Away } from './OwnWindow.tsx';
import type { OverviewPage } from './shown.ts';
import { SIZINGS } from './sizings.ts';
import { Split } from './Split.tsx';

/** A part that is in a window of its own is false. */
interface Parts {
  session: SessionView;
  figures: ReactNode;
  ladders: ReactNode;
  /** They go below the ladders, so that an alert never moves the price under the pointer. */
  alerts: ReactNode;
}

function Side({ session: { panel, symbol, seat, algorithm, findings, tickets } }: { session: SessionView }): ReactNode {
  const symbols = <SymbolPanel rows={panel} current={symbol.symbol} algorithm={seat === 'dmm' ? algorithm : null} />;
  return (
    <Split sizing={SIZINGS.symbols} pane={symbols}>
      {/* What a broker trades is the customers'. */}
      {!tickets && <Position position={symbol.position} post={symbol.post} />}
      <Feeds tape={symbol.tape} fills={symbol.fills} findings={findings} />
    </Split>
  );
}

export function OneSymbol({ session, figures, ladders, alerts, chart }: Parts & { chart: ReactNode }): ReactNode {
  // An empty chart is only a heading, and one with no ladders above it takes their room. With neither, the blotter does.
  const isChartSized = ladders && session.symbol.history.length > 0;
  return (
    <Split sizing={SIZINGS.side} pane={<Side session={session} />}>
      <Split sizing={SIZINGS.chart} pane={isChartSized && chart}>
        {figures}
        {ladders || <Away pane="ladders" />}
        {alerts}
        {chart ? !isChartSized && chart : <Away pane="chart" />}
        {!ladders && !chart && <Blotter />}
      </Split>
    </Split>
  );
}

export function AllSymbols({ session, page, ladders, alerts }: Parts & { page: OverviewPage }): ReactNode {
  const all = <Overview session={session} page={page} />;
  return (
    <Split sizing={SIZINGS[page]} pane={ladders && all}>
      {ladders || all}
      {alerts}
    </Split>
  );
}
