import { type ReactNode, useContext, useState } from 'react';
import type { Entrant, Explanation } from '../../engine/review/views.ts';
import { Button } from '../parts/Controls.tsx';
import { type Column, DataTable } from '../parts/DataTable.tsx';
import { Problem, TextField } from '../parts/Fields.tsx';
import { Empty, Section } from '../parts/Section.tsx';
import { Rule } from '../parts/Term.tsx';
import { sharesText } from '../parts/words.ts';
import { ORDER, RANK } from './order-columns.tsx';
import { useQuestion } from './question.ts';
import { Lines, Pager, WaysContext } from './shared.tsx';

const COLUMNS: Column<Entrant>[] = [
  ORDER.id,
  ORDER.by,
  ORDER.side,
  ORDER.type,
  RANK,
  { ...ORDER.open, sortBy: ({ open }) => open },
  { id: 'got', header: 'Got', width: 86, cell: ({ got }) => sharesText(got), sortBy: ({ got }) => got },
];

function Explained({ explanation }: { explanation: Explanation }): ReactNode {
  const { id, symbol, terms, summary, auctions, life } = explanation;
  return (
    <article className="explanation" aria-label="Explanation">
      <header>
        <h2>
          {id} <span className="muted">in {symbol}</span>
        </h2>
        <p className="muted">{terms}</p>
        <p>{summary}</p>
      </header>
      {auctions.map(({ seq, title, reasons }) => (
        <Section key={seq} title={title}>
          <ol className="reasons">
            {reasons.map(({ rule, message }, index) => (
              <li key={index}>
                {message} <Rule rule={rule} />
              </li>
            ))}
          </ol>
        </Section>
      ))}
      <Section title="Its life">
        <Lines label="Its life" lines={life} symbol={symbol} about={id} empty="Nothing is recorded of it." />
      </Section>
    </article>
  );
}

export function Why({ auction, id }: { auction: number | undefined; id: string | null }): ReactNode {
  const { explain } = useContext(WaysContext);
  const [{ search, page }, setSought] = useState({ search: '', page: 0 });
  const entrants = useQuestion('entrants', auction ? { auction, search, page } : null);
  const why = useQuestion('why', id === null ? null : { id });
  return (
    <div className="halves">
      <div className="column">
        <form
          className="filters"
          onSubmit={(event) => {
            event.preventDefault();
            if (search.trim()) explain?.(search.trim());
          }}
        >
          <TextField
            type="search"
            className="grow"
            label="Order"
            maxLength={200}
            placeholder="Filter by id, member, type or side; or give any order’s id"
            value={search}
            onChange={(text) => setSought({ search: text, page: 0 })}
          />
          <Button submit>Explain</Button>
          {entrants.answer && (
            <Pager slices={[entrants.answer]} page={page} onPage={(next) => setSought({ search, page: next })} />
          )}
        </form>
        <DataTable
          label="Orders that the auction found open"
          columns={COLUMNS}
          rows={entrants.answer?.rows ?? []}
          rowId={(row) => row.id}
          current={id}
          onPick={(row) => explain?.(row.id)}
          empty={entrants.error ?? 'No such order was open at this auction. Give a whole id to explain any order.'}
        />
      </div>
      <div className="column scrolls" tabIndex={0}>
        <Problem>{why.error}</Problem>
        {why.answer && <Explained explanation={why.answer} />}
        {id === null && <Empty>Pick an order to see its whole life, and why it got the shares it did, or none.</Empty>}
      </div>
    </div>
  );
}
