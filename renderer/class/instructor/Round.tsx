import { type ReactNode, useState } from 'react';
import type { InstructorApi, InstructorView } from '../../../main/class/api.ts';
import { Button } from '../../parts/Controls.tsx';
import { Dialog } from '../../parts/Dialog.tsx';
import { Form, Line, Problem, TextField } from '../../parts/Fields.tsx';
import { call, send, sentence } from '../../parts/host.ts';
import { Section } from '../../parts/Section.tsx';
import { useQuestion } from '../../review/question.ts';
import { DrillField, LessonFields } from '../parts.tsx';
import { peopleText, shownSeed } from '../words.ts';

type Again = Parameters<InstructorApi['goAgain']>[0];

/** The lobby's choices. Each takes effect at once, so the trainees read the brief of what they will play. */
export function RoundForm({ view }: { view: InstructorView }): ReactNode {
  const drills = useQuestion('classDrills', undefined).answer ?? [];
  const [typed, setTyped] = useState<string | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  const change = (changes: Partial<Again>): void => {
    setProblem(null);
    call('goAgain', { seed: 'same', ...changes }).catch((error: unknown) => setProblem(sentence(error)));
  };
  const reseed = (): void => {
    const text = typed?.trim() ?? '';
    if (!/^\d{0,15}$/.test(text)) return setProblem('A seed is a whole number.');
    setTyped(null);
    if (text !== '') change({ seed: Number(text) });
  };
  const listed = drills.find(({ name }) => name === view.drill);
  return (
    <Section title="This round" className="side-form">
      <Form label="This round" onSubmit={reseed}>
        <DrillField
          drills={drills}
          value={listed?.name ?? ''}
          other={listed ? undefined : view.title}
          onChange={(drill) => drill && change({ drill })}
        />
        <LessonFields value={view} onChange={change} />
        {view.seed !== null && (
          <Line label="Seed">
            <TextField
              className="number seed"
              label="Seed"
              placeholder="Hidden"
              value={typed ?? String(shownSeed(view) ?? '')}
              onChange={setTyped}
              onBlur={reseed}
            />
            <Button label="New seed" onPress={() => change({ seed: 'new' })}>
              New
            </Button>
          </Line>
        )}
        <Problem>{problem}</Problem>
      </Form>
    </Section>
  );
}

export function GoAgain({ view }: { view: InstructorView }): ReactNode {
  return (
    <div className="inline">
      <Button onPress={() => send('goAgain', { seed: 'same' })}>
        {view.seed === null ? 'Again' : 'Again, same seed'}
      </Button>
      {view.seed !== null && <Button onPress={() => send('goAgain', { seed: 'new' })}>Again, new seed</Button>}
    </div>
  );
}

interface SureProps {
  text: string;
  title: string;
  onConfirm: () => void;
  children: ReactNode;
}

/** A button that would interrupt the whole room asks first. */
function Sure({ text, title, onConfirm, children }: SureProps): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  const confirm = (): void => {
    close();
    onConfirm();
  };
  return (
    <>
      <Button onPress={() => setAsking(true)}>{text}</Button>
      {isAsking && (
        <Dialog title={title} onClose={close}>
          <p>{children}</p>
          <div className="dialog-foot">
            <Button hint="Esc" onPress={close}>
              Back
            </Button>
            <Button kind="caution" onPress={confirm}>
              {text}
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}

export function EndRound({ view }: { view: InstructorView }): ReactNode {
  const left = view.grid.filter(({ id, finished }) => id !== null && !finished).length;
  return (
    <Sure text="End the round" title="End the round now?" onConfirm={() => send('finishRound')}>
      Still playing: {peopleText(left)}. The clock runs to the end at once, and whatever they have left undone counts
      against them.
    </Sure>
  );
}

export function StopHosting({ view }: { view: InstructorView }): ReactNode {
  return (
    <Sure text="Stop hosting" title="Stop hosting this class?" onConfirm={() => send('stopHosting')}>
      Every trainee loses the connection. All that was played is saved
      {view.stage === 'playing' ? ', and hosting the same drill again carries this round on.' : '.'}
    </Sure>
  );
}
