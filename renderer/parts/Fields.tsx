import { type ComponentProps, type ReactNode, useLayoutEffect, useRef } from 'react';
import { formatPrice, formatShares } from '../../engine/format.ts';
import { type Price, type Shares, type Side, tickAbove, tickBelow } from '../../engine/price.ts';
import { type ChoiceProps, Segmented } from './Controls.tsx';
import { readPrice, readShares } from './words.ts';

export type Direction = 1 | -1;

/** One field's value, and the way to change it. */
interface Bound<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

/** Gives each control of a form its own field of `fields`. */
export function binder<Fields>(
  fields: Fields,
  onChange: (fields: Fields) => void,
): <Name extends keyof Fields>(name: Name) => Bound<Fields[Name]> {
  return (name) => ({ value: fields[name], onChange: (value) => onChange({ ...fields, [name]: value }) });
}

interface TextProps extends Bound<string>, Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  label: string;
  /** Takes the focus when its form is called up. */
  first?: boolean;
}

export function TextField({ label, first, onChange, ...input }: TextProps): ReactNode {
  return (
    <input
      {...input}
      aria-label={label}
      data-first={first || undefined}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

interface FieldProps extends Pick<TextProps, 'label' | 'value' | 'onChange' | 'placeholder' | 'first'> {
  /** The value is offered, and moves with the market until the person gives one. */
  follows?: boolean;
}

export function stepPrice(price: Price, direction: Direction): Price {
  return direction > 0 ? tickAbove(price) : tickBelow(price) || price;
}

/** It holds text, never a parsed number, so that nothing half typed is rewritten. */
function NumberField(props: FieldProps & { valid: boolean; step: (direction: Direction) => string }): ReactNode {
  const { follows, valid, step, ...field } = props;
  const { value, onChange } = field;
  const input = useRef<HTMLInputElement>(null);
  // A new value drops the selection, and what was typed next would be added to it.
  useLayoutEffect(() => {
    if (follows && input.current?.matches(':focus')) input.current.select();
  }, [follows, value]);
  return (
    <TextField
      {...field}
      ref={input}
      className="number"
      data-follows={follows}
      aria-invalid={value.trim() !== '' && !valid}
      inputMode="decimal"
      autoComplete="off"
      maxLength={16}
      onFocus={(event) => event.target.select()}
      onKeyDown={(event) => {
        if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
        event.preventDefault();
        onChange(step(event.key === 'ArrowUp' ? 1 : -1));
      }}
    />
  );
}

export function PriceField(props: FieldProps): ReactNode {
  const price = readPrice(props.value);
  const step = (direction: Direction): string => (price ? formatPrice(stepPrice(price, direction)) : props.value);
  return <NumberField {...props} valid={price !== null} step={step} />;
}

export function SharesField({ lot, ...props }: FieldProps & { lot: Shares }): ReactNode {
  const shares = readShares(props.value);
  const step = (direction: Direction): string => formatShares(Math.max(0, (shares ?? 0) + direction * lot));
  return <NumberField {...props} valid={shares !== null} step={step} />;
}

/** A line of a form. The controls name themselves, since the visible label may be a glossary term. */
export function Line({ label, children }: { label: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="line">
      <span>{label}</span>
      {children}
    </div>
  );
}

/** A line with one choice, which has the line's name. */
export function ChoiceLine<Value>(props: ChoiceProps<Value>): ReactNode {
  return (
    <Line label={props.label}>
      <Segmented {...props} />
    </Line>
  );
}

/** Why something that was asked for failed, if it did. */
export function Problem({ children }: { children: string | null }): ReactNode {
  return (
    children && (
      <p className="note tone-bad" role="alert">
        {children}
      </p>
    )
  );
}

interface FormProps {
  label: string;
  onSubmit: () => void;
  /** B and S choose the side, even from inside a field. */
  onSide?: (side: Side) => void;
  children: ReactNode;
}

const SIDE_KEYS: Record<string, Side> = { b: 'buy', s: 'sell' };

export function Form({ label, onSubmit, onSide, children }: FormProps): ReactNode {
  return (
    <form
      className="form"
      aria-label={label}
      onKeyDown={(event) => {
        if (event.key === 'Enter' && event.repeat) event.preventDefault();
        const side = SIDE_KEYS[event.key.toLowerCase()];
        if (!side || !onSide || event.ctrlKey || event.metaKey || event.target instanceof HTMLSelectElement) return;
        event.preventDefault();
        onSide(side);
      }}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}

export function focusFirstField(within: Element | null): void {
  const field = within?.querySelector<HTMLElement>('[data-first]');
  // The key that called it up may have been pressed in another of the console's windows.
  if (field && !field.ownerDocument.hasFocus()) field.ownerDocument.defaultView?.focus();
  field?.focus();
}
