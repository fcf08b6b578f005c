import './fix.css';
import { type ReactNode, useCallback, useState } from 'react';
import type { FixPresence } from '../../main/fix/api.ts';
import { Button } from '../parts/Controls.tsx';
import { CloseFoot, Dialog } from '../parts/Dialog.tsx';
import { Messages } from './Messages.tsx';

/** More names than this would crowd the status bar. */
const MOST_LETTERS = 24;

function whoText(sessions: FixPresence[]): string {
  const names = sessions.flatMap(({ senderCompId, connected }) => (connected ? senderCompId : []));
  if (names.length === 0) return 'nobody connected';
  return names.join(', ').length > MOST_LETTERS ? `${names.length} of ${sessions.length} connected` : names.join(', ');
}

function Connected({ sessions }: { sessions: FixPresence[] }): ReactNode {
  return (
    <dl className="facts">
      {sessions.map(({ senderCompId, connected }) => (
        <div key={senderCompId}>
          <dt className="mono">{senderCompId}</dt>
          <dd className={connected ? 'dot' : 'dot fix-away'}>{connected ? 'Connected' : 'Not connected'}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Who is connected. Only the instructor sees the messages, which hold every seat's orders. */
export function FixStatus({ sessions, isInstructor }: { sessions: FixPresence[]; isInstructor: boolean }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const close = useCallback(() => setOpen(false), []);
  return (
    <>
      <Button kind="quiet" onPress={() => setOpen(true)}>
        <span className={sessions.some(({ connected }) => connected) ? 'dot' : 'dot fix-away'}>
          FIX: {whoText(sessions)}
        </span>
      </Button>
      {isOpen && (
        <Dialog title={isInstructor ? 'FIX messages' : 'FIX sessions'} onClose={close}>
          {isInstructor ? <Messages /> : <Connected sessions={sessions} />}
          <CloseFoot onClose={close} />
        </Dialog>
      )}
    </>
  );
}
