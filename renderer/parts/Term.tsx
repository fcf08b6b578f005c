import type { ReactNode } from 'react';
import { Button, Tooltip, TooltipTrigger } from 'react-aria-components';
import { GLOSSARY, type TermName } from './glossary.ts';

export function Rule({ rule }: { rule: string | null | undefined }): ReactNode {
  return rule ? <span className="rule">{rule}</span> : null;
}

/** Words that explain themselves on hover or focus. */
export function Explained({ tip, children }: { tip: ReactNode; children: ReactNode }): ReactNode {
  return (
    <TooltipTrigger delay={250} closeDelay={100} shouldCloseOnPress={false}>
      <Button className="term">{children}</Button>
      <Tooltip className="tooltip" placement="bottom" offset={6}>
        {tip}
      </Tooltip>
    </TooltipTrigger>
  );
}

export function Term({ name, children }: { name: TermName; children?: ReactNode }): ReactNode {
  const [definition, rule] = GLOSSARY[name];
  const tip = (
    <>
      <strong>{name}</strong> {definition} <Rule rule={rule} />
    </>
  );
  return <Explained tip={tip}>{children ?? name}</Explained>;
}
