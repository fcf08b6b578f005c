import type { ReactNode } from 'react';
import type { Mistake } from '../../engine/drill/grading/grade.ts';
import { Button } from '../parts/Controls.tsx';
import { send } from '../parts/host.ts';
import { useIsOperator } from '../parts/role.ts';
import { Empty, Section } from '../parts/Section.tsx';
import { clockText } from '../parts/words.ts';
import { Cited } from '../parts/Term.tsx';
import { openRule } from '../rulebook/state.ts';

interface Props {
  path: string;
  mayRetry: boolean;
  mistakes: Mistake[];
}

/** Each leads to its moment, to its rule, and in practice to another try. */
export function Mistakes({ path, mayRetry, mistakes }: Props): ReactNode {
  const isOperator = useIsOperator();
  return (
    <Section title="Mistakes">
      {mistakes.length === 0 && <Empty>None. Nothing was refused, found or left undone.</Empty>}
      <ul className="mistakes">
        {mistakes.map((mistake, index) => {
          const { at, from, symbol, rule, message, cost } = mistake;
          const see = (): void => send('review', { path, at, ...(symbol && { symbol }) });
          return (
            <li key={index}>
              <p>
                <Cited text={message} />
              </p>
              <span className="mono bad">{cost > 0 && `−${cost}`}</span>
              <div>
                {isOperator ? (
                  <Button kind="small" onPress={see}>
                    See {clockText(at)}
                  </Button>
                ) : (
                  <span className="mono muted">{clockText(at)}</span>
                )}
                <Button kind="small" onPress={() => openRule(rule)}>
                  Rule {rule}
                </Button>
                {isOperator && mayRetry && (
                  <Button kind="small" onPress={() => send('rewind', { to: from })}>
                    Retry from {clockText(from)}
                  </Button>
                )}
              </div>
            </li>
          );
        })}
      </ul>
    </Section>
  );
}
