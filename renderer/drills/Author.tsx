import { type ReactNode, useState } from 'react';
import type { DrillEvent, Recipe } from '../../main/drills/api.ts';
import { RulebookChoice } from '../home/RulebookChoice.tsx';
import { Button, Check, Segmented } from '../parts/Controls.tsx';
import { binder, ChoiceLine, Form, Line, SharesField, TextField } from '../parts/Fields.tsx';
import { call, sentence } from '../parts/host.ts';
import { readPrice, readShares } from '../parts/words.ts';
import { chosenDrill, startDrill } from './state.ts';

const MOST_SYMBOLS = 20;
const MOST_IMBALANCE = 5_000_000;
const EVENTS: Record<DrillEvent, string> = {
  'late-flip': 'A late flip',
  halt: 'A halt into the close',
  'no-clearing': 'No clearing price',
  rebalance: 'A rebalance day',
  quoting: 'A duty to quote',
};
const AUCTIONS = [
  ['close', 'The close'],
  ['gap-open', 'A gap open'],
  ['market-wide', 'A market-wide halt'],
] as const;
const SIDES = [
  [null, 'Either'],
  ['buy', 'Buy'],
  ['sell', 'Sell'],
] as const;
const VOLATILITIES = [
  ['calm', 'Calm'],
  ['normal', 'Normal'],
  ['wild', 'Wild'],
] as const;

type Fields = Omit<Recipe, 'symbols' | 'imbalance'> & { symbols: string; imbalance: string };

const BLANK: Fields = {
  title: '',
  symbols: 'ACME 42.50',
  auction: 'close',
  side: null,
  imbalance: '25,000',
  volatility: 'normal',
  events: [],
  rulebook: 'nyse-filed',
};

function offered({ auction }: Fields): DrillEvent[] {
  return auction === 'close' ? (Object.keys(EVENTS) as DrillEvent[]) : ['quoting'];
}

/** A sentence where the fields cannot be read. */
function read(fields: Fields): Recipe | string {
  if (fields.title.trim() === '') return 'Give the drill a title.';
  const symbols: Recipe['symbols'] = [];
  for (const entry of fields.symbols.split(/[,;]/).filter((text) => text.trim())) {
    const [, symbol = '', dollars = ''] = /^\s*([A-Za-z][\w.]{0,10})\s+(\S+)\s*$/.exec(entry) ?? [];
    const price = readPrice(dollars);
    if (!price) return `“${entry.trim()}” is not a symbol and its price, such as ACME 42.50.`;
    symbols.push({ symbol: symbol.toUpperCase(), price });
  }
  if (symbols.length === 0 || symbols.length > MOST_SYMBOLS) return `Give from 1 to ${MOST_SYMBOLS} symbols.`;
  const imbalance = fields.auction === 'close' ? readShares(fields.imbalance) : 0;
  if (imbalance === null || imbalance > MOST_IMBALANCE) return 'Give the imbalance in whole shares, up to 5,000,000.';
  return { ...fields, symbols, imbalance, events: offered(fields).filter((event) => fields.events.includes(event)) };
}

export function Author(): ReactNode {
  const [fields, setFields] = useState(BLANK);
  const [outcome, setOutcome] = useState<{ name: string; path: string } | string | null>(null);
  const set = (changes: Partial<Fields>): void => {
    setFields({ ...fields, ...changes });
    setOutcome(null);
  };
  const bind = binder(fields, set);
  const toggle = (event: DrillEvent, on: boolean): void =>
    set({ events: [...fields.events.filter((other) => other !== event), ...(on ? [event] : [])] });
  const save = (): void => {
    const recipe = read(fields);
    if (typeof recipe === 'string') return setOutcome(recipe);
    if (outcome && typeof outcome !== 'string') return;
    call('saveDrill', recipe).then(
      (saved) => {
        chosenDrill.set(saved.name);
        setOutcome(saved);
      },
      (error: unknown) => setOutcome(sentence(error)),
    );
  };
  return (
    <div className="author">
      <h1>Make a drill</h1>
      <p className="muted">
        It is saved as a plain scenario file, which you can edit or pass on, and joins your drills.
      </p>
      <Form label="Make a drill" onSubmit={save}>
        <Line label="Title">
          <TextField label="Title" maxLength={80} {...bind('title')} />
        </Line>
        <Line label="Symbols and prices, with commas between">
          <TextField label="Symbols and prices" maxLength={500} {...bind('symbols')} />
        </Line>
        <ChoiceLine label="Auction" options={AUCTIONS} {...bind('auction')} />
        {fields.auction !== 'market-wide' && (
          <Line label={fields.auction === 'close' ? 'Imbalance at 15:50, in shares' : 'Side of the gap'}>
            <Segmented label="Side" options={SIDES} {...bind('side')} />
            {fields.auction === 'close' && <SharesField label="Imbalance" lot={1000} {...bind('imbalance')} />}
          </Line>
        )}
        <ChoiceLine label="Volatility" options={VOLATILITIES} {...bind('volatility')} />
        <Line label="Events">
          <div className="events">
            {offered(fields).map((event) => (
              <label key={event}>
                <Check
                  label={EVENTS[event]}
                  checked={fields.events.includes(event)}
                  onChange={(on) => toggle(event, on)}
                />
                {EVENTS[event]}
              </label>
            ))}
          </div>
        </Line>
        <Line label="Rulebook">
          <RulebookChoice value={fields.rulebook} onChange={(rulebook = BLANK.rulebook) => set({ rulebook })} />
        </Line>
        <div className="author-foot">
          <Button submit kind="primary">
            Save the drill
          </Button>
          {outcome && typeof outcome !== 'string' && (
            <Button onPress={() => startDrill({ name: outcome.name, mode: 'practice' })}>Play it</Button>
          )}
          <div role="status" aria-label="Outcome">
            {typeof outcome === 'string' && <p className="note tone-bad">{outcome}</p>}
            {outcome && typeof outcome !== 'string' && <p className="note tone-good">Saved as {outcome.path}</p>}
          </div>
        </div>
      </Form>
    </div>
  );
}
