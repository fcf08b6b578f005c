import { type ReactNode, useEffect } from 'react';
import type { Refusal } from '../../engine/commands.ts';
import type { Side } from '../../engine/price.ts';
import { Button } from '../parts/Controls.tsx';
import { Dialog } from '../parts/Dialog.tsx';
import { Form } from '../parts/Fields.tsx';
import { follow, useAnswer } from '../parts/host.ts';
import { useKeys } from '../parts/keys.ts';
import { useIsWatched } from '../parts/role.ts';
import { useStore } from '../parts/store.ts';
import { Rule } from '../parts/Term.tsx';
import { act, checkAll, type Confirmation, confirmation, propose, type Request } from './act.ts';
import { Risks } from './Risks.tsx';

/** What a form's fields amount to: a request, or a sentence that says what is missing. */
export type Reading = Request | string;

export function Cited({ tone, note }: { tone: 'bad' | 'warning'; note: Refusal }): ReactNode {
  return (
    <p className={`note tone-${tone}`}>
      {note.message} <Rule rule={note.rule} />
    </p>
  );
}

export function Warnings({ warnings = [] }: { warnings: Refusal[] | undefined }): ReactNode {
  return warnings.map((note, index) => <Cited key={index} tone="warning" note={note} />);
}

interface CheckedProps {
  label: string;
  reading: Reading;
  submitText: string;
  kind?: 'primary' | 'buy' | 'sell';
  /** Another button beside the one that sends. */
  beside?: ReactNode;
  onSent?: () => void;
  onSide?: (side: Side) => void;
  children: ReactNode;
}

/** A form that the engine checks as it is typed, so that a refusal or a duty shows before anything is sent. */
export function CheckedForm(props: CheckedProps): ReactNode {
  const { label, reading, submitText, kind = 'primary', beside, onSent, onSide, children } = props;
  const request = typeof reading === 'string' ? null : reading;
  const { answer, error } = useAnswer(checkAll, request && request.actions);
  const isWatched = useIsWatched();
  const submit = (): void => {
    if (!request) return;
    propose(request);
    if (!answer?.refusal) onSent?.();
  };
  return (
    <Form label={label} onSubmit={submit} onSide={onSide}>
      {children}
      <div className="send">
        <Button
          submit
          kind={answer?.risks.length ? 'caution' : kind}
          hint="Enter"
          disabled={isWatched || !request || !!answer?.refusal || !!error}
        >
          {submitText}
        </Button>
        {beside}
      </div>
      <div className="verdict" role="status">
        {typeof reading === 'string' && <p className="muted">{reading}</p>}
        {error && <p className="note tone-bad">{error}</p>}
        {answer?.refusal && <Cited tone="bad" note={answer.refusal} />}
        <Warnings warnings={answer?.warnings} />
        <Risks risks={answer?.risks} />
      </div>
    </Form>
  );
}

function close(): void {
  confirmation.set(null);
}

/** The second key differs from the first, so that neither a bounce nor a double click can give it. */
function Confirm({ pending }: { pending: Confirmation }): ReactNode {
  const confirm = (): void => {
    if (confirmation.get() !== pending) return;
    close();
    follow(act(pending));
  };
  useKeys({ Y: confirm }, true);
  // The market may move while the person decides.
  const { risks = [] } = useAnswer(checkAll, pending.actions).answer ?? pending;
  return (
    <Dialog title={pending.title} onClose={close}>
      {pending.body}
      <Warnings warnings={pending.warnings} />
      <Risks risks={risks} />
      {risks.length > 0 && (
        <p className="muted">The rules allow it. Going past a desk limit is logged for your supervisor.</p>
      )}
      <div className="dialog-foot">
        <Button hint="Esc" onPress={close}>
          Back
        </Button>
        <Button kind={risks.length > 0 ? 'caution' : 'approve'} hint="Y" onPress={confirm}>
          {risks.length > 0 ? 'Go past the limit' : 'Confirm'}
        </Button>
      </div>
    </Dialog>
  );
}

export function Confirmations(): ReactNode {
  const pending = useStore(confirmation);
  useEffect(() => close, []);
  return pending && <Confirm pending={pending} />;
}
