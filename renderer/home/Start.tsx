import { type ReactNode, useRef, useState } from 'react';
import type { RulebookName } from '../../engine/rulebook.ts';
import type { RecentSession, Starter } from '../../main/api.ts';
import { Button } from '../parts/Controls.tsx';
import { call, openFile, opening, useAnswer } from '../parts/host.ts';
import { Empty, Section } from '../parts/Section.tsx';
import { counted, whenText } from '../parts/words.ts';
import { askHome, RulebookChoice } from './RulebookChoice.tsx';

function outcome({ symbols, closed, finished }: RecentSession): string {
  const [first] = closed;
  if (finished && !first) return 'The drill is over';
  if (symbols.length > 1) return `${closed.length} of ${counted(symbols.length, 'symbol')} closed`;
  return first ? `${first.symbol} closed at $${first.price}` : `${symbols.join()} still to close`;
}

function Recent({ sessions }: { sessions: RecentSession[] }): ReactNode {
  if (sessions.length === 0) return <Empty>None yet. Every session is saved as you play, and is listed here.</Empty>;
  return (
    <ul className="choices">
      {sessions.map((session) => (
        <li key={session.path}>
          <button type="button" title={session.path} onClick={() => opening(call('open', { path: session.path }))}>
            <strong>{session.title}</strong>
            <span className={session.finished ? 'tag' : 'tag tone-warning'}>
              {session.finished ? 'Finished' : 'Resume'}
            </span>
            <span className="muted">
              {outcome(session)} · {session.rulebook} · {whenText(session.savedAt)}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function OpenBox(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <div className="open-box">
      <Button onPress={() => picker.current?.click()}>Open a file…</Button>
      <p className="muted">
        or drop one anywhere: a scenario, a spreadsheet of orders, a saved session, or market data.
      </p>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) openFile(file);
          // Otherwise the same file, once mended, could not be picked again.
          target.value = '';
        }}
      />
    </div>
  );
}

export function Start(): ReactNode {
  const { answer: home, error } = useAnswer(askHome, 'home');
  const [rulebook, setRulebook] = useState<RulebookName>();
  if (!home) return error && <p className="note tone-bad">{error} Reload the window to try again.</p>;
  const [lead, ...others] = home.starters;
  const start = ({ name }: Starter): void => opening(call('start', { starter: name, ...(rulebook && { rulebook }) }));
  return (
    <div className="start">
      <div className="start-column">
        {lead && (
          <div className="hero">
            <span className="eyebrow">{lead.guided ? 'New here? This one is guided' : 'Start here'}</span>
            <h1>{lead.title}</h1>
            <p>{lead.summary}</p>
            <Button kind="primary" onPress={() => start(lead)}>
              {lead.guided ? 'Start the guided close' : 'Start'}
            </Button>
          </div>
        )}
        <Section title="Rulebook">
          <RulebookChoice optional value={rulebook} onChange={setRulebook} />
        </Section>
        {others.length > 0 && (
          <Section title="More to play" className="grow">
            <ul className="choices">
              {others.map((starter) => (
                <li key={starter.name}>
                  <button type="button" onClick={() => start(starter)}>
                    <strong>{starter.title}</strong>
                    <span className="muted">{starter.summary}</span>
                  </button>
                </li>
              ))}
            </ul>
          </Section>
        )}
      </div>
      <div className="start-column">
        <OpenBox />
        <Section title="Recent sessions" className="grow">
          <Recent sessions={home.recent} />
        </Section>
      </div>
    </div>
  );
}
