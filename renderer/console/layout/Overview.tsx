import type { ReactNode } from 'react';
import type { SessionView } from '../../../main/api.ts';
import { Button } from '../../parts/Controls.tsx';
import { Tabs } from '../../parts/Tabs.tsx';
import { Blotter } from '../blotter/Blotter.tsx';
import { Board, BoardKeys } from '../board/Board.tsx';
import { overview, type OverviewPage, showOverview } from './shown.ts';
import { PopOut } from './OwnWindow.tsx';

const TABS = [
  { id: 'board', label: 'Board', hint: '4' },
  { id: 'blotter', label: 'Blotter', hint: '5' },
] as const;

interface Props {
  session: SessionView;
  page: OverviewPage;
}

/** All of the seat's symbols at once. It takes the place of the panel and of one symbol's figures. */
export function Overview({ session, page }: Props): ReactNode {
  const showsBoard = page === 'board';
  const aside = (
    <span className="inline">
      {showsBoard && <BoardKeys session={session} />}
      {showsBoard && <PopOut pane="board" />}
      <Button kind="small" hint={page === 'board' ? '4' : '5'} onPress={() => overview.set(null)}>
        Back to {session.symbol.symbol}
      </Button>
    </span>
  );
  return (
    <Tabs<OverviewPage> label="Overview" tabs={[...TABS]} selected={page} onSelect={showOverview} aside={aside}>
      {page === 'blotter' ? <Blotter /> : <Board session={session} />}
    </Tabs>
  );
}
