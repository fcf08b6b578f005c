import { type ReactNode, useMemo, useState } from 'react';
import type { GridRow, InstructorView } from '../../../main/class/api.ts';
import { Button, Segmented } from '../../parts/Controls.tsx';
import { type Column, DataTable } from '../../parts/DataTable.tsx';
import { binder, TextField } from '../../parts/Fields.tsx';
import { send } from '../../parts/host.ts';
import { Empty } from '../../parts/Section.tsx';
import { createStore, useStore } from '../../parts/store.ts';
import { sharesText } from '../../parts/words.ts';
import { Name } from '../parts.tsx';
import { peopleText, seatText } from '../words.ts';
import { Manage } from './Manage.tsx';
import { canWatch, dueText, FILTERS, grossOf, holdingText, PRESENCE_NAMES, rowKey, watch } from './rows.ts';
import { Score, Tile } from './Tile.tsx';

/** More than this do not fit a laptop's screen at full size. */
const MOST_LARGE_TILES = 48;

type Filter = keyof typeof FILTERS;
const LAYOUTS = [
  [false, 'Tiles'],
  [true, 'Table'],
] as const;

/** It outlasts a look at somebody's screen. */
const chosen = createStore({ filter: 'All' as Filter, search: '', isTable: false });

function columns(onManage: (id: number) => void): Column<GridRow>[] {
  const count = (id: 'refusals' | 'findings', header: string): Column<GridRow> => ({
    id,
    header,
    width: 76,
    cell: (row) => <span className={row[id] > 0 ? 'bad' : 'muted'}>{sharesText(row[id])}</span>,
    sortBy: (row) => row[id],
  });
  const actions = (row: GridRow): ReactNode => (
    <span className="inline">
      {canWatch(row) && (
        <Button kind="small" label={`Watch ${row.name}`} onPress={() => watch(row)}>
          Watch
        </Button>
      )}
      {row.id !== null && (
        <Button kind="small" label={`Move or remove ${row.name}`} onPress={() => onManage(row.id as number)}>
          ⋮
        </Button>
      )}
    </span>
  );
  return [
    {
      id: 'name',
      header: 'Name',
      align: 'text',
      cell: ({ name }) => <Name>{name}</Name>,
      sortBy: ({ name }) => name.toLowerCase(),
    },
    { id: 'seat', header: 'Seat', align: 'text', width: 150, cell: seatText, sortBy: seatText },
    {
      id: 'presence',
      header: 'Presence',
      align: 'text',
      width: 76,
      cell: ({ presence }) => (
        <span className={presence === 'gone' ? 'bad' : undefined}>{PRESENCE_NAMES[presence]}</span>
      ),
      sortBy: ({ presence }) => presence,
    },
    {
      id: 'due',
      header: 'Due',
      align: 'text',
      width: 130,
      cell: (row) => <span className="warning">{dueText(row)}</span>,
      sortBy: ({ due }) => due.length,
    },
    { id: 'position', header: 'Position', width: 170, cell: holdingText, sortBy: grossOf },
    count('refusals', 'Refusals'),
    count('findings', 'Findings'),
    { id: 'score', header: 'Score', width: 64, cell: (row) => <Score row={row} />, sortBy: ({ score }) => score ?? -1 },
    { id: 'actions', header: <span className="unseen">Actions</span>, align: 'text', width: 110, cell: actions },
  ];
}

/** Everyone, live. Tiles keep their places, so that the instructor learns where each person is. */
export function Grid({ view }: { view: InstructorView }): ReactNode {
  const { grid, stage } = view;
  const inLobby = stage === 'lobby';
  const choice = useStore(chosen);
  const { search, isTable } = choice;
  const filter = inLobby ? 'All' : choice.filter;
  const [managed, setManaged] = useState<number | null>(null);
  const tableColumns = useMemo(() => columns(setManaged), []);
  const rows = useMemo(
    () => grid.filter((row) => FILTERS[filter](row) && row.name.toLowerCase().includes(search.trim().toLowerCase())),
    [grid, filter, search],
  );
  const trainees = grid.filter(({ id }) => id !== null);
  const [post, ...otherPosts] = grid.filter(
    ({ id, role, presence }) => id === null && role === 'dmm' && presence !== 'gateway',
  );
  const options = Object.entries(FILTERS).map(
    ([name, passes]) => [name as Filter, `${name} ${grid.filter(passes).length}`] as const,
  );
  const empty = grid.length > 0 ? 'Nobody matches.' : 'Nobody has joined yet. Each name appears here as it comes.';
  const bind = binder(choice, chosen.set);
  const isSmall = rows.length > MOST_LARGE_TILES;
  return (
    <section className="class-grid" aria-label="Trainees">
      <div className="toolbar grid-head">
        <h2>{peopleText(trainees.length)}</h2>
        {!inLobby && <Segmented label="Show" options={options} {...bind('filter')} />}
        {post && otherPosts.length === 0 && stage !== 'over' && (
          <Button onPress={() => send('takeSeat', { seat: post.seat })}>
            {post.presence === 'model' ? 'Take the DMM’s seat' : 'Back to your seat'}
          </Button>
        )}
        <TextField label="Find a name" placeholder="Find a name" {...bind('search')} />
        <Segmented<boolean> label="Layout" options={LAYOUTS} {...bind('isTable')} />
      </div>
      {isTable ? (
        <DataTable label="Roster" columns={tableColumns} rows={rows} rowHeight={30} empty={empty} />
      ) : rows.length === 0 ? (
        <Empty>{empty}</Empty>
      ) : (
        <ul className={isSmall ? 'tiles small scrolls' : 'tiles scrolls'} aria-label="Roster">
          {rows.map((row) => (
            <Tile key={rowKey(row)} row={row} isSmall={isSmall} inLobby={inLobby} onManage={setManaged} />
          ))}
        </ul>
      )}
      {managed !== null && <Manage view={view} id={managed} onClose={() => setManaged(null)} />}
    </section>
  );
}
