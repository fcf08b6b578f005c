import { type KeyboardEvent, type ReactNode, useId } from 'react';
import { Kbd } from './Controls.tsx';
import type { Key } from './keys.ts';

export interface TabSpec<Id extends string> {
  id: Id;
  label: string;
  hint?: Key;
}

interface Props<Id extends string> {
  label: string;
  tabs: TabSpec<Id>[];
  selected: Id;
  onSelect: (id: Id) => void;
  aside?: ReactNode;
  /** The selected tab's content. */
  children: ReactNode;
}

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** Plain elements: React Aria's tabs search their panel for focusable elements, which forces a layout at each view. */
export function Tabs<Id extends string>({ label, tabs, selected, onSelect, aside, children }: Props<Id>): ReactNode {
  const panel = useId();
  const step = ({ key, currentTarget }: KeyboardEvent): void => {
    const by = STEPS[key];
    if (!by) return;
    const next = (tabs.findIndex(({ id }) => id === selected) + by + tabs.length) % tabs.length;
    (currentTarget.children[next] as HTMLElement).focus();
    onSelect(tabs[next]?.id ?? selected);
  };
  return (
    <div className="stack tabs">
      <div className="toolbar tabs-head">
        <div className="tab-list" role="tablist" aria-label={label} onKeyDown={step}>
          {tabs.map(({ id, label: text, hint }) => (
            <div
              className="tab"
              key={id}
              id={panel + id}
              role="tab"
              aria-selected={id === selected}
              aria-controls={panel}
              tabIndex={id === selected ? 0 : -1}
              onClick={() => onSelect(id)}
            >
              {text}
              {hint && <Kbd>{hint}</Kbd>}
            </div>
          ))}
        </div>
        {aside}
      </div>
      <div className="stack tab-panel" key={selected} id={panel} role="tabpanel" aria-labelledby={panel + selected}>
        {children}
      </div>
    </div>
  );
}
