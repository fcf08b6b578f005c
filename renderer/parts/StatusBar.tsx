import { memo, type ReactNode, useEffect } from 'react';
import { Rulebook } from '../rulebook/Rulebook.tsx';
import { openRulebook } from '../rulebook/state.ts';
import { Button, Kbd } from './Controls.tsx';
import { CloseFoot, Dialog } from './Dialog.tsx';
import { Figure } from './Figures.tsx';
import { keysShown, message } from './host.ts';
import { type Key, KEY_GROUPS, OPERATOR_KEYS, useKeys } from './keys.ts';
import { useStore } from './store.ts';
import { Cited, Rule } from './Term.tsx';
import { theme, toggleTheme } from './theme.ts';
import { activeWindow } from './windows.ts';

const MESSAGE_LASTS = { good: 5000, warning: 12_000, bad: 12_000 };

function KeyList({ absent }: { absent: Key[] }): ReactNode {
  const close = (): void => keysShown.set(false);
  useKeys({ '?': close }, true);
  return (
    <Dialog title="Keys" onClose={close} wide>
      <div className="key-groups">
        {Object.entries(KEY_GROUPS).map(([group, entries]) => (
          <div key={group}>
            <h3>{group}</h3>
            <dl className="facts">
              {entries
                .filter(([[key]]) => !absent.includes(key))
                .map(([keys, does]) => (
                  <Figure key={does} label={does}>
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </Figure>
                ))}
            </dl>
          </div>
        ))}
      </div>
      <CloseFoot onClose={close}>
        <p className="muted">Tab reaches every control, and shows the meaning of each underlined term.</p>
      </CloseFoot>
    </Dialog>
  );
}

export function LatestMessage(): ReactNode {
  const latest = useStore(message);
  useEffect(() => {
    if (!latest) return;
    const timer = setTimeout(() => message.set(null), MESSAGE_LASTS[latest.tone]);
    return (): void => clearTimeout(timer);
  }, [latest]);
  return (
    <div className="message" role="status" aria-label="Latest answer">
      {latest && (
        <p className={`note tone-${latest.tone}`}>
          <Cited text={latest.text} /> <Rule rule={latest.rule} />
        </p>
      )}
    </div>
  );
}

/** `saved` is null where no session is open. */
export const StatusBar = memo(function StatusBar({
  saved,
  isTrainee,
  children,
}: {
  saved: boolean | null;
  isTrainee: boolean;
  children?: ReactNode;
}): ReactNode {
  const showKeys = (): void => keysShown.set(true);
  useKeys({
    '?': showKeys,
    T: toggleTheme,
    Esc: () => (activeWindow().document.activeElement as HTMLElement | null)?.blur(),
  });
  const listed = useStore(keysShown);
  const dark = useStore(theme) === 'dark';
  return (
    <footer className="toolbar status-bar">
      {saved !== null && <span className={saved ? 'dot' : 'dot bad'}>{saved ? 'Saved' : 'Not saved'}</span>}
      <span>Simulation: no real orders</span>
      <LatestMessage />
      {saved !== null && (
        <span>
          Symbol <Kbd>J</Kbd> <Kbd>K</Kbd>{' '}
          {!isTrainee && (
            <>
              &ensp;Pause <Kbd>Space</Kbd>
            </>
          )}
        </span>
      )}
      {children}
      <Button kind="quiet" hint="T" onPress={toggleTheme}>
        {dark ? 'Light theme' : 'Dark theme'}
      </Button>
      <Button kind="quiet" hint="/" onPress={openRulebook}>
        Rulebook
      </Button>
      <Button kind="quiet" hint="?" onPress={showKeys}>
        All keys
      </Button>
      {listed && <KeyList absent={isTrainee ? OPERATOR_KEYS : []} />}
      <Rulebook />
    </footer>
  );
});
