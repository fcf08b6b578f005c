import './order-file.css';
import { type ReactNode, useMemo, useState } from 'react';
import { formatPrice, parsePrice } from '../../engine/format.ts';
import type { RulebookName } from '../../engine/rulebook.ts';
import type { OrderPreview } from '../../main/api.ts';
import { Button } from '../parts/Controls.tsx';
import { type Column, DataTable } from '../parts/DataTable.tsx';
import { Line, PriceField } from '../parts/Fields.tsx';
import { call, opening, send } from '../parts/host.ts';
import { Section } from '../parts/Section.tsx';
import { counted, readPrice, sharesText } from '../parts/words.ts';
import { HomeFrame } from './HomeFrame.tsx';
import { OrderColumns } from './OrderColumns.tsx';
import { RulebookChoice } from './RulebookChoice.tsx';

type Step = OrderPreview['steps'][number];

/** Past this, typing prior closes is slower than adding a column. */
const MOST_TYPED = 200;

function plain(id: string, header: string, width: number): Column<Step> {
  return { id, header, width, align: 'left', cell: ({ fields }) => fields[id] };
}

function qtyCell({ fields: { total = '', qty = total } }: Step): string {
  return /^\d+$/.test(qty) ? sharesText(Number(qty)) : qty;
}

function priceCell({ fields: { price = '' } }: Step): string {
  const exact = parsePrice(price);
  return exact ? formatPrice(exact) : price;
}

function kindCell({ fields }: Step): string {
  return (fields.do ?? 'order') === 'order' ? (fields.type ?? 'limit') : (fields.do ?? '');
}

const OWN_COLUMN = new Set(['at', 'do', 'type', 'symbol', 'id', 'side', 'qty', 'price']);

function othersCell({ fields }: Step): ReactNode {
  const others = Object.entries(fields).filter(([field]) => !OWN_COLUMN.has(field));
  const text = others.map((entry) => (entry[0] === 'total' ? 'with fills' : entry.join(' '))).join(', ');
  return <span title={text}>{text}</span>;
}

const PLACE: Column<Step> = { id: 'row', header: 'Row', width: 56, cell: ({ row, bad }) => (bad ? `✗ ${row}` : row) };
const TERMS: Column<Step>[] = [
  plain('at', 'Time', 112),
  plain('symbol', 'Symbol', 64),
  plain('id', 'Id', 84),
  { id: 'kind', header: 'Step', width: 92, align: 'left', cell: kindCell },
  plain('side', 'Side', 110),
  { id: 'qty', header: 'Shares', width: 80, cell: qtyCell },
  { id: 'price', header: 'Price', width: 70, cell: priceCell },
  { id: 'others', header: 'Also', align: 'text', cell: othersCell },
];
const COLUMNS = {
  row: [PLACE, ...TERMS],
  // A ClOrdID is often long, and differs from the next only at its end.
  line: [
    { ...PLACE, header: 'Line', width: 72 },
    ...TERMS.map((each) => (each.id === 'id' ? { ...each, width: 168 } : each)),
  ],
};

function Faults({ faults, faultCount, unit }: OrderPreview): ReactNode {
  return (
    <Section title={counted(faultCount, 'problem')} className="order-scroll">
      <p className="note tone-bad" role="alert">
        Nothing is imported until every {unit} reads. {unit === 'row' ? 'Say what a column means, or mend' : 'Mend'} the
        file and open it again.
      </p>
      <ul className="order-list scrolls" tabIndex={0} aria-label="Problems">
        {faults.map((fault, index) => (
          <li key={index}>{fault.replace(/^./, (first) => first.toUpperCase())}</li>
        ))}
        {faultCount > faults.length && <li>And {sharesText(faultCount - faults.length)} more.</li>}
      </ul>
    </Section>
  );
}

function Notes({ notes }: { notes: string[] }): ReactNode {
  return (
    <Section title={counted(notes.length, 'note')} className="order-scroll">
      <ul className="order-list scrolls" tabIndex={0} aria-label="Notes">
        {notes.map((note) => (
          <li className="note tone-info" key={note}>
            {note}
          </li>
        ))}
      </ul>
    </Section>
  );
}

