import './drills.css';
import { type ReactNode, useState } from 'react';
import { formatShares, parseTime } from '../../engine/format.ts';
import { SECOND, type Time } from '../../engine/time.ts';
import type { SessionView } from '../../main/api.ts';
import type { DrillView } from '../../main/drills/api.ts';
import { Button } from '../parts/Controls.tsx';
import { Dialog } from '../parts/Dialog.tsx';
import { Form, Line, Problem, TextField } from '../parts/Fields.tsx';
import { call, send, sentence } from '../parts/host.ts';
import { useKeys } from '../parts/keys.ts';
import { useHasDebrief, useIsOperator } from '../parts/role.ts';
import { clockText } from '../parts/words.ts';
import { Cited } from '../parts/Term.tsx';
import { Objectives, tally } from './Objectives.tsx';
import { briefRead, debriefed, modeText, scoreTone, startDrill } from './state.ts';

const STEP_BACK = 30 * SECOND;

interface Props {
  session: SessionView;
  drill: DrillView;
}

function Brief({ session, drill, onClose }: Props & { onClose: () => void }): ReactNode {
  const [shown, setShown] = useState(0);
  const more = shown < drill.hints.length;
  const hint = (): void => setShown(shown + 1);
  const isOperator = useIsOperator();
  const mayRetake = isOperator && drill.mode === 'practice' && session.now === drill.start;
  useKeys({ E: onClose, H: more && hint }, true);
  return (
    <Dialog title={session.title} onClose={onClose}>
      <p className="brief">
        <Cited text={drill.brief} />
      </p>
      <Objectives objectives={drill.objectives} final={drill.score !== null} />
      <ol className="hints" aria-label="Hints" aria-live="polite">
        {drill.hints.slice(0, shown).map((text) => (
          <li key={text} className="note tone-info">
            <Cited text={text} />
          </li>
        ))}
      </ol>
      <div className="dialog-foot">
        {isOperator && <p className="muted">Seed {drill.seed}</p>}
        {mayRetake && <Button onPress={() => startDrill({ mode: 'exam' })}>Take as an exam</Button>}
        {drill.hints.length > 0 && (
          <Button hint="H" disabled={!more} onPress={hint}>
            Hint
          </Button>
        )}
        <Button kind="primary" hint="Esc" onPress={onClose}>
          Close
        </Button>
      </div>
    </Dialog>
  );
}

function Rewind({ start, now, onClose }: { start: Time; now: Time; onClose: () => void }): ReactNode {
  const [text, setText] = useState(clockText(Math.max(start, now - STEP_BACK)));
  const [problem, setProblem] = useState<string | null>(null);
  const submit = (): void => {
    const to = parseTime(text);
    if (to === null) return setProblem('Give a time of day, such as 15:59:30.');
    call('rewind', { to }).catch((error: unknown) => setProblem(sentence(error)));
  };
  return (
    <Dialog title="Rewind" onClose={onClose}>
      <p className="muted">
        A new session carries on from that moment, in the same market. This one is kept as it stands.
      </p>
      <Form label="Rewind" onSubmit={submit}>
        <Line label={`Go back to (from ${clockText(start)})`}>
          <TextField
            first
            className="number"
            label="Go back to"
            maxLength={12}
            value={text}
            onChange={setText}
            onFocus={({ target }) => target.select()}
          />
        </Line>
        <Problem>{problem}</Problem>
        <div className="dialog-foot">
          <Button onPress={onClose}>Back</Button>
          <Button submit kind="primary" hint="Enter">
            Rewind
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

function standing({ paused, now, close }: SessionView, drill: DrillView, isOperator: boolean): string {
  const { mode, start, objectives, score, seat } = drill;
  const met = `${objectives.filter((objective) => objective.met).length} of ${objectives.length} objectives met.`;
  const next = objectives.find((objective) => !objective.met);
  if (score !== null) return `The drill is over: ${met}`;
  if (isOperator && mode === 'exam' && paused) {
    return now === start
      ? 'Press Space to begin. From then on the clock cannot be stopped.'
      : 'Press Space to carry on. The record will say that this exam was interrupted.';
  }
  if (seat === 'broker' && now >= close) return 'The bell has rung. The model DMM closes once the clock runs on.';
  return next ? `${met} Next: ${next.text} ${tally(next) && `(${tally(next)})`}` : met;
}

/** What a drill adds to the console. */
export function DrillBar({ session, drill }: Props): ReactNode {
  const isOperator = useIsOperator();
  const isUnread =
    isOperator && briefRead.get() !== drill.brief && session.guide.length === 0 && session.now === drill.start;
  const [open, setOpen] = useState<'brief' | 'rewind' | null>(isUnread ? 'brief' : null);
  const { score, mode } = drill;
  const hasDebrief = useHasDebrief(session);
  const holdsClock = isOperator && mode === 'practice';
  const close = (): void => {
    briefRead.set(drill.brief);
    setOpen(null);
  };
  const ask = (dialog: typeof open) => (): void => {
    if (holdsClock && !session.paused) send('control', { paused: true });
    setOpen(dialog);
  };
  const debrief = (): void => debriefed.set(session.path);
  useKeys({ E: ask('brief'), W: holdsClock && ask('rewind'), G: hasDebrief && debrief });
  return (
    <section className={`toolbar banner drill-bar ${score === null ? '' : scoreTone(score)}`} aria-label="Drill">
      <strong title={drill.parent ? `Rewound from ${drill.parent}` : undefined}>
        {score === null ? modeText(drill, drill.parent !== null) : `Score ${score}`}
      </strong>
      <p>{standing(session, drill, isOperator)}</p>
      <span className="muted">
        {drill.seat === 'dmm' && `Position limit ${formatShares(drill.positionLimit)} · `}ends by{' '}
        {clockText(drill.end).replace(/:00$/, '')}
      </span>
      <Button kind="small" hint="E" onPress={ask('brief')}>
        {drill.hints.length > 0 ? 'Brief and hints' : 'Brief'}
      </Button>
      {holdsClock && (
        <Button kind="small" hint="W" onPress={ask('rewind')}>
          Rewind
        </Button>
      )}
      {hasDebrief && (
        <Button kind="primary" hint="G" onPress={debrief}>
          Debrief
        </Button>
      )}
      {open === 'brief' && <Brief session={session} drill={drill} onClose={close} />}
      {open === 'rewind' && <Rewind start={drill.start} now={session.now} onClose={close} />}
    </section>
  );
}
