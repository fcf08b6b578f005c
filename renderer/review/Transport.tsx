import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { formatTime } from '../../engine/format.ts';
import type { Frame, Moment } from '../../engine/review/views.ts';
import type { Time } from '../../engine/time.ts';
import type { ReviewSummary } from '../../main/review/api.ts';
import { Button, Speed } from '../parts/Controls.tsx';
import { useKeys } from '../parts/keys.ts';
import { AUCTION_WORDS, clockText } from '../parts/words.ts';

const SPEEDS = [1, 10, 60];
const TICK_MS = 100;
/** Marks closer than this share of the timeline would hide each other, so the first stands for them. */
const MARK_SPACING = 0.012;

interface Mark {
  at: Time;
  label: string;
  kind: 'finding' | 'auction';
  moment: Moment;
}

function marksOf({ questions, auctions, start, end }: ReviewSummary, symbol: string): Mark[] {
  const own = auctions.filter((auction) => auction.symbol === symbol);
  const marks: Mark[] = [];
  for (const { at, question, seq } of questions.filter((each) => each.symbol === symbol)) {
    if (at - (marks.at(-1)?.at ?? -Infinity) < MARK_SPACING * (end - start)) continue;
    const moment = own.some((auction) => auction.seq === seq) ? { before: seq } : { seq };
    marks.push({ at, label: question, kind: 'finding', moment });
  }
  for (const { at, kind, seq } of own) {
    marks.push({ at, label: AUCTION_WORDS[kind].name, kind: 'auction', moment: { before: seq } });
  }
  return marks;
}

interface Props {
  summary: ReviewSummary;
  symbol: string;
  /** Where the person has asked to be, which the frame may not have reached yet. */
  now: Time;
  frame: Frame | null;
  onSeek: (moment: Moment) => void;
}

/** The timeline, and the ways of moving along it. */
export function Transport({ summary, symbol, now, frame, onSeek }: Props): ReactNode {
  const { start, end } = summary;
  const [playing, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(10);
  const advance = useEffectEvent(() => {
    const at = Math.min(end, now + speed * TICK_MS);
    onSeek({ at });
    if (at === end) setPlaying(false);
  });
  useEffect(() => {
    if (!playing) return;
    const timer = setInterval(advance, TICK_MS);
    return (): void => clearInterval(timer);
  }, [playing]);

  const play = (): void => {
    if (!playing && now >= end) onSeek({ at: start });
    setPlaying(!playing);
  };
  const stopAt = (moment: Moment): void => {
    setPlaying(false);
    onSeek(moment);
  };
  const step = (seq: number | null | undefined) => (): void => void (seq && stopAt({ seq }));
  const [back, forward] = [step(frame?.previous), step(frame?.next)];
  useKeys({ Space: play, P: play, ',': back, '.': forward });
  return (
    <div className="toolbar replay-bar">
      <Button onPress={play}>{playing ? 'Pause' : 'Play'}</Button>
      <Speed speeds={SPEEDS} value={speed} onChange={setSpeed} />
      <Button hint="," disabled={!frame?.previous} onPress={back}>
        Step back
      </Button>
      <Button hint="." disabled={!frame?.next} onPress={forward}>
        Step
      </Button>
      <span className="rule">{clockText(start)}</span>
      <div className="scrubber">
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext={formatTime(now)}
          min={Math.floor(start / 1000)}
          max={Math.ceil(end / 1000)}
          value={Math.floor(now / 1000)}
          onChange={({ target }) => onSeek({ at: Math.max(start, Math.min(end, 1000 * target.valueAsNumber)) })}
        />
        <div className="marks">
          {marksOf(summary, symbol).map(({ at, label, kind, moment }, index) => (
            <button
              key={index}
              type="button"
              className={`mark-${kind}`}
              style={{ left: `${(100 * (at - start)) / Math.max(1, end - start)}%` }}
              title={`${clockText(at)} ${label}`}
              aria-label={`${clockText(at)} ${label}`}
              onClick={() => stopAt(moment)}
            />
          ))}
        </div>
      </div>
      <span className="rule">{clockText(end)}</span>
      <span className="replay-clock" role="timer" aria-label="Clock">
        {formatTime(now)}
      </span>
    </div>
  );
}
