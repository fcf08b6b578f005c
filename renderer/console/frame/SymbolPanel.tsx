import { memo, type ReactNode } from 'react';
import type { Phase } from '../../../engine/events.ts';
import type { PanelRow } from '../../../engine/seats/views.ts';
import { Check } from '../../parts/Controls.tsx';
import { type Column, DataTable } from '../../parts/DataTable.tsx';
import { Sided } from '../../parts/Figures.tsx';
import { send } from '../../parts/host.ts';
import { useKeys } from '../../parts/keys.ts';
import { Section } from '../../parts/Section.tsx';
import { Term } from '../../parts/Term.tsx';
import { AUCTION_WORDS, priceText } from '../../parts/words.ts';

export const PHASE_NAMES: Record<Phase, string> = {
  'pre-open': 'Pre-open',
  trading: 'Trading',
  halted: 'Halted',
  closing: 'After the bell',
  closed: 'Closed',
};

export function show(symbol: string): void {
  send('focus', { symbol, auctionCentre: null, depthCentre: null });
}

function pick(row: PanelRow): void {
  show(row.symbol);
}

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

interface Props {
  rows: PanelRow[];
  current: string;
  /** Null at a seat that has none. */
  algorithm: boolean | null;
}

export const SymbolPanel = memo(function SymbolPanel({ rows, current, algorithm }: Props): ReactNode {
  const step = (by: number): void => {
    const next = rows.at((rows.findIndex((row) => row.symbol === current) + by) % rows.length);
    if (next && next.symbol !== current) pick(next);
  };
  useKeys({ J: () => step(1), K: () => step(-1) });
  const due = rows.filter((row) => row.due).length;
  const aside = algorithm !== null && (
    <span className="inline muted">
      <Term name="Algorithm" />
      <Check
        role="switch"
        label="Algorithm"
        checked={algorithm}
        onChange={(on) => send('control', { algorithm: on })}
      />
    </span>
  );
  return (
    <Section title={due > 0 ? `Panel · ${due} due` : 'Panel'} className="symbol-panel" aside={aside}>
      <DataTable
        label="Symbols"
        columns={COLUMNS}
        rows={rows}
        rowId={(row) => row.symbol}
        rowHeight={26}
        current={current}
        onPick={pick}
        empty="This scenario has no symbols."
      />
    </Section>
  );
});
