import type { ReactNode } from 'react';
import type { SidedShares } from '../../../engine/events.ts';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import type { BoardRow } from '../../../engine/seats/board.ts';
import type { PanelRow } from '../../../engine/seats/views.ts';
import type { Column } from '../../parts/DataTable.tsx';
import { Sided } from '../../parts/Figures.tsx';
import { GLOSSARY } from '../../parts/glossary.ts';
import { AUCTION_WORDS, clockText, NONE, PHASE_NAMES, priceText, sided } from '../../parts/words.ts';
import { growth, Trend } from './Trend.tsx';

export type Row = BoardRow & Pick<PanelRow, 'phase' | 'lastSale' | 'officialClose' | 'unpaired' | 'due' | 'position'>;

const PHASES = Object.keys(PHASE_NAMES);
const NOTHING = <span className="muted">{NONE}</span>;

/** A heading that sorts is already a button, so it cannot be a `Term` too. */
function heading(text: string, meaning: string): ReactNode {
  return <span title={meaning}>{text}</span>;
}

function imbalanceOf({ trend }: Row): SidedShares | null {
  const shares = trend.at(-1) ?? 0;
  return sided(shares > 0 ? 'buy' : 'sell', Math.abs(shares));
}

/** The most pressing thing that the symbol waits for. */
function dueIn({ due, post, phase, haltedUntil }: Row): { rank: number; text: string; tone: string } | null {
  if (post?.reentryDue) return { rank: 5, text: `Re-entry ${clockText(post.reentryDue)}`, tone: 'bad' };
  if (post?.hasOralInterest) return { rank: 4, text: 'Oral interest', tone: 'warning' };
  if (due) return { rank: 3, text: `${AUCTION_WORDS[due].verb} due`, tone: 'warning' };
  if (post?.lacksQuote) return { rank: 2, text: 'Two-sided quote', tone: 'warning' };
  return phase === 'halted' && haltedUntil
    ? { rank: 1, text: `Reopen ${clockText(haltedUntil)}`, tone: 'muted' }
    : null;
}

function dueCell(row: Row): ReactNode {
  const due = dueIn(row);
  return due ? <strong className={due.tone}>{due.text}</strong> : NOTHING;
}

function bandCell({ post }: Row): ReactNode {
  if (!post?.band) return NOTHING;
  const [low, high] = [post.band.low, post.band.high].map((end) => (end === null ? 'any' : formatPrice(end)));
  return low === high ? low : `${low}–${high}`;
}

/** As a share of the price, so that symbols compare. */
function bandWidth({ post, lastSale }: Row): number {
  return post?.band ? ((post.band.high ?? Infinity) - (post.band.low ?? -Infinity)) / lastSale : -1;
}

function leastCell({ post }: Row): ReactNode {
  if (!post?.least) return NOTHING;
  const { liquidity, price } = post.least;
  return (
    <>
      {liquidity ? <Sided brief value={liquidity} /> : 'none'} <span className="muted">at {formatPrice(price)}</span>
    </>
  );
}

const PUBLIC: Column<Row>[] = [
  {
    id: 'symbol',
    header: 'Symbol',
    align: 'left',
    width: '7%',
    cell: (row) => <strong>{row.symbol}</strong>,
    sortBy: (row) => row.symbol,
  },
  {
    id: 'phase',
    header: 'Phase',
    align: 'text',
    width: '9%',
    cell: ({ phase }) => <span className={phase === 'halted' ? 'bad' : 'muted'}>{PHASE_NAMES[phase]}</span>,
    sortBy: ({ phase }) => PHASES.indexOf(phase),
  },
  {
    id: 'last',
    header: heading('Last', 'The last sale, or the Official Closing Price once there is one.'),
    width: '6.6%',
    cell: (row) => priceText(row.officialClose ?? row.lastSale),
    sortBy: (row) => row.officialClose ?? row.lastSale,
  },
  {
    id: 'imbalance',
    header: heading('Imbalance', GLOSSARY['Total Imbalance'][0]),
    width: '9.5%',
    cell: (row) => <Sided brief value={imbalanceOf(row)} />,
    sortBy: (row) => imbalanceOf(row)?.qty ?? 0,
  },
  {
    id: 'trend',
    header: heading('Trend', 'The published Total Imbalance over its last minute. Buying is drawn upward.'),
    align: 'text',
    width: '11%',
    cell: (row) => <Trend trend={row.trend} />,
    sortBy: (row) => growth(row.trend),
  },
];

const UNPAIRED: Column<Row> = {
  id: 'unpaired',
  header: heading('Unpaired', GLOSSARY['Unpaired Quantity'][0]),
  cell: (row) => <Sided brief value={row.unpaired} />,
  sortBy: (row) => row.unpaired?.qty ?? 0,
};

const POST: Column<Row>[] = [
  { id: 'band', header: heading('Band', GLOSSARY.Band[0]), width: '11.4%', cell: bandCell, sortBy: bandWidth },
  {
    id: 'at-reference',
    header: heading('Must, at ref.', 'The least that you must supply at the reference price.'),
    width: '9.5%',
    cell: ({ post }) => <Sided brief value={post?.atReference ?? null} />,
    sortBy: ({ post }) => post?.atReference?.qty ?? 0,
  },
];

const LEAST: Column<Row> = {
  id: 'least',
  header: heading('Least to supply', 'The least that you must supply at any legal price, and that price.'),
  cell: leastCell,
  sortBy: ({ post }) => post?.least?.liquidity?.qty ?? 0,
};

const OWN: Column<Row>[] = [
  {
    id: 'position',
    header: heading('Position', 'Your shares: plus when long, minus when short.'),
    width: '9%',
    cell: ({ position }) =>
      position === 0 ? (
        <span className="muted">flat</span>
      ) : (
        `${position > 0 ? '+' : '−'}${formatShares(Math.abs(position))}`
      ),
    sortBy: ({ position }) => Math.abs(position),
  },
  { id: 'due', header: 'Due', align: 'text', width: '12.4%', cell: dueCell, sortBy: (row) => dueIn(row)?.rank ?? 0 },
];

export const COLUMNS = {
  practice: [...PUBLIC, ...POST, LEAST, ...OWN],
  exam: [...PUBLIC, UNPAIRED, ...POST, ...OWN],
  awayFromPost: [...PUBLIC, UNPAIRED, ...OWN],
};
