import { type ReactNode, useState } from 'react';
import type { LONGEST_NAME, TraineeView } from '../../../main/class/api.ts';
import { HomeFrame } from '../../home/HomeFrame.tsx';
import { useAttempt } from '../../parts/attempt.ts';
import { Button } from '../../parts/Controls.tsx';
import { Form, Problem } from '../../parts/Fields.tsx';
import { call } from '../../parts/host.ts';
import { keepSecret } from '../line.ts';
import { peopleText, roundText } from '../words.ts';

const LONGEST: typeof LONGEST_NAME = 40;

export function Join({ view }: { view: TraineeView }): ReactNode {
  const [name, setName] = useState('');
  const { problem, setProblem, run } = useAttempt();
  const join = (): void => {
    if (name.trim() === '') return setProblem('Type the name that the instructor knows you by.');
    run(async () => keepSecret((await call('join', { name: name.trim() })).secret));
  };
  return (
    <HomeFrame className="doorway">
      <div className="class-card door">
        {view.removed && (
          <p className="note tone-warning" role="alert">
            The instructor removed you from this class. Ask before you join again.
          </p>
        )}
        <span className="eyebrow">{roundText(view)}</span>
        <h1>{view.title}</h1>
        <Form label="Class" onSubmit={join}>
          <label htmlFor="trainee-name">Your name</label>
          <input
            id="trainee-name"
            autoFocus
            autoComplete="name"
            spellCheck={false}
            maxLength={LONGEST}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
          <Button submit kind="primary">
            Join
          </Button>
          <Problem>{problem}</Problem>
        </Form>
        <p className="muted">
          {view.joined > 0 && `${peopleText(view.joined)} so far. `}
          {view.stage === 'playing' && 'The round has begun, and you can still take part. '}
          Use the same name each time: the gradebook follows it.
        </p>
      </div>
    </HomeFrame>
  );
}