interface PriorCloseProps {
  symbols: string[];
  typed: Map<string, string>;
  onChange: (typed: Map<string, string>) => void;
  onEnter: () => void;
}

function PriorCloses({ symbols, typed, onChange, onEnter }: PriorCloseProps): ReactNode {
  const tooMany = symbols.length > MOST_TYPED;
  return (
    <Section title="Prior closes" className="order-scroll order-needed">
      <p className="muted">
        The file has none for {counted(symbols.length, 'symbol')}.{' '}
        {tooMany ? 'Add a Prior Close column, and open it again.' : 'Type them here.'}
      </p>
      <div className="order-list" onKeyDown={({ key }) => key === 'Enter' && onEnter()}>
        {(tooMany ? [] : symbols).map((symbol) => (
          <Line key={symbol} label={symbol}>
            <PriceField
              label={`Prior close of ${symbol}`}
              value={typed.get(symbol) ?? ''}
              onChange={(text) => onChange(new Map(typed).set(symbol, text))}
            />
          </Line>
        ))}
      </div>
    </Section>
  );
}

export function OrderFilePreview({ preview }: { preview: OrderPreview }): ReactNode {
  const { name, source, unit, steps, stepCount, symbols, notes, faultCount } = preview;
  const [rulebook, setRulebook] = useState<RulebookName>('nyse-filed');
  const [typed, setTyped] = useState(new Map<string, string>());
  const lacking = useMemo(() => symbols.filter(({ priorClose }) => !priorClose).map(({ symbol }) => symbol), [symbols]);
  const given = lacking.flatMap((symbol) => {
    const price = readPrice(typed.get(symbol) ?? '');
    return price ? [[symbol, formatPrice(price)] as const] : [];
  });
  const [readings, setReadings] = useState(0);
  const explain = (column: string, meaning: string | null): Promise<void> => {
    setReadings((count) => count + 1);
    const reading = call('explainColumn', { name: column, meaning });
    opening(reading);
    return reading.catch(() => {}).finally(() => setReadings((count) => count - 1));
  };
  const isReady = readings === 0 && faultCount === 0 && given.length === lacking.length;
  const start = (): void => opening(call('startOrders', { rulebook, priorClose: Object.fromEntries(given) }));
  return (
    <HomeFrame>
      <div className="start order-file">
        <div className="start-column">
          <div>
            <h1>Check what was understood</h1>
            <p className="muted">
              {name}: {counted(stepCount, 'step')} in {counted(symbols.length, 'symbol')}. {source}.
              {stepCount > steps.length && ` The first ${sharesText(steps.length)} are shown.`}
            </p>
          </div>
          {unit === 'row' && <OrderColumns {...preview} onExplain={explain} />}
          <div className="boxed grow">
            <DataTable
              label="Steps in the file"
              columns={COLUMNS[unit]}
              rows={steps}
              rowClass={({ bad }) => (bad ? 'order-bad' : '')}
              empty={`No ${unit} could be read.`}
            />
          </div>
        </div>
        <div className="start-column">
          {faultCount > 0 && <Faults {...preview} />}
          {notes.length > 0 && <Notes notes={notes} />}
          {faultCount === 0 && lacking.length > 0 && (
            <PriorCloses symbols={lacking} typed={typed} onChange={setTyped} onEnter={() => isReady && start()} />
          )}
          {faultCount === 0 && (
            <Section title="Rulebook">
              <RulebookChoice value={rulebook} onChange={(chosen) => chosen && setRulebook(chosen)} />
            </Section>
          )}
          <div className="line">
            <Button kind="primary" disabled={!isReady} onPress={start}>
              Start with {counted(stepCount, 'step')}
            </Button>
            <Button onPress={() => send('dismiss')}>Cancel</Button>
          </div>
        </div>
      </div>
    </HomeFrame>
  );
}
