import type { ReactNode } from 'react';
import type { Key } from './keys.ts';

interface ButtonProps {
  onPress?: () => void;
  kind?: 'primary' | 'approve' | 'caution' | 'buy' | 'sell' | 'small' | 'quiet';
  /** The key to show. Binding it is left to `useKeys`. */
  hint?: Key;
  /** It keeps the focus as the market turns it on and off. One that submits still does, so its form can say why not. */
  disabled?: boolean;
  submit?: boolean;
  label?: string;
  children: ReactNode;
}

export function Kbd({ children }: { children: string }): ReactNode {
  return <kbd aria-hidden>{children}</kbd>;
}

export function Button({ onPress, kind, hint, disabled, submit, label, children }: ButtonProps): ReactNode {
  return (
    <button
      type={submit ? 'submit' : 'button'}
      className={kind ? `button button-${kind}` : 'button'}
      aria-label={label}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onPress}
    >
      {children}
      {hint && <Kbd>{hint}</Kbd>}
    </button>
  );
}

export interface ChoiceProps<Value> {
  label: string;
  options: readonly (readonly [value: Value, text: string])[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A table of names as the options of a choice, in the table's order. */
export function optionsOf<Value extends string>(names: Record<Value, string>): [value: Value, text: string][] {
  return Object.entries(names) as [Value, string][];
}

export function Segmented<Value>({ label, options, value, onChange }: ChoiceProps<Value>): ReactNode {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {options.map(([option, text]) => (
        <button key={text} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </div>
  );
}

export function Select<Value extends string>({ label, options, value, onChange }: ChoiceProps<Value>): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value as Value)}>
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

interface SpeedProps extends Pick<ChoiceProps<number>, 'value' | 'onChange'> {
  speeds: number[];
}

export function Speed({ speeds, ...choice }: SpeedProps): ReactNode {
  return <Segmented label="Speed" options={speeds.map((speed) => [speed, `${speed}×`] as const)} {...choice} />;
}

interface CheckProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
  role?: 'switch';
}

export function Check({ label, checked, onChange, role }: CheckProps): ReactNode {
  return (
    <input
      type="checkbox"
      role={role}
      aria-label={label}
      checked={checked}
      onChange={(event) => onChange(event.target.checked)}
    />
  );
}
