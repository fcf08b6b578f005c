import { useContext, useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Button, Check, Segmented } from '../../parts/Controls.tsx';
import { Dialog } from '../../parts/Dialog.tsx';
import { Form } from '../../parts/Fields.tsx';
import { Figure } from '../../parts/Figures.tsx';
import { call, hostState, message, send, sentence } from '../../parts/host.ts';
import { InClass } from '../../parts/role.ts';
import { Term } from '../../parts/Term.tsx';
import { readPath } from '../../parts/words.ts';
import './algorithm.css';

const KINDS = [
  ['built-in', 'Built-in'],
  ['program', 'A module'],
  ['exec', 'A command'],
] as const;
type Kind = (typeof KINDS)[number][0];

const FIELDS = {
  program: ['Path of a JavaScript or TypeScript module', 'examples/closer.ts'],
  exec: ['Command that speaks lines of JSON', 'python3 my_dmm.py'],
};

function Chooser({ onClose }: { onClose: () => void }): ReactNode {
  const [kind, setKind] = useState<Kind>('program');
  const [texts, setTexts] = useState({ program: '', exec: '' });
  const [problem, setProblem] = useState<string | null>(null);
  useEffect(() => {
    void call('lastProgram').then((last) => {
      if (!last) return;
      setKind('exec' in last ? 'exec' : 'program');
      setTexts((typed) => (typed.program || typed.exec ? typed : { ...typed, ...last }));
    });
  }, []);
  const start = (): void => {
    const path = readPath(texts.program);
    const choice = kind === 'built-in' ? null : kind === 'exec' ? { exec: texts.exec } : { program: path };
    if (kind !== 'built-in' && texts[kind].trim() === '') return setProblem('Say which program to start.');
    call('useProgram', { choice }).then(onClose, (error: unknown) => setProblem(sentence(error)));
  };
  return (
    <Dialog title="Choose the algorithm" onClose={onClose}>
      <Form label="Algorithm" onSubmit={start}>
        <p>It trades, and runs the auctions that are within the electronic limits. The rest stay yours.</p>
        <div className="inline">
          <Segmented label="Kind" options={KINDS} value={kind} onChange={setKind} />
        </div>
        {kind !== 'built-in' && (
          <label className="program-field">
            {FIELDS[kind][0]}
            <input
              data-first
              spellCheck={false}
              autoComplete="off"
              placeholder={FIELDS[kind][1]}
              value={texts[kind]}
              onChange={(event) => setTexts({ ...texts, [kind]: event.target.value })}
            />
            <span className="muted">It runs on this computer with your rights, so start only what you trust.</span>
          </label>
        )}
        {problem && (
          <p role="alert" className="program-problem">
            {problem}
          </p>
        )}
        <div className="inline">
          <Button kind="primary" submit>
            Switch it on
          </Button>
          <Button onPress={onClose}>Cancel</Button>
        </div>
      </Form>
    </Dialog>
  );
}

export function AlgorithmSwitch({ isOn }: { isOn: boolean }): ReactNode {
  const [isChoosing, setChoosing] = useState(false);
  const inClass = useContext(InClass);
  if (inClass && !inClass.hasAlgorithm) return null;
  const turn = (on: boolean): void => (inClass ? send('seatAlgorithm', { on }) : send('control', { algorithm: on }));
  return (
    <span className="inline muted">
      <Term name="Algorithm" />
      <Check role="switch" label="Algorithm" checked={isOn} onChange={turn} />
      {!inClass && (
        <Button kind="quiet" label="Choose the algorithm" onPress={() => setChoosing(true)}>
          •••
        </Button>
      )}
      {isChoosing && <Chooser onClose={() => setChoosing(false)} />}
    </span>
  );
}

/** Nothing, unless the person has brought a program. */
export function ProgramFigure(): ReactNode {
  const program = useSyncExternalStore(hostState.subscribe, () => hostState.get()?.session?.program);
  const failure = program?.failure;
  useEffect(() => {
    if (failure) message.set({ text: `${failure} The session is paused.`, tone: 'bad' });
  }, [failure]);
  if (!program) return null;
  return (
    <Figure label={failure ? 'Failed' : 'Program'}>
      <span className={failure ? 'program-name program-problem' : 'program-name'}>{program.name}</span>
    </Figure>
  );
}
