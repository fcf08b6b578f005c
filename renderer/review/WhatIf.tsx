import { type ReactNode, useState } from 'react';
import type { AuctionResult } from '../../engine/events.ts';
import { formatPrice, formatShares } from '../../engine/format.ts';
import type { Alternative, AuctionHeading, Change, WhatIf as Outcome } from '../../engine/review/views.ts';
import type { RulebookName } from '../../engine/rulebook.ts';
import { Cited } from '../console/Verdicts.tsx';
import { optionsOf, Select } from '../parts/Controls.tsx';
import { type Column, DataTable } from '../parts/DataTable.tsx';
import { binder, ChoiceLine, Line, PriceField, Problem, SharesField } from '../parts/Fields.tsx';
import { Section } from '../parts/Section.tsx';
import { Term } from '../parts/Term.tsx';
import {
  counted,
  NONE,
  priceText,
  readPrice,
  readShares,
  sharesText,
  SIDE_NAMES,
  sided,
  sidedText,
} from '../parts/words.ts';
import { useQuestion } from './question.ts';
import { memberText, OrderLink } from './shared.tsx';

type Shift = Omit<Change, 'id'>;

const RUNNERS = optionsOf({ dmm: 'The DMM', exchange: 'The Exchange' });

function shift({ was, would }: Shift): ReactNode {
  if (was === would) return <span className="muted">{NONE}</span>;
  const [tone, word] = would > was ? ['good', 'gains'] : ['bad', 'loses'];
  return <span className={tone}>{`${word} ${formatShares(Math.abs(would - was))}`}</span>;
}

const SHIFTS: Column<Shift>[] = [
  { id: 'by', header: 'Participant', align: 'text', cell: ({ by }) => memberText(by) },
  {
    id: 'side',
    header: 'Side',
    align: 'text',
    width: 70,
    cell: ({ side }) => <span className={side}>{SIDE_NAMES[side]}</span>,
  },
  { id: 'was', header: 'Traded', width: 110, cell: ({ was }) => sharesText(was) },
  { id: 'would', header: 'Would trade', width: 110, cell: ({ would }) => sharesText(would) },
  { id: 'shift', header: 'Shares', width: 160, cell: shift, sortBy: ({ was, would }) => would - was },
];
const ORDERS: Column<Change>[] = [
  { id: 'id', header: 'Order', align: 'left', cell: ({ id }) => <OrderLink id={id} /> },
  ...SHIFTS,
];

const FIGURES: [label: string, text: (result: AuctionResult) => string][] = [
  ['Run by', ({ by }) => (by === 'dmm' ? 'DMM' : 'Exchange')],
  ['Price', ({ price }) => priceText(price)],
  ['Volume', ({ volume }) => formatShares(volume)],
  ['Liquidity', ({ dmmBought, dmmSold }) => sidedText(sided('buy', dmmBought) ?? sided('sell', dmmSold))],
];

function Comparison({ was, would }: { was: AuctionResult; would: AuctionResult | null }): ReactNode {
  return (
    <table className="allocation" aria-label="Comparison">
      <thead>
        <tr>
          <td />
          <th scope="col">Recorded</th>
          <th scope="col">What if</th>
        </tr>
      </thead>
      <tbody>
        {FIGURES.map(([label, text]) => (
          <tr key={label}>
            <th scope="row" className="text">
              {label}
            </th>
            <td>{text(was)}</td>
            <td>{would ? text(would) : NONE}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Shifts({ outcome }: { outcome: Outcome | null }): ReactNode {
  const { rows = [], total = 0 } = outcome?.orders ?? {};
  const hasRun = outcome && !outcome.refusal;
  const aside = `${rows.length < total ? `The largest ${rows.length} of ` : ''}${counted(total, 'order')}`;
  return (
    <div className="column">
      <Section title="By Participant" className="own-orders">
        <DataTable
          label="By Participant"
          columns={SHIFTS}
          rows={outcome?.participants ?? []}
          empty={hasRun ? 'Nobody trades either way.' : 'Choose terms that the rules allow.'}
        />
      </Section>
      <Section title="Who gains and loses" className="grow" aside={<span className="muted">{aside}</span>}>
        <DataTable
          label="Who gains and loses"
          columns={ORDERS}
          rows={rows}
          empty={
            hasRun ? 'Every order gets the same shares. Try another price, the Exchange, or another rulebook.' : ''
          }
        />
      </Section>
    </div>
  );
}

export function WhatIf({
  auction,
  rulebook: recorded,
}: {
  auction: AuctionHeading;
  rulebook: RulebookName;
}): ReactNode {
  const recordedPrice = auction.price === null ? '' : formatPrice(auction.price);
  const [form, setForm] = useState({ by: auction.by, price: recordedPrice, qty: '', rulebook: recorded });
  const bind = binder(form, setForm);
  const { by, rulebook } = form;
  const price = form.price.trim() ? readPrice(form.price) : undefined;
  const qty = form.qty.trim() ? readShares(form.qty) : undefined;
  const alternative: Alternative | null =
    by === 'exchange' ? { by, rulebook } : price === null || qty === null ? null : { by, rulebook, price, qty };
  const { answer, error, pending } = useQuestion('whatIf', alternative && { auction: auction.seq, alternative });
  const rulebooks = useQuestion('home', undefined).answer?.rulebooks ?? [{ name: recorded }];
  return (
    <div className="what-if">
      <div className="column">
        <Section
          title="Run it again"
          aside={<span className="muted">{pending ? 'Running…' : 'The record is untouched'}</span>}
        >
          <div className="form">
            <ChoiceLine label="Run by" options={RUNNERS} {...bind('by')} />
            <Line label="Rulebook">
              <Select
                label="Rulebook"
                options={rulebooks.map(({ name }) => [name, name] as const)}
                {...bind('rulebook')}
              />
            </Line>
            {by === 'dmm' && (
              <>
                <Line label={<Term name="Auction Price" />}>
                  <PriceField label="Auction Price" placeholder="nearest" {...bind('price')} />
                </Line>
                <Line label={<Term name="Auction Liquidity" />}>
                  <SharesField label="Auction Liquidity" placeholder="as needed" lot={100} {...bind('qty')} />
                </Line>
              </>
            )}
          </div>
        </Section>
        <Comparison was={auction} would={answer?.result ?? null} />
        <div className="form" role="status">
          <Problem>{alternative ? error : 'Give the price in dollars, and the liquidity in whole shares.'}</Problem>
          {answer?.refusal && <Cited tone="bad" note={answer.refusal} />}
          {answer?.notes.map((note) => (
            <p key={note} className="note tone-info">
              {note}
            </p>
          ))}
        </div>
      </div>
      <Shifts outcome={answer} />
    </div>
  );
}
