import './review.css';
import { type ReactNode, useMemo, useState } from 'react';
import type { InboxSession, ReviewState, Screening } from '../../main/review/api.ts';
import { Gradebook } from '../class/results/Gradebook.tsx';
import { Button, Segmented, Select } from '../parts/Controls.tsx';
import { type Column, DataTable } from '../parts/DataTable.tsx';
import { binder, Problem, TextField } from '../parts/Fields.tsx';
import { call, opening, report } from '../parts/host.ts';
import { createStore, useStore } from '../parts/store.ts';
import { counted, NONE, sharesText, whenText } from '../parts/words.ts';
import { type Filter, type InboxRow, inboxRows, NO_FILTER, soughtSymbol } from './inbox-rows.ts';
import { useQuestion } from './question.ts';
import { useScreenings } from './screenings.ts';
import { STATES, StateTag } from './shared.tsx';

/** Both outlast the page, so that it is as it was left after each review. */
const chosenFolder = createStore('');
const gradebookShown = createStore(false);
const chosenFilter = createStore<Filter>({ unit: 'sessions', ...NO_FILTER });

function review(row: InboxRow): void {
  const symbol = soughtSymbol(row, chosenFilter.get().search);
  opening(call('review', { path: row.session.path, auction: row.auction?.seq, symbol }));
}

function textColumn(id: string, textOf: (row: InboxRow) => string, width?: number): Column<InboxRow> {
  const cell = (row: InboxRow): ReactNode => <span title={textOf(row)}>{textOf(row)}</span>;
  return { id, header: id, align: 'text', width, cell, sortBy: (row) => textOf(row).toLowerCase() };
}

function countColumn(id: 'findings' | 'refused', header: string): Column<InboxRow> {
  const cell = (row: InboxRow): ReactNode => (
    <span className={row[id] ? 'warning' : 'muted'}>{sharesText(row[id])}</span>
  );
  return { id, header, width: 82, cell, sortBy: (row) => row[id] };
}

const COLUMNS: Column<InboxRow>[] = [
  {
    ...textColumn('Date', ({ session }) => whenText(session.createdAt), 172),
    sortBy: ({ session }) => session.createdAt,
  },
  textColumn('Operator', ({ session }) => session.operator, 130),
  {
    ...textColumn('Drill or scenario', ({ session }) => session.title),
    // The row takes the click. The button is the keyboard's way to it.
    cell: ({ session }) => (
      <span className="inline">
        <button type="button" className="link" title={session.path}>
          {session.title}
        </button>
        {session.mode === 'exam' && <span className="tag">Exam</span>}
        {session.dmm === 'auto' && <span className="tag">Model DMM</span>}
        {session.broker && <span className="tag">Model broker</span>}
        {!session.hasEnded && <span className="tag">Not ended</span>}
      </span>
    ),
  },
  textColumn(
    'Symbol',
    ({ symbols }) => (symbols.length > 2 ? counted(symbols.length, 'symbol') : symbols.join(', ')),
    116,
  ),
  textColumn('Auction', ({ outcome }) => outcome, 126),
  {
    id: 'score',
    header: 'Score',
    width: 64,
    cell: ({ session }) => session.result?.score ?? <span className="muted">{NONE}</span>,
    sortBy: ({ session }) => session.result?.score ?? -1,
  },
  countColumn('findings', 'Findings'),
  countColumn('refused', 'Refused'),
  {
    id: 'state',
    header: 'Review',
    width: 116,
    cell: ({ session, failed }) =>
      failed ? <span className="tag tone-bad">Not verified</span> : <StateTag state={session.state} />,
    sortBy: ({ session, failed }) => (failed ? -1 : Object.keys(STATES).indexOf(session.state)),
  },
];

function Folder({ folder, onRead }: { folder: string; onRead: (folder: string) => void }): ReactNode {
  const [text, setText] = useState(folder);
  const choose = (): void => void call('chooseFolder').then((chosen) => chosen && onRead(chosen), report);
  return (
    <form
      className="inline grow"
      onSubmit={(event) => {
        event.preventDefault();
        onRead(text.trim());
      }}
    >
      <TextField
        className="grow"
        label="Folder"
        placeholder="Your library. Or give the path of a folder of sessions, or of one file"
        value={text}
        onChange={setText}
      />
      <Button submit>Read</Button>
      {window.bellpost && <Button onPress={choose}>Choose…</Button>}
      {folder && <Button onPress={() => onRead('')}>Library</Button>}
    </form>
  );
}

