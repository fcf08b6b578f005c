import { type ReactNode, useState } from 'react';
import type { Question } from '../../engine/review/views.ts';
import type { Remark, ReviewSummary, SignedRemark } from '../../main/review/api.ts';
import { useAttempt } from '../parts/attempt.ts';
import { Button, optionsOf } from '../parts/Controls.tsx';
import { Dialog } from '../parts/Dialog.tsx';
import { ChoiceLine, Form, Line, Problem, TextField } from '../parts/Fields.tsx';
import { call, message } from '../parts/host.ts';
import { counted, whenText } from '../parts/words.ts';
import { StateTag } from './shared.tsx';

const OUTCOMES = optionsOf({ accepted: 'Accept', escalated: 'Escalate' });

/** The notes on one finding, or with none the sign-offs. */
export function Remarks({ remarks, finding }: { remarks: SignedRemark[]; finding: string | null }): ReactNode {
  return remarks
    .filter((remark) => remark.finding === finding)
    .map(({ seq, outcome, reviewer, at, note, key, isValid }) => (
      <p key={seq} className="remark">
        <StateTag state={outcome} />{' '}
        <span className="muted" title={`Key ${key}`}>
          {reviewer}, {whenText(at)}
        </span>
        {!isValid && <strong className="bad"> The signature does not hold.</strong>}
        {note && `\n${note}`}
      </p>
    ));
}

/** The latest note on each finding stands. */
export function outcomesOf({ remarks }: ReviewSummary): Map<string | null, Remark['outcome']> {
  return new Map(remarks.map(({ finding, outcome }) => [finding, outcome]));
}

function Standing({ summary }: { summary: ReviewSummary }): ReactNode {
  const outcomes = outcomesOf(summary);
  const count = (outcome?: string): number =>
    summary.questions.filter(({ key }) => outcomes.get(key) === outcome).length;
  const cautions = [
    count() > 0 && `You have yet to note ${counted(count(), 'finding')}.`,
    count('escalated') > 0 && `You have escalated ${counted(count('escalated'), 'finding')}.`,
    !summary.hasEnded && 'The session has not ended: this covers it only as far as it has come.',
  ].filter(Boolean);
  return (
    <>
      <Remarks remarks={summary.remarks} finding={null} />
      {cautions.length > 0 && <p className="note tone-warning">{cautions.join(' ')}</p>}
    </>
  );
}

interface Props {
  summary: ReviewSummary & { reviewer: string };
  /** Null for the sign-off. */
  question: Question | null;
  onClose: () => void;
}

export function RemarkDialog({ summary, question, onClose }: Props): ReactNode {
  const [reviewer, setReviewer] = useState(summary.reviewer);
  const [outcome, setOutcome] = useState<Remark['outcome']>('accepted');
  const [note, setNote] = useState('');
  const { problem, isBusy, run } = useAttempt();
  const title = question ? 'Note a finding' : 'Sign off the session';
  const submit = (): void =>
    run(async () => {
      await call('remark', { reviewer, finding: question?.key ?? null, outcome, note });
      message.set({ text: question ? 'The note is signed and saved.' : 'Signed off.', tone: 'good' });
      onClose();
    });
  return (
    <Dialog title={title} onClose={onClose}>
      {question ? <p>{question.question}</p> : <Standing summary={summary} />}
      <Form label={title} onSubmit={submit}>
        <Line label="Your name">
          <TextField
            first={!summary.reviewer}
            label="Your name"
            size={28}
            maxLength={100}
            value={reviewer}
            onChange={setReviewer}
          />
        </Line>
        <ChoiceLine label="Outcome" options={OUTCOMES} value={outcome} onChange={setOutcome} />
        <textarea
          aria-label="Note"
          data-first
          rows={4}
          maxLength={4000}
          placeholder={outcome === 'escalated' ? 'Why it should be looked into' : 'A note, if you wish'}
          value={note}
          onChange={(event) => setNote(event.target.value)}
        />
        <Problem>{problem}</Problem>
        <div className="dialog-foot">
          <p className="muted">It is signed with this machine’s key, and cannot be taken back.</p>
          <Button hint="Esc" onPress={onClose}>
            Cancel
          </Button>
          <Button kind="primary" submit disabled={isBusy}>
            Sign
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}
