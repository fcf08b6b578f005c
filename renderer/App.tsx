import type { ReactNode } from 'react';
import type { HostState } from '../main/api.ts';
import { Instructor } from './class/instructor/Instructor.tsx';
import { Trainee } from './class/trainee/Trainee.tsx';
import { Setup } from './console/layout/Setup.tsx';
import { FixStatus } from './fix/FixStatus.tsx';
import { CapturePicker } from './home/CapturePicker.tsx';
import { Home } from './home/Home.tsx';
import { Opening } from './home/Opening.tsx';
import { OrderFilePreview } from './home/OrderFilePreview.tsx';
import { Offline } from './Offline.tsx';
import { hostState, isOperator } from './parts/host.ts';
import { StatusBar } from './parts/StatusBar.tsx';
import { useStore } from './parts/store.ts';
import { Review } from './review/Review.tsx';
import { Seat } from './Seat.tsx';

const SETUP = <Setup />;

/** The screen switch: what the host holds decides what is shown. */
function Screen({ state }: { state: HostState }): ReactNode {
  if (state.capture) return <CapturePicker capture={state.capture} />;
  if (state.orders) return <OrderFilePreview key={state.orders.name} preview={state.orders} />;
  const { review, session } = state;
  if (review) return <Review key={review.edition} request={review} isPlaying={session !== null} />;
  if (state.class?.as === 'trainee') return <Trainee view={state.class} session={session} />;
  if (state.class) return <Instructor view={state.class} session={session} />;
  if (session) return <Seat session={session} />;
  return <Home />;
}

export function App(): ReactNode {
  const state = useStore(hostState);
  if (!state) return null;
  return (
    <div className="app">
      <Offline as={state.class?.as} />
      {isOperator.get() && <Opening job={state.job} problem={state.problem} />}
      <Screen state={state} />
      <StatusBar
        saved={state.review ? null : state.session && state.session.fault === null}
        isTrainee={state.class?.as === 'trainee'}
      >
        {state.class?.fix && <FixStatus sessions={state.class.fix} isInstructor={state.class.as === 'instructor'} />}
        {state.session && !state.review && SETUP}
      </StatusBar>
    </div>
  );
}
