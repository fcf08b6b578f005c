import { memo, type ReactNode } from 'react';
import type { PanelRow } from '../../../engine/seats/views.ts';
import { Button } from '../../parts/Controls.tsx';
import { type Column, DataTable } from '../../parts/DataTable.tsx';
import { Sided } from '../../parts/Figures.tsx';
import { Section } from '../../parts/Section.tsx';
import { Term } from '../../parts/Term.tsx';
import { AUCTION_WORDS, PHASE_NAMES, priceText } from '../../parts/words.ts';
import { showRow } from '../board/order.ts';
import { toggleOverview } from '../layout/shown.ts';
import { AlgorithmSwitch } from './AlgorithmSwitch.tsx';

function state({ due, phase, officialClose }: PanelRow): ReactNode {
  if (due) return <strong className="warning">{AUCTION_WORDS[due].verb} due</strong>;
  if (phase === 'closed') return <span className="muted">Closed {priceText(officialClose)}</span>;
  return <span className={phase === 'halted' ? 'bad' : 'muted'}>{PHASE_NAMES[phase]}</span>;
}

const COLUMNS: Column<PanelRow>[] = [
  { id: 'symbol', header: 'Symbol', align: 'left', width: 62, cell: (row) => row.symbol },
  {
    id: 'unpaired',
    header: <Term name="Unpaired Quantity">Unpaired</Term>,
    cell: (row) => <Sided brief value={row.phase === 'closed' ? null : row.unpaired} />,
  },
  { id: 'state', header: 'State', align: 'text', width: 102, cell: state },
];

function foot(above: number, below: number): ReactNode {
  const more = [above > 0 && `↑${above}`, below > 0 && `↓${below}`].filter(Boolean).join(' ');
  return (
    <div className="toolbar panel-foot">
      <strong>{more && `${more} more`}</strong>
      <Button kind="quiet" hint="4" onPress={() => toggleOverview('board')}>
        Board
      </Button>
      <Button kind="quiet" hint="5" onPress={() => toggleOverview('blotter')}>
        Blotter
      </Button>
    </div>
  );
}

interface Props {
  rows: PanelRow[];
  current: string;
  /** Null at a seat that has none. */
  algorithm: boolean | null;
}

export const SymbolPanel = memo(function SymbolPanel({ rows, current, algorithm }: Props): ReactNode {
  const due = rows.filter((row) => row.due).length;
  const aside = algorithm !== null && <AlgorithmSwitch isOn={algorithm} />;
  return (
    <Section title={due > 0 ? `Panel · ${due} due` : 'Panel'} className="symbol-panel" aside={aside}>
      <DataTable
        label="Symbols"
        columns={COLUMNS}
        rows={rows}
        rowId={(row) => row.symbol}
        rowHeight={26}
        current={current}
        onPick={showRow}
        foot={foot}
        empty="This scenario has no symbols."
      />
    </Section>
  );
});
