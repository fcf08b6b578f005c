import { type ReactNode, useState } from 'react';
import type { InstructorView, OfficialRequest } from '../../../main/class/api.ts';
import { useAttempt } from '../../parts/attempt.ts';
import { Banner } from '../../parts/Banner.tsx';
import { Button, Check } from '../../parts/Controls.tsx';
import { Dialog } from '../../parts/Dialog.tsx';
import { Form, Problem, TextField } from '../../parts/Fields.tsx';
import { call, follow, send } from '../../parts/host.ts';
import { Empty, Section } from '../../parts/Section.tsx';
import { countdownText } from '../../parts/words.ts';
import { Name } from '../parts.tsx';
import { requestText } from '../words.ts';

const MOST_ANSWERED_SHOWN = 3;
const ANSWERS = { approved: 'Approved', denied: 'Denied', refused: 'Too late for the rules', waiting: 'Waiting' };

function waitingIn({ requests }: InstructorView): OfficialRequest[] {
  return requests.filter(({ status }) => status === 'waiting');
}

function Deny({ request, onClose }: { request: OfficialRequest; onClose: () => void }): ReactNode {
  const [reason, setReason] = useState('');
  const { problem, run } = useAttempt();
  const answer = { id: request.id, approve: false, ...(reason.trim() && { reason: reason.trim() }) };
  return (
    <Dialog title={`Deny: ${requestText(request)}`} onClose={onClose}>
      <Form label="Denial" onSubmit={() => run(() => call('answerRequest', answer).then(onClose))}>
        <span>
          Tell <Name>{request.name}</Name> why, if you wish
        </span>
        <TextField first label="Reason" maxLength={200} value={reason} onChange={setReason} />
        <Problem>{problem}</Problem>
        <div className="dialog-foot">
          <Button onPress={onClose}>Back</Button>
          <Button submit kind="primary" hint="Enter">
            Deny
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

function Answers({ request }: { request: OfficialRequest }): ReactNode {
  const [isDenying, setDenying] = useState(false);
  const { id, name } = request;
  return (
    <span className="inline">
      <Button kind="small" label={`Approve for ${name}`} onPress={() => send('answerRequest', { id, approve: true })}>
        Approve
      </Button>
      <Button kind="small" label={`Deny for ${name}`} onPress={() => setDenying(true)}>
        Deny
      </Button>
      {isDenying && <Deny request={request} onClose={() => setDenying(false)} />}
    </span>
  );
}

/** The oldest request, on a page that does not show the queue. It gives no reason, since that page may be projected. */
export function Waiting({ view }: { view: InstructorView }): ReactNode {
  const [first, ...others] = waitingIn(view);
  if (!first) return null;
  return (
    <Banner tone="warning" label="Trading Official" action={<Answers key={first.id} request={first} />}>
      <Name>{first.name}</Name> asks: {requestText(first)}.{others.length > 0 && ` ${others.length} more waiting.`}
    </Banner>
  );
}

export function Official({ view }: { view: InstructorView }): ReactNode {
  const { official, requests, now } = view;
  const waiting = waitingIn(view);
  const answered = requests
    .filter(({ status }) => status !== 'waiting')
    .slice(-MOST_ANSWERED_SHOWN)
    .reverse();
  const approveAll = (): void =>
    follow(Promise.all(waiting.map(({ id }) => call('answerRequest', { id, approve: true }))));
  const aside = (
    <span className="inline muted">
      I answer
      <Check
        role="switch"
        label="I answer as the Trading Official"
        checked={official !== null}
        onChange={(on) => send('beOfficial', { name: on ? view.name : null })}
      />
    </span>
  );
  return (
    <Section title="Trading Official" aside={aside} className="official">
      {waiting.length === 0 && (
        <Empty>
          {official === null
            ? 'Requests for an indication, a Manual Imbalance or a solicitation are approved at once.'
            : 'Nothing is waiting. Requests for an indication, a Manual Imbalance or a solicitation come here.'}
        </Empty>
      )}
      {waiting.length > 1 && (
        <p className="queue-head">
          <strong className="warning">{waiting.length} waiting</strong>
          <Button kind="small" onPress={approveAll}>
            Approve all
          </Button>
        </p>
      )}
      <ul className="queue scrolls" aria-label="Requests">
        {[...waiting, ...answered].map((request) => (
          <li key={request.id} className={request.status === 'waiting' ? 'is-waiting' : 'muted'}>
            <span className="tile-line">
              <Name>{request.name}</Name>
              <span className="muted">
                {request.status === 'waiting' ? `Waited ${countdownText(now - request.at)}` : ANSWERS[request.status]}
              </span>
            </span>
            <span>{requestText(request)}</span>
            {request.status === 'waiting' && (
              <>
                <q className="muted">{request.action.reason}</q>
                <Answers request={request} />
              </>
            )}
          </li>
        ))}
      </ul>
    </Section>
  );
}
