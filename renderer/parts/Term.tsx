import { memo, type ReactNode, useId, useRef, useState } from 'react';
import { Tooltip, TooltipTrigger } from 'react-aria-components';
import { isInRulebook } from '../rulebook/book.ts';
import { splitAtCitations } from '../rulebook/pages.ts';
import { openRule } from '../rulebook/state.ts';
import { GLOSSARY, type TermName } from './glossary.ts';

const OPENS_AFTER_MS = 250;
/** Long enough for the pointer to reach the tip. */
const CLOSES_AFTER_MS = 120;

/**
 * A citation, which opens its paragraph. It never takes the focus, so the keys stay where they were: by keyboard, the
 * rulebook lists every citation that is on the screen.
 */
export function Rule({ rule, inText = false }: { rule: string | null | undefined; inText?: boolean }): ReactNode {
  if (!rule) return null;
  const className = inText ? 'rule in-text' : 'rule';
  if (!isInRulebook(rule)) return <span className={className}>{rule}</span>;
  return (
    <span
      role="link"
      className={className}
      data-rule={rule}
      onMouseDown={(event) => event.preventDefault()}
      onClick={(event) => {
        event.stopPropagation();
        openRule(rule);
      }}
    >
      {rule}
    </span>
  );
}

/** A sentence, in which any citation opens its paragraph. */
export function Cited({ text }: { text: string }): ReactNode {
  return splitAtCitations(text).map((piece, index) => (index % 2 ? <Rule key={index} rule={piece} inText /> : piece));
}

/** Words that explain themselves on hover or focus. A screen holds dozens, so a closed one is only a button. */
export function Explained({ tip, children }: { tip: ReactNode; children: ReactNode }): ReactNode {
  const id = useId();
  const trigger = useRef<HTMLButtonElement>(null);
  const timer = useRef(0);
  // While it is open, the page that it is in, which may be that of a pane's own window.
  const [open, setPage] = useState<HTMLElement>();
  const setOpen = (next: boolean): void => setPage(next ? trigger.current?.ownerDocument.body : undefined);
  const turn = (next: boolean, delay = 0): void => {
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => setOpen(next), delay);
  };
  return (
    <>
      <button
        type="button"
        className="term"
        ref={trigger}
        aria-describedby={open ? id : undefined}
        onPointerEnter={() => turn(true, OPENS_AFTER_MS)}
        onPointerLeave={() => turn(false, CLOSES_AFTER_MS)}
        onFocus={() => turn(true)}
        onBlur={() => turn(false)}
      >
        {children}
      </button>
      {open && (
        <TooltipTrigger isOpen onOpenChange={setOpen}>
          <Tooltip
            className="tooltip"
            triggerRef={trigger}
            placement="bottom"
            offset={6}
            UNSTABLE_portalContainer={open}
          >
            <div id={id} onPointerEnter={() => turn(true)} onPointerLeave={() => turn(false)}>
              {tip}
            </div>
          </Tooltip>
        </TooltipTrigger>
      )}
    </>
  );
}

export const Term = memo(function Term({ name, children }: { name: TermName; children?: ReactNode }): ReactNode {
  const [definition, rule] = GLOSSARY[name];
  const tip = (
    <>
      <strong>{name}</strong> {definition} <Rule rule={rule} />
    </>
  );
  return <Explained tip={tip}>{children ?? name}</Explained>;
});
