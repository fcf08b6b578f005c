import type { ReactNode } from 'react';
import type { RulebookName } from '../../engine/rulebook.ts';
import type { Home } from '../../main/api.ts';
import { Segmented } from '../parts/Controls.tsx';
import { call, useAnswer } from '../parts/host.ts';

interface Props {
  value: RulebookName | undefined;
  onChange: (name: RulebookName | undefined) => void;
  /** Offers to leave the choice to the scenario. */
  optional?: boolean;
}

export function askHome(): Promise<Home> {
  return call('home');
}

export function RulebookChoice({ value, onChange, optional = false }: Props): ReactNode {
  const rulebooks = useAnswer(askHome, 'home').answer?.rulebooks ?? [];
  const named = rulebooks.map(({ name }) => [name, name] as const);
  const options = optional ? [[undefined, 'As written'] as const, ...named] : named;
  return (
    <div className="rulebook-choice">
      <Segmented<RulebookName | undefined> label="Rulebook" options={options} value={value} onChange={onChange} />
      <p className="muted" aria-live="polite">
        {!value && 'Each scenario’s own, by default nyse-filed: '}
        {rulebooks.find(({ name }) => name === (value ?? 'nyse-filed'))?.note}
      </p>
    </div>
  );
}
