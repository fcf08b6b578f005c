import type { ReactNode } from 'react';
import type { HostState } from '../main/api.ts';
import { Console } from './console/Console.tsx';
import { Setup } from './console/layout/Setup.tsx';
import { Debrief } from './drills/Debrief.tsx';
import { debriefed } from './drills/state.ts';
import { CapturePicker } from './home/CapturePicker.tsx';
import { Home } from './home/Home.tsx';
import { Opening } from './home/Opening.tsx';
import { OrderFilePreview } from './home/OrderFilePreview.tsx';
import { Banner } from './parts/Banner.tsx';
import { hostState, online } from './parts/host.ts';
import { StatusBar } from './parts/StatusBar.tsx';
import { useStore } from './parts/store.ts';
import { Review } from './review/Review.tsx';

const SETUP = <Setup />;

/** The screen switch: what the host holds decides what is shown. */
function Screen({ state }: { state: HostState }): ReactNode {
  const debrief = useStore(debriefed);
  if (state.capture) return <CapturePicker capture={state.capture} />;
  if (state.orders) return <OrderFilePreview key={state.orders.name} preview={state.orders} />;
  const { review, session } = state;
  if (review) return <Review key={review.edition} request={review} isPlaying={session !== null} />;
  if (state.session?.drill && state.session.path === debrief) {
    return <Debrief key={debrief} session={state.session} drill={state.session.drill} />;
  }
  if (state.session) return <Console key={state.session.path} session={state.session} />;
  return <Home />;
}

export function App(): ReactNode {
  const state = useStore(hostState);
  const isOnline = useStore(online);
  if (!state) return null;
  return (
    <div className="app">
      {!isOnline && (
        <Banner tone="bad" label="Offline">
          The connection to Bellpost dropped, and is being made again. If this lasts, start Bellpost again: everything
          that it acknowledged is saved.
        </Banner>
      )}
      <Opening job={state.job} problem={state.problem} />
      <Screen state={state} />
      <StatusBar saved={state.review ? null : state.session && state.session.fault === null}>
        {state.session && !state.review && SETUP}
      </StatusBar>
    </div>
  );
}
