import { type ReactNode, useState } from 'react';
import { MINUTE, SECOND, type Time } from '../../engine/time.ts';
import type { SessionView } from '../../main/api.ts';
import { useKeys } from '../parts/keys.ts';
import { useStore } from '../parts/store.ts';
import { type TabSpec, Tabs } from '../parts/Tabs.tsx';
import { AuctionLadder, LadderLimits } from './auction/AuctionLadder.tsx';
import { HandOver } from './auction/HandOver.tsx';
import { ImbalanceChart } from './auction/ImbalanceChart.tsx';
import { usePlan } from './auction/plan.ts';
import { Published } from './auction/Published.tsx';
import { Result } from './auction/Result.tsx';
import { BoardAlone } from './board/Board.tsx';
import { Book } from './book/Book.tsx';
import { Desk } from './desk/Desk.tsx';
import { Alerts } from './frame/Alerts.tsx';
import { SymbolStrip } from './frame/SymbolStrip.tsx';
import { AllSymbols, OneSymbol } from './layout/Arrangements.tsx';
import { ownWindows } from './layout/own-windows.ts';
import { OwnWindow, PopOut } from './layout/OwnWindow.tsx';
import { overview } from './layout/shown.ts';
import { SIZINGS } from './layout/sizings.ts';
import { Split } from './layout/Split.tsx';
import { useSounds } from './sounds/use-sounds.ts';

type Ladder = 'auction' | 'depth' | 'result';

/** From this long before the close, the auction ladder is the one to come up first. */
const CLOSE_IN_VIEW = 20 * MINUTE;

function ladders({ symbol }: SessionView): TabSpec<Ladder>[] {
  const closed = symbol.phase === 'closed';
  const tabs: (TabSpec<Ladder> | false)[] = [
    !!symbol.post?.auction && { id: 'auction', label: 'Auction ladder' },
    !closed && { id: 'depth', label: 'Depth ladder' },
    (closed || symbol.auctions.length > 0) && { id: 'result', label: 'Result' },
  ];
  return tabs.filter((tab) => tab !== false);
}

function firstLadder({ symbol, now, close }: SessionView): Ladder {
  if (symbol.phase === 'closed') return 'result';
  return symbol.post?.auction && (symbol.phase !== 'trading' || close - now <= CLOSE_IN_VIEW) ? 'auction' : 'depth';
}

/** The time to which the last published figures hold; zero once their open or reopening has run. */
function standsUntil({ symbol: { phase, history }, now, close }: SessionView): Time {
  if (phase === 'closed') return close;
  return phase === 'trading' && history.at(-1)?.auction !== 'close' ? 0 : now - (now % SECOND);
}

/** One seat's panes, in whichever window. They share the symbol, and the Auction Price being tried. */
export function Workspace({ session }: { session: SessionView }): ReactNode {
  const { symbol, now } = session;
  const auction = symbol.post?.auction ?? null;
  const plan = usePlan(symbol);

  // A ladder stays until the person changes it or the symbol changes phase.
  const [chosen, setChosen] = useState({ phase: symbol.phase, ladder: firstLadder(session) });
  if (chosen.phase !== symbol.phase) setChosen({ phase: symbol.phase, ladder: firstLadder(session) });
  const tabs = ladders(session);
  const at = Math.max(
    0,
    tabs.findIndex(({ id }) => id === chosen.ladder),
  );
  const ladder = tabs[at]?.id ?? 'result';
  const choose = (next: Ladder = ladder): void => setChosen({ phase: symbol.phase, ladder: next });
  useKeys({ L: () => choose(tabs[(at + 1) % tabs.length]?.id) });

  useSounds();
  const page = useStore(overview);
  const own = useStore(ownWindows);

  const strip = <SymbolStrip symbol={symbol} />;
  const figures = (
    <>
      {strip}
      <Published imbalance={symbol.imbalance} regulatory={symbol.regulatory} />
    </>
  );
  const ladderTabs = (
    <div className="stack ladders">
      <Tabs
        label="Ladder"
        tabs={tabs.map((tab, index) =>
          index !== at && index === (at + 1) % tabs.length ? { ...tab, hint: 'L' } : tab,
        )}
        selected={ladder}
        onSelect={choose}
        aside={
          <span className="inline">
            {page && !own.ladders && <strong className="mono">{symbol.symbol}</strong>}
            {ladder === 'auction' && auction && <LadderLimits auction={auction} bell={symbol.phase === 'closing'} />}
            {!own.ladders && <PopOut pane="ladders" />}
          </span>
        }
      >
        {ladder === 'auction' && auction && (
          <>
            <AuctionLadder auction={auction} price={plan.price} onPrice={plan.setPrice} />
            <HandOver symbol={symbol} auction={auction} />
          </>
        )}
        {ladder === 'depth' && <Book key={symbol.symbol} symbol={symbol} />}
        {ladder === 'result' && <Result symbol={symbol} />}
      </Tabs>
    </div>
  );
  const chart = (
    <div className="stack chart-pane">
      <ImbalanceChart history={symbol.history} feed={session.feed} until={standsUntil(session)} />
      {!own.chart && <PopOut pane="chart" />}
    </div>
  );
  const parts = {
    figures,
    ladders: !own.ladders && ladderTabs,
    alerts: <Alerts symbol={symbol} reentries={session.reentries} now={now} />,
  };
  return (
    <>
      <Split sizing={SIZINGS.desk} pane={<Desk session={session} plan={plan} onAuction={() => choose('auction')} />}>
        {page ? (
          <AllSymbols session={session} page={page} {...parts} />
        ) : (
          <OneSymbol session={session} chart={!own.chart && chart} {...parts} />
        )}
      </Split>
      <OwnWindow pane="board" session={session}>
        <BoardAlone session={session} plan={plan} />
      </OwnWindow>
      <OwnWindow pane="ladders" session={session}>
        {figures}
        {ladderTabs}
      </OwnWindow>
      <OwnWindow pane="chart" session={session}>
        {strip}
        {chart}
      </OwnWindow>
    </>
  );
}
