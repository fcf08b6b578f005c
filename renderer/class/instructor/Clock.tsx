import type { ReactNode } from 'react';
import type { InstructorView } from '../../../main/class/api.ts';
import { Button, Speed } from '../../parts/Controls.tsx';
import { send } from '../../parts/host.ts';
import { useKeys } from '../../parts/keys.ts';
import { clockText, countdownText } from '../../parts/words.ts';

const SPEEDS = [1, 2, 5, 10, 60];

function note({ stage, paused, now, close }: InstructorView): string {
  if (stage !== 'playing') return stage === 'lobby' ? 'In the lobby' : 'The round is over';
  const bell = now < close ? `Bell in ${countdownText(close - now)}` : `Bell + ${countdownText(now - close - 999)}`;
  return paused ? `Paused · ${bell}` : bell;
}

export function Clock({ view }: { view: InstructorView }): ReactNode {
  return (
    <div className="clock">
      <span role="timer" aria-label="Clock">
        {clockText(view.now)}
      </span>
      <span className={view.paused && view.stage === 'playing' ? 'warning' : 'muted'}>{note(view)}</span>
    </div>
  );
}

/** The one clock of the whole class. A `brief` one leaves the speed to its keys. */
export function Transport({ view, brief = false }: { view: InstructorView; brief?: boolean }): ReactNode {
  const { stage, paused, speed, nextStop } = view;
  const isPlaying = stage === 'playing';
  const canSkip = isPlaying && nextStop !== null;
  const pause = (): void => send('classControl', { paused: !paused });
  const setSpeed = (next = speed): void => send('classControl', { speed: next });
  const skip = (): void => send('classSkip');
  // No key starts a round, which cannot be taken back.
  useKeys({
    Space: isPlaying && pause,
    P: isPlaying && pause,
    '[': () => setSpeed(SPEEDS.findLast((each) => each < speed)),
    ']': () => setSpeed(SPEEDS.find((each) => each > speed)),
    N: canSkip && skip,
  });
  const speeds = [...new Set([...SPEEDS, speed])].sort((a, b) => a - b);
  return (
    <div className="transport">
      <Button kind={paused ? 'primary' : undefined} disabled={stage === 'over'} onPress={pause}>
        {stage === 'lobby' ? 'Start' : paused ? 'Resume' : 'Pause'}
      </Button>
      {!brief && <Speed speeds={speeds} value={speed} onChange={setSpeed} />}
      <Button hint="N" disabled={!canSkip} onPress={skip}>
        {canSkip && !brief ? `Skip to ${clockText(nextStop)}` : 'Skip'}
      </Button>
    </div>
  );
}
