import './console.css';
import './panels.css';
import './layout/layout.css';
import { type ReactNode, useEffect } from 'react';
import type { SessionView } from '../../main/api.ts';
import { DrillBar } from '../drills/DrillBar.tsx';
import { Banner } from '../parts/Banner.tsx';
import { message } from '../parts/host.ts';
import { Cited } from '../parts/Term.tsx';
import { useKeys } from '../parts/keys.ts';
import { useIsOperator } from '../parts/role.ts';
import { useStepping } from './board/order.ts';
import { Header } from './frame/Header.tsx';
import { overview, toggleOverview } from './layout/shown.ts';
import { Confirmations } from './Verdicts.tsx';
import { Workspace } from './Workspace.tsx';

function Banners({ session }: { session: SessionView }): ReactNode {
  const { fault, notice, guide, now, finished } = session;
  const isOperator = useIsOperator();
  const step = guide.findLastIndex(({ from }) => from <= now);
  return (
    <>
      {fault && (
        <Banner tone="bad" label="Not saved">
          {fault} The session stays paused until it can be saved{isOperator ? ': mend that, then press Resume.' : '.'}
        </Banner>
      )}
      {notice && (
        <Banner tone="warning" label="Note">
          <Cited text={notice} />
        </Banner>
      )}
      {step >= 0 && !finished && (
        <Banner tone="info" label="Guide" action={<span className="muted">{`${step + 1} of ${guide.length}`}</span>}>
          <Cited text={guide[step]?.text ?? ''} />
        </Banner>
      )}
    </>
  );
}

/** `children` are notices, which go under the header. */
export function Console({ session, children }: { session: SessionView; children?: ReactNode }): ReactNode {
  const { symbol, seat } = session;
  useEffect(
    () => () => {
      message.set(null);
      overview.set(null);
    },
    [],
  );
  useStepping(session.panel, symbol.symbol);
  useKeys({
    4: () => toggleOverview('board'),
    5: () => toggleOverview('blotter'),
  });
  return (
    <>
      <Header session={session} />
      {session.drill && <DrillBar session={session} drill={session.drill} />}
      <Banners session={session} />
      {children}
      <main className="console">
        <Workspace key={seat} session={session} />
      </main>
      <Confirmations />
    </>
  );
}
