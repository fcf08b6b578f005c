import type { ReactNode } from 'react';
import { STP_MODES } from '../../../engine/commands.ts';
import type { SymbolView } from '../../../engine/seats/views.ts';
import { Button, Check, optionsOf, Segmented, Select } from '../../parts/Controls.tsx';
import { binder, ChoiceLine, Line, PriceField, SharesField } from '../../parts/Fields.tsx';
import type { TermName } from '../../parts/glossary.ts';
import { Term } from '../../parts/Term.tsx';
import { ORDER_TYPE_NOTES, SIDE_NAMES, sideOf } from '../../parts/words.ts';
import { CheckedForm } from '../Verdicts.tsx';
import { type Draft, FLAGS, offeredPrice, orderRequest, orderText, readTicket, type TicketType } from './ticket.ts';

const SIDES = optionsOf(SIDE_NAMES);
const STP = (['none', ...STP_MODES] as const).map((mode) => [mode, mode] as const);
const ROUTES = [['moc', 'MOC'] as const, ['loc', 'LOC'] as const];
const FLAG_TERMS: Record<(typeof FLAGS)[number], TermName> = {
  tif: 'IOC',
  yielding: 'Yielding',
  ndRemove: 'Non-Display Remove',
  afterAuction: 'After-Auction Order',
};

interface Props {
  label: string;
  symbol: SymbolView;
  /** With only one, there is no choice to show. */
  types: TicketType[];
  value: Draft;
  onChange: (draft: Draft) => void;
  onSent?: () => void;
}

export function OrderTicket({ label, symbol, types, value: draft, onChange, onSent }: Props): ReactNode {
  const type = types.find((each) => each.type === draft.type) ?? types[0];
  if (!type) return <p className="muted">This seat may enter no orders in {symbol.symbol}.</p>;
  const has = (field: TicketType['fields'][number]): boolean => type.fields.includes(field);
  const bind = binder(draft, onChange);
  const price = draft.price ?? offeredPrice(symbol, sideOf(draft.side));
  const order = readTicket(symbol.symbol, type, { ...draft, price });
  return (
    <CheckedForm
      label={label}
      reading={typeof order === 'string' ? order : orderRequest(order)}
      submitText={typeof order === 'string' ? SIDE_NAMES[draft.side] : orderText(order)}
      kind={sideOf(draft.side)}
      onSent={onSent}
      onSide={bind('side').onChange}
    >
      {types.length > 1 && (
        <Line label="Type">
          <Select
            label="Type"
            options={types.map((each) => [each.type, each.label] as const)}
            {...bind('type')}
            value={type.type}
          />
        </Line>
      )}
      <p className="type-note muted">{ORDER_TYPE_NOTES[type.type]}</p>
      <ChoiceLine label="Side" options={SIDES} {...bind('side')} />
      <Line label="Shares">
        <SharesField first label="Shares" lot={symbol.roundLot} {...bind('qty')} />
      </Line>
      {has('price') && (
        <Line label={<Term name="Limit price" />}>
          {/* The field comes first to the Tab key, though it is drawn last. */}
          <span className="inline offered">
            <PriceField label="Limit price" follows={draft.price === null} {...bind('price')} value={price} />
            {draft.price === null ? (
              <span className="muted type-note">follows the {draft.side === 'buy' ? 'bid' : 'offer'}</span>
            ) : (
              <Button kind="small" onPress={() => onChange({ ...draft, price: null })}>
                Follow the market
              </Button>
            )}
          </span>
        </Line>
      )}
      {has('discretion') && (
        <Line label={<Term name="Discretion" />}>
          <PriceField label="Discretion" {...bind('discretion')} />
        </Line>
      )}
      {has('display') && (
        <Line label={<Term name="Display size" />}>
          <SharesField label="Display size" placeholder="All" lot={symbol.roundLot} {...bind('display')} />
        </Line>
      )}
      {has('stp') && (
        <Line label={<Term name="Self-trade prevention" />}>
          <Select label="Self-trade prevention" options={STP} {...bind('stp')} />
        </Line>
      )}
      {has('routeAs') && (
        <Line label={<Term name="Route as" />}>
          <Segmented label="Route as" options={ROUTES} {...bind('routeAs')} />
        </Line>
      )}
      <div className="flags">
        {FLAGS.filter(has).map((flag) => (
          <span className="inline" key={flag}>
            <Check label={FLAG_TERMS[flag]} checked={draft[flag]} onChange={bind(flag).onChange} />
            <Term name={FLAG_TERMS[flag]} />
          </span>
        ))}
      </div>
    </CheckedForm>
  );
}
