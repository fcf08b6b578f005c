import { type ReactNode, useState } from 'react';
import { formatPrice } from '../../../engine/format.ts';
import type { NextAuction, SymbolView } from '../../../engine/seats/views.ts';
import { Button } from '../../parts/Controls.tsx';
import { Dialog } from '../../parts/Dialog.tsx';
import { binder, Line, PriceField, TextField } from '../../parts/Fields.tsx';
import { GLOSSARY } from '../../parts/glossary.ts';
import { useKeys } from '../../parts/keys.ts';
import { Term } from '../../parts/Term.tsx';
import { readPrice } from '../../parts/words.ts';
import { propose } from '../act.ts';
import { CheckedForm, type Reading } from '../Verdicts.tsx';

/** The steps that need a Trading Official. */
const STEPS = {
  indicate: { key: 'I', text: 'Publish an indication', term: 'Indication', done: 'Indication published.' },
  publish: { key: 'U', text: 'Manual Imbalance', term: 'Manual Imbalance', done: 'Manual Imbalance published.' },
  solicit: { key: 'R', text: 'Solicit interest', term: 'Solicitation Period', done: 'The Solicitation Period began.' },
} as const;
type Step = keyof typeof STEPS;

interface Props {
  symbol: SymbolView;
  auction: NextAuction;
}

function read(step: Step, symbol: string, fields: { reason: string; low: string; high: string }): Reading {
  const reason = fields.reason.trim();
  const [low, high] = [readPrice(fields.low), readPrice(fields.high)];
  const { done } = STEPS[step];
  if (reason === '') return 'Give the reason. It is logged with the approval.';
  if (step !== 'indicate') return { actions: [{ do: step, symbol, reason }], done };
  return low && high ? { actions: [{ do: step, symbol, reason, low, high }], done } : 'Give both ends, in dollars.';
}

function OfficialDialog({ step, symbol, auction, onClose }: Props & { step: Step; onClose: () => void }): ReactNode {
  const [fields, setFields] = useState(() => {
    const [low = '', high = ''] = [auction.reference, auction.clearing ?? auction.reference]
      .sort((a, b) => a - b)
      .map(formatPrice);
    return { reason: '', low, high };
  });
  const bind = binder(fields, setFields);
  const { text, term } = STEPS[step];
  return (
    <Dialog title={`${text} in ${symbol.symbol}`} onClose={onClose}>
      <p className="muted">{GLOSSARY[term][0]}</p>
      <CheckedForm
        label={text}
        reading={read(step, symbol.symbol, fields)}
        submitText="Ask the Trading Official"
        beside={<Button onPress={onClose}>Back</Button>}
        onSent={onClose}
      >
        {step === 'indicate' && (
          <Line label="Low and high">
            <PriceField first label="Low" {...bind('low')} />
            <PriceField label="High" {...bind('high')} />
          </Line>
        )}
        <span>
          Reason for the <Term name="Trading Official" />
        </span>
        <TextField first label="Reason" maxLength={200} {...bind('reason')} />
      </CheckedForm>
    </Dialog>
  );
}

/** What a DMM may do to prepare an auction. Only the steps that belong to this one are offered. */
export function Steps({ symbol, auction }: Props): ReactNode {
  const [asking, setAsking] = useState<Step | null>(null);
  const opening = auction.kind !== 'close';
  const step: Step = opening ? 'indicate' : symbol.phase === 'closing' ? 'solicit' : 'publish';
  const freeze = (): void =>
    propose({
      actions: [{ do: 'freeze', symbol: symbol.symbol, lift: symbol.frozen }],
      done: symbol.frozen ? 'The freeze is lifted.' : 'The book is frozen.',
    });
  useKeys({ [STEPS[step].key]: symbol.solicitation ? false : () => setAsking(step), F: opening && freeze });
  return (
    <div className="steps">
      <Button kind="small" hint={STEPS[step].key} disabled={!!symbol.solicitation} onPress={() => setAsking(step)}>
        {STEPS[step].text}
      </Button>
      {opening && (
        <Button kind="small" hint="F" onPress={freeze}>
          {symbol.frozen ? 'Lift the freeze' : 'Freeze'}
        </Button>
      )}
      {asking && <OfficialDialog step={asking} symbol={symbol} auction={auction} onClose={() => setAsking(null)} />}
    </div>
  );
}
