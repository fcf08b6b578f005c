import './fix.css';
import { type KeyboardEvent, type ReactNode, useCallback, useMemo, useState } from 'react';
import type { FixFilter, FixMessage, FixTraffic } from '../../main/fix/api.ts';
import { Button, Segmented, Select } from '../parts/Controls.tsx';
import { type Column, DataTable } from '../parts/DataTable.tsx';
import { binder, TextField } from '../parts/Fields.tsx';
import { Section } from '../parts/Section.tsx';
import { MessageFields } from './MessageFields.tsx';
import { MOST_SHOWN, useTraffic } from './traffic.ts';
import { isProblem, summary, type Tags, timeText, typeText, valueOf, visible } from './words.ts';

const KINDS = [
  ['all', 'All'],
  ['orders', 'Orders and reports'],
  ['problems', 'Rejections'],
] as const;
const NO_TAGS: Tags = {};
const NO_MESSAGES: FixMessage[] = [];
const STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

function clipped(text: string): ReactNode {
  return (
    <span className="fix-clipped" title={text}>
      {text}
    </span>
  );
}

function columnsOf(tags: Tags): Column<FixMessage>[] {
  return [
    { id: 'at', header: 'Time, UTC', width: 124, align: 'left', cell: timeText },
    { id: 'session', header: 'Session', width: 96, align: 'text', cell: (row) => clipped(visible(row.senderCompId)) },
    { id: 'way', header: 'Way', width: 64, align: 'text', cell: (row) => (row.direction === 'in' ? '→ In' : '← Out') },
    { id: 'number', header: 'No.', width: 64, cell: (row) => clipped(valueOf(row, 34) ?? '') },
    { id: 'type', header: 'Message', width: 196, align: 'text', cell: (row) => clipped(typeText(tags, row)) },
    { id: 'says', header: 'Says', align: 'text', cell: (row) => clipped(summary(tags, row)) },
  ];
}

const rowId = ({ n }: FixMessage): string => String(n);
const rowClass = (message: FixMessage): string => (isProblem(message) ? 'fix-problem' : '');

function Sessions({ port, sessions }: FixTraffic): ReactNode {
  return (
    <Section
      title="Sessions"
      aside={<span className="muted">Port {port}, TargetCompID XNYS</span>}
      className="fix-sessions"
    >
      <ul className="scrolls" tabIndex={0} aria-label="FIX sessions">
        {sessions.map(({ senderCompId, seat, connected, nextIn, nextOut }) => (
          <li key={senderCompId}>
            <strong className="mono">{senderCompId}</strong>
            <span className={connected ? 'dot' : 'dot fix-away'}>{connected ? 'Connected' : 'Not connected'}</span>
            <span className="muted fix-clipped">{seat.startsWith('book') ? 'book' : seat}</span>
            <span className="muted">
              Next in {nextIn}, out {nextOut}
            </span>
          </li>
        ))}
      </ul>
    </Section>
  );
}

/** The gateway's sessions, and the latest of their messages, newest first. */
export function Messages(): ReactNode {
  const [filter, setFilter] = useState<FixFilter>({ kind: 'all', text: '' });
  const [isHeld, setHeld] = useState(false);
  const [picked, setPicked] = useState<FixMessage | null>(null);
  const { traffic, error } = useTraffic(filter, isHeld);
  const { tags = NO_TAGS, messages = NO_MESSAGES, sessions = [] } = traffic ?? {};
  const columns = useMemo(() => columnsOf(tags), [tags]);
  // The list would otherwise move away under what is being read.
  const pick = useCallback((message: FixMessage) => {
    setPicked(message);
    setHeld(true);
  }, []);
  const step = (event: KeyboardEvent): void => {
    const by = STEPS[event.key];
    if (!by) return;
    event.preventDefault();
    const next = messages[Math.max(0, messages.findIndex(({ n }) => n === picked?.n) + by)];
    if (next) pick(next);
  };
  const follow = (): void => {
    if (isHeld) setPicked(null);
    setHeld(!isHeld);
  };
  const bind = binder(filter, setFilter);
  const isFiltered = filter.kind !== 'all' || filter.text !== '' || filter.session !== undefined;
  return (
    <div className="fix">
      <div className="stack">
        <div className="fix-filters">
          <Select
            label="Session"
            options={[['', 'All sessions'], ...sessions.map(({ senderCompId: id }) => [id, id] as const)]}
            value={filter.session ?? ''}
            onChange={(session) => setFilter({ ...filter, session: session || undefined })}
          />
          <Segmented label="Kind" options={KINDS} {...bind('kind')} />
          <TextField
            type="search"
            label="Find in the messages"
            placeholder="Find an id, a symbol, a word"
            maxLength={64}
            {...bind('text')}
          />
          <span className={error ? 'bad fix-clipped' : 'muted fix-clipped'} role="status">
            {error ?? (isHeld ? 'The list is held.' : messages.length === MOST_SHOWN && `The latest ${MOST_SHOWN}.`)}
          </span>
          <Button onPress={follow}>{isHeld ? 'Follow' : 'Hold'}</Button>
        </div>
        <div className="grow stack" onKeyDown={step}>
          <DataTable
            label="FIX messages"
            columns={columns}
            rows={messages}
            rowId={rowId}
            rowClass={rowClass}
            current={picked && rowId(picked)}
            onPick={pick}
            empty={
              isFiltered
                ? 'No recent message fits. Widen the filter to see more.'
                : 'No message yet. Log a client on with the password that the host printed as it started.'
            }
          />
        </div>
      </div>
      <div className="stack fix-side">
        {traffic && <Sessions {...traffic} />}
        <MessageFields message={picked} tags={tags} />
      </div>
    </div>
  );
}
