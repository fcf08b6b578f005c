import './rulebook.css';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { CloseFoot, Dialog } from '../parts/Dialog.tsx';
import { useKeys } from '../parts/keys.ts';
import { Empty } from '../parts/Section.tsx';
import { useStore } from '../parts/store.ts';
import { PARAGRAPHS, summaryOf } from './book.ts';
import { Reading } from './Reading.tsx';
import { search } from './search.ts';
import { openRulebook, reading } from './state.ts';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

function close(): void {
  reading.set(null);
}

function reveal(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

function Finder({ cited }: { cited: string[] }): ReactNode {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  // Any sooner, and a dialog underneath would take the focus back.
  useEffect(() => field.current?.focus(), []);
  const [query, setQuery] = useState('');
  const [at, setAt] = useState(0);
  const first = query.trim() ? [] : cited;
  const rules = [...new Set([...first, ...search(query, PARAGRAPHS).map(({ citation }) => citation)])];
  const rule = rules[at];
  const walk = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    setAt(Math.max(0, Math.min(rules.length - 1, at + step)));
  };
  return (
    <div className="rulebook">
      <input
        ref={field}
        role="combobox"
        aria-label="Search the rulebook"
        aria-expanded={rule !== undefined}
        aria-controls={id}
        aria-activedescendant={rule && `${id}-${at}`}
        placeholder="A citation, or some words"
        maxLength={100}
        spellCheck={false}
        value={query}
        onKeyDown={walk}
        onChange={({ target }) => {
          setQuery(target.value);
          setAt(0);
        }}
      />
      <ul id={id} role="listbox" aria-label="Paragraphs" tabIndex={-1} onMouseDown={(event) => event.preventDefault()}>
        {rules.map((each, index) => (
          <li
            key={each}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === at}
            ref={index === at ? reveal : null}
            onClick={() => setAt(index)}
          >
            <strong className="mono">{each}</strong>
            {index < first.length && <span className="tag">cited here</span>}
            <p className="muted">{summaryOf(each)}</p>
          </li>
        ))}
      </ul>
      {rule ? (
        <Reading key={rule} rule={rule} />
      ) : (
        <div role="status">
          <Empty>No paragraph has all of those words. Try fewer, or a citation such as 7.35B(g).</Empty>
        </div>
      )}
    </div>
  );
}

/** It opens over any screen or dialog, and leaves the clock as it is. */
export function Rulebook(): ReactNode {
  const open = useStore(reading);
  useKeys({ '/': !open && openRulebook });
  useKeys({ '/': !open && openRulebook }, true);
  if (!open) return null;
  return (
    <Dialog title="Rulebook" onClose={close} wide>
      <Finder key={open.cited.join()} cited={open.cited} />
      <CloseFoot onClose={close}>
        <p className="muted">
          In our words: for the law, read the Exchange’s rules. They are given for buys, and sells mirror them. T is the
          scheduled close, and † marks a number that is unconfirmed.
        </p>
      </CloseFoot>
    </Dialog>
  );
}
