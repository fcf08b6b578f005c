import type { ReactNode } from 'react';
import type { SessionView } from '../../../main/api.ts';
import { debriefed } from '../../drills/state.ts';
import { Button } from '../../parts/Controls.tsx';
import { call, opening, send } from '../../parts/host.ts';
import { useHasDebrief, useIsOperator } from '../../parts/role.ts';
import { Section } from '../../parts/Section.tsx';
import { counted } from '../../parts/words.ts';
import { show } from '../board/order.ts';
import { Fills } from '../frame/Feeds.tsx';

/** The desk of a symbol that has closed, or a drill that is over: where to go next, and what the seat traded. */
export function Done({ session }: { session: SessionView }): ReactNode {
  const left = session.panel.filter((row) => row.phase !== 'closed');
  const next = session.finished ? undefined : left[0];
  const isOperator = useIsOperator();
  const hasDebrief = useHasDebrief(session);
  const over = left.length === 0 ? 'Every symbol has closed.' : 'The drill is over.';
  return (
    <>
      <Section title={next ? `${counted(left.length, 'symbol')} to go` : 'Session complete'}>
        <div className="done">
          {next ? (
            <Button kind="primary" onPress={() => show(next.symbol)}>
              Go to {next.symbol}
            </Button>
          ) : (
            <>
              <p>
                {over} {isOperator && 'The log is saved as:'}
              </p>
              {isOperator && <p className="rule">{session.path}</p>}
              {hasDebrief && (
                <Button kind="primary" hint="G" onPress={() => debriefed.set(session.path)}>
                  Open the debrief
                </Button>
              )}
              {isOperator && (
                <>
                  <Button kind={session.drill ? undefined : 'primary'} onPress={() => send('leave')}>
                    Back to the start
                  </Button>
                  <Button onPress={() => opening(call('review', { path: session.path }))}>Review this session</Button>
                </>
              )}
            </>
          )}
        </div>
      </Section>
      {session.symbol.fills.length > 0 && !session.tickets && (
        <Section title="What you traded" className="traded">
          <Fills fills={session.symbol.fills} />
        </Section>
      )}
    </>
  );
}
