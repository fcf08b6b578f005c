import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { SessionView } from '../../../main/api.ts';
import { Button } from '../../parts/Controls.tsx';
import { LatestMessage } from '../../parts/StatusBar.tsx';
import { useStore } from '../../parts/store.ts';
import { clockText } from '../../parts/words.ts';
import { ownWindows, type Pane, PANES, putBack, toggleWindow } from './own-windows.ts';

export function PopOut({ pane }: { pane: Pane }): ReactNode {
  const label = `Open the ${pane} in a new window`;
  return (
    <button
      type="button"
      className="button button-quiet"
      aria-label={label}
      title={label}
      onClick={() => toggleWindow(pane)}
    >
      <svg className="icon" viewBox="0 0 14 14" aria-hidden>
        <path d="M5.5 2.5h-4v10h10v-4M8.5 1.5h4v4M12.5 1.5l-6 6" />
      </svg>
    </button>
  );
}

/** Stands in the console for a pane that is in another window. */
export function Away({ pane }: { pane: Pane }): ReactNode {
  return (
    <p className="toolbar away">
      {PANES[pane].title}: in another window
      <Button kind="small" label={`Bring back the ${pane}`} onPress={() => putBack(pane)}>
        Bring back
      </Button>
    </p>
  );
}

interface Props {
  pane: Pane;
  session: SessionView;
  children: ReactNode;
}

/** Draws a pane in its own window, if it has one. It is still part of this tree, so it shares the symbol and the price. */
export function OwnWindow({ pane, session, children }: Props): ReactNode {
  const own = useStore(ownWindows)[pane];
  if (!own) return null;
  return createPortal(
    <>
      <main className="pane">
        <h1 className="unseen">{PANES[pane].title}</h1>
        {children}
      </main>
      <footer className="toolbar status-bar">
        <strong className="mono" role="timer" aria-label="Clock">
          {clockText(session.now)}
        </strong>
        {session.fault ? (
          <span className="bad">Not saved</span>
        ) : (
          session.paused && !session.finished && <span className="warning">Paused</span>
        )}
        <LatestMessage />
        <Button kind="quiet" onPress={() => putBack(pane)}>
          Put back
        </Button>
      </footer>
    </>,
    own.document.body,
  );
}