function Filters({ sessions, filter }: { sessions: InboxSession[]; filter: Filter }): ReactNode {
  const bind = binder(filter, chosenFilter.set);
  const oneOf = (key: 'operator' | 'title', label: string): ReactNode => {
    const values = [...new Set([filter[key], ...sessions.map((session) => session[key])])].filter(Boolean).sort();
    const options = [['', `Any ${label.toLowerCase()}`] as const, ...values.map((value) => [value, value] as const)];
    return <Select label={label} options={options} {...bind(key)} />;
  };
  const states = Object.entries(STATES).map(([state, [name]]) => [state as ReviewState, name] as const);
  return (
    <div className="filters">
      <TextField
        type="search"
        className="grow"
        label="Search"
        placeholder="Search by operator, drill, symbol or date"
        {...bind('search')}
      />
      {oneOf('operator', 'Operator')}
      {oneOf('title', 'Drill')}
      <Select<Filter['flagged']>
        label="Findings"
        options={[
          ['', 'Any findings'],
          ['findings', 'With findings'],
          ['refused', 'With refusals'],
          ['failed', 'Not verified'],
          ['none', 'None of these'],
        ]}
        {...bind('flagged')}
      />
      <Select<Filter['state']> label="Review state" options={[['', 'Any state'], ...states]} {...bind('state')} />
      <TextField type="date" label="From" {...bind('from')} />
      <span className="muted">to</span>
      <TextField type="date" label="To" {...bind('to')} />
    </div>
  );
}

function screeningText(sessions: number, screenings: Map<string, Screening>): string {
  const left = sessions - screenings.size;
  if (left > 0) return `Verifying, and looking for patterns: ${counted(left, 'session')} to go.`;
  const large = [...screenings.values()].filter(({ result }) => result === 'unknown').length;
  return large > 0
    ? `${counted(large, 'large session')} will be verified, and searched for patterns, when opened.`
    : '';
}

function Lists(): ReactNode {
  const [filter, isGradebook] = [useStore(chosenFilter), useStore(gradebookShown)];
  return (
    <Segmented<Filter['unit'] | 'gradebook'>
      label="List"
      options={[
        ['sessions', 'Sessions'],
        ['auctions', 'Auctions'],
        ['gradebook', 'Gradebook'],
      ]}
      value={isGradebook ? 'gradebook' : filter.unit}
      onChange={(unit) => {
        gradebookShown.set(unit === 'gradebook');
        if (unit !== 'gradebook') chosenFilter.set({ ...filter, unit });
      }}
    />
  );
}

export function Inbox(): ReactNode {
  const [folder, filter, isGradebook] = [useStore(chosenFolder), useStore(chosenFilter), useStore(gradebookShown)];
  const [readings, setReadings] = useState(0);
  const { answer: inbox, error, pending } = useQuestion('inbox', folder ? { folder } : {}, readings);
  const grades = useQuestion('gradebook', isGradebook ? (folder ? { folder } : {}) : null, readings);
  const sessions = useMemo(() => inbox?.sessions ?? [], [inbox]);
  const screenings = useScreenings(sessions);
  const rows = useMemo(
    () => inboxRows(sessions, screenings, filter, (state) => STATES[state][0]),
    [sessions, screenings, filter],
  );
  const read = (next: string): void => {
    chosenFolder.set(next);
    setReadings(readings + 1);
  };
  const nothing = folder
    ? 'There are no .bellpost files there.'
    : 'No sessions yet. Play one, or give the folder that holds your trainees’ sessions.';
  const noMatch = (
    <>
      Nothing matches.{' '}
      <Button kind="small" onPress={() => chosenFilter.set({ ...filter, ...NO_FILTER })}>
        Clear the filters
      </Button>
    </>
  );
  const head = (
    <>
      <h1>Inbox</h1>
      <Lists />
      <Folder key={folder} folder={folder} onRead={read} />
    </>
  );
  if (isGradebook) return <Gradebook asked={grades} head={head} />;
  return (
    <div className="inbox">
      <div className="filters">{head}</div>
      <Filters sessions={sessions} filter={filter} />
      <Problem>{error}</Problem>
      <div className="boxed grow">
        <DataTable
          label="Inbox"
          columns={COLUMNS}
          rows={rows}
          rowId={(row) => row.id}
          onPick={review}
          rowHeight={32}
          empty={pending ? 'Reading…' : !inbox ? 'Nothing was read.' : sessions.length > 0 ? noMatch : nothing}
        />
      </div>
      <p className="muted">
        {counted(rows.length, filter.unit.slice(0, -1))}. {screeningText(sessions.length, screenings)}
      </p>
      {inbox && inbox.unreadable.length > 0 && (
        <details className="note tone-warning" open={inbox.unreadable.length <= 3}>
          <summary>{counted(inbox.unreadable.length, 'file')} could not be listed</summary>
          <p tabIndex={0}>{inbox.unreadable.join('\n')}</p>
        </details>
      )}
    </div>
  );
}
