import { memo, type ReactNode, useContext } from 'react';
import type { CutOff } from '../../../engine/events.ts';
import type { SeatName, SeatView } from '../../../engine/seats/views.ts';
import type { Time } from '../../../engine/time.ts';
import type { SessionView } from '../../../main/api.ts';
import { Button, Segmented, Speed } from '../../parts/Controls.tsx';
import { send } from '../../parts/host.ts';
import { useKeys } from '../../parts/keys.ts';
import { InClass } from '../../parts/role.ts';
import { Explained } from '../../parts/Term.tsx';
import { clockText, countdownText } from '../../parts/words.ts';

const SPEEDS = [1, 10, 60];
const BROKER: SeatName = 'broker:you';

const CUT_OFFS: Record<CutOff, [name: string, meaning: string]> = {
  'core-open': ['Open', 'The Core Trading Session begins, and the DMM may open.'],
  freeze: ['Freeze', 'Imbalances are published. MOC and LOC Orders may only offset a Regulatory Imbalance.'],
  discretion: ['D Orders', 'Closing D Orders count in the figures, at their discretionary prices.'],
  'no-cancels': ['No cancels', 'MOC, LOC and Closing IO Orders can no longer be cancelled, even for an error.'],
  'no-closing-d': ['D locked', 'Closing D Orders can no longer be entered, changed or cancelled.'],
  bell: ['Bell', 'Trading ends, DMM Orders are cancelled, and the close may be run.'],
};

const Stop = memo(function Stop({ stop, run }: { stop: SeatView['cutOffs'][number]; run: number | null }): ReactNode {
  const [name, meaning] = CUT_OFFS[stop.cutOff];
  const tip = (
    <>
      <strong>{stop.label}</strong> {meaning}
    </>
  );
  return (
    <li className={run === null ? undefined : 'passed'}>
      <span className="track" aria-hidden>
        <span style={{ width: `${run ?? 0}%` }} />
      </span>
      <Explained tip={tip}>{name}</Explained>
      <span className="mono">{clockText(stop.at).replace(/:00$/, '')}</span>
    </li>
  );
});

/** Stops are evenly spaced, since the ones that matter most are seconds apart. */
function Timeline({ cutOffs, now }: { cutOffs: SeatView['cutOffs']; now: Time }): ReactNode {
  return (
    <ol className="timeline" aria-label="Cut-offs">
      {cutOffs.map((stop, index) => {
        const next = cutOffs[index + 1]?.at ?? stop.at;
        const run = now >= next ? 100 : Math.floor((100 * (now - stop.at)) / (next - stop.at));
        return <Stop key={stop.cutOff} stop={stop} run={now < stop.at ? null : run} />;
      })}
    </ol>
  );
}

function clockNote({ cutOffs, now, close, paused, finished, drill }: SessionView): string {
  if (finished) return drill ? 'The drill is over' : 'All closed';
  const next = cutOffs.find(({ at }) => at > now);
  const note = next
    ? `${CUT_OFFS[next.cutOff][0]} in ${countdownText(next.at - now)}`
    : `Bell + ${countdownText(now - close - 999)}`;
  return paused ? `Paused · ${note}` : note;
}

function Transport({ session }: { session: SessionView }): ReactNode {
  const { paused, speed, finished } = session;
  const isExam = session.drill?.mode === 'exam';
  const canSkip = !finished && !isExam && session.canSkip;
  const pause = (): void => send('control', { paused: !paused });
  const setSpeed = (next = speed): void => send('control', { speed: next });
  useKeys({
    Space: !finished && pause,
    P: !finished && pause,
    '[': () => setSpeed(SPEEDS.findLast((each) => each < speed)),
    ']': () => setSpeed(SPEEDS.find((each) => each > speed)),
    N: canSkip && (() => send('skip')),
  });
  return (
    <div className="transport">
      <Button kind={paused ? 'primary' : undefined} disabled={finished || (isExam && !paused)} onPress={pause}>
        {paused ? 'Resume' : 'Pause'}
      </Button>
      <Speed speeds={SPEEDS} value={speed} onChange={setSpeed} />
      <Button hint="N" disabled={!canSkip} onPress={() => send('skip')}>
        Skip
      </Button>
    </div>
  );
}

function SeatSwitch({ atPost }: { atPost: boolean }): ReactNode {
  const sit = (dmm: boolean): void => send('sit', { seat: dmm ? 'dmm' : BROKER });
  useKeys({ V: () => sit(!atPost) });
  return (
    <Segmented
      label="Seat"
      options={[
        [true, 'DMM'],
        [false, 'Floor broker'],
      ]}
      value={atPost}
      onChange={sit}
    />
  );
}

export function Header({ session }: { session: SessionView }): ReactNode {
  const { paused, now, finished } = session;
  const inClass = useContext(InClass);
  const opening = session.panel.some(({ phase }) => phase === 'pre-open');
  return (
    <header className="toolbar header">
      {inClass ? inClass.lead : <Button onPress={() => send('leave')}>Home</Button>}
      <div className="session-title">
        <h1 title={session.title}>{session.title}</h1>
        <Explained tip={session.rulebookNote}>{session.rulebook}</Explained>
      </div>
      {!inClass && <SeatSwitch atPost={session.seat === 'dmm'} />}
      <Timeline cutOffs={session.cutOffs.filter(({ cutOff }) => opening || cutOff !== 'core-open')} now={now} />
      <div className="clock">
        <span role="timer" aria-label="Clock">
          {clockText(now)}
        </span>
        <span className={paused && !finished ? 'warning' : 'muted'}>{clockNote(session)}</span>
      </div>
      {inClass ? inClass.trail : <Transport session={session} />}
    </header>
  );
}
