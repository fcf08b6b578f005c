import { type ReactNode, useState } from 'react';
import type { InstructorView } from '../../../main/class/api.ts';
import { Button } from '../../parts/Controls.tsx';
import { CloseFoot, Dialog } from '../../parts/Dialog.tsx';
import { Section } from '../../parts/Section.tsx';

/** A browser takes an address without its scheme to be plain http. */
function typed(address: string): string {
  return address.replace(/^http:\/\//, '').replace(/\/$/, '');
}

/** Large enough to read from the back of a room. */
export function Invitation({ view: { address, code, join, others, lan, tls } }: { view: InstructorView }): ReactNode {
  return (
    <section className="invitation" aria-label="How to join">
      <dl>
        <div>
          <dt>In a browser, go to</dt>
          <dd>{typed(address)}</dd>
        </div>
        <div>
          <dt>and give the code</dt>
          <dd className="code">{code}</dd>
        </div>
      </dl>
      <p className="muted">
        Or send this link: <span className="mono link-text">{join}</span>
        {others.length > 0 && ' On this computer’s other networks: '}
        {others.map((other) => (
          <span key={other} className="mono link-text">
            {other}
          </span>
        ))}
      </p>
      {!lan && (
        <p className="note tone-warning">
          Only this computer can join. For a room, host the class with “Open to the network”, or with --lan.
        </p>
      )}
      {lan && !tls && <p className="muted">The connection is not encrypted, so use a network that you trust.</p>}
    </section>
  );
}

/** For latecomers. */
export function SmallInvitation({ view }: { view: InstructorView }): ReactNode {
  const [isLarge, setLarge] = useState(false);
  const close = (): void => setLarge(false);
  return (
    <Section
      title="To join"
      aside={
        <Button kind="small" onPress={() => setLarge(true)}>
          Show large
        </Button>
      }
    >
      <p className="small-invitation mono">
        <span>{typed(view.address)}</span> <strong>{view.code}</strong>
      </p>
      {isLarge && (
        <Dialog title="Join the class" onClose={close} wide>
          <Invitation view={view} />
          <CloseFoot onClose={close} />
        </Dialog>
      )}
    </Section>
  );
}
