import { type ReactNode, useState } from 'react';
import type { Mistake } from '../../engine/drill/grading/grade.ts';
import type { SessionView } from '../../main/api.ts';
import type { DrillView, ListedDrill } from '../../main/drills/api.ts';
import { Button } from '../parts/Controls.tsx';
import { Dialog } from '../parts/Dialog.tsx';
import { send } from '../parts/host.ts';
import { Empty, Section } from '../parts/Section.tsx';
import { clockText } from '../parts/words.ts';
import { summaryOf } from './rules.ts';
import { startDrill } from './state.ts';

interface Props {
  session: SessionView;
  drill: DrillView;
  mistakes: Mistake[];
  teachers: Record<string, ListedDrill>;
}

function RuleDialog(props: { mistake: Mistake; teacher?: ListedDrill; onClose: () => void }): ReactNode {
  const { mistake, teacher, onClose } = props;
  return (
    <Dialog title={`Rule ${mistake.rule}`} onClose={onClose}>
      <p className="brief">{summaryOf(mistake.rule)}</p>
      <p className="note tone-bad">{mistake.message}</p>
      <div className="dialog-foot">
        {teacher && (
          <Button onPress={() => startDrill({ name: teacher.name, mode: 'practice' })}>
            Practise: {teacher.title}
          </Button>
        )}
        <Button kind="primary" hint="Esc" onPress={onClose}>
          Close
        </Button>
      </div>
    </Dialog>
  );
}

/** Each leads to its moment, to its rule, and in practice to another try. */
export function Mistakes({ session, drill, mistakes, teachers }: Props): ReactNode {
  const [explained, setExplained] = useState<Mistake | null>(null);
  return (
    <Section title="Mistakes">
      {mistakes.length === 0 && <Empty>None. Nothing was refused, found or left undone.</Empty>}
      <ul className="mistakes">
        {mistakes.map((mistake, index) => {
          const { at, from, symbol, rule, message, cost } = mistake;
          const see = (): void => send('review', { path: session.path, at, ...(symbol && { symbol }) });
          return (
            <li key={index}>
              <p>{message}</p>
              <span className="mono bad">{cost > 0 && `−${cost}`}</span>
              <div>
                <Button kind="small" onPress={see}>
                  See {clockText(at)}
                </Button>
                <Button kind="small" onPress={() => setExplained(mistake)}>
                  Rule {rule}
                </Button>
                {drill.mode === 'practice' && (
                  <Button kind="small" onPress={() => send('rewind', { to: from })}>
                    Retry from {clockText(from)}
                  </Button>
                )}
              </div>
            </li>
          );
        })}
      </ul>
      {explained && (
        <RuleDialog mistake={explained} teacher={teachers[explained.rule]} onClose={() => setExplained(null)} />
      )}
    </Section>
  );
}
