import { type ReactNode, useState } from 'react';
import { MINUTE } from '../../../engine/time.ts';
import type { SessionView } from '../../../main/api.ts';
import type { OfficialRequest, TraineeView } from '../../../main/class/api.ts';
import { Banner } from '../../parts/Banner.tsx';
import { Button } from '../../parts/Controls.tsx';
import { Cited } from '../../parts/Term.tsx';
import { clockText } from '../../parts/words.ts';
import { requestText, seatText } from '../words.ts';

/** After that it is still on the tape. */
const NEWS_LASTS = MINUTE;

const OUTCOMES: Record<OfficialRequest['status'], [tone: 'info' | 'warning' | 'bad', text: string]> = {
  waiting: ['warning', 'waiting for an answer. The clock does not stop for it.'],
  approved: ['info', 'approved.'],
  denied: ['bad', 'denied.'],
  refused: ['bad', 'approved, but by then the rules no longer allowed it.'],
};

function Dismiss({ what, onPress }: { what: string; onPress: () => void }): ReactNode {
  return (
    <Button kind="small" label={`Dismiss ${what}`} onPress={onPress}>
      Dismiss
    </Button>
  );
}

/** A notice, once the seat has changed within a round. */
export function useMoved({ you, round }: TraineeView): ReactNode {
  const seat = you?.seat ?? null;
  const [last, setLast] = useState({ seat, round, isNews: false });
  if (last.seat !== seat || last.round !== round)
    setLast({ seat, round, isNews: last.round === round && last.seat !== null && seat !== null });
  if (!you || !last.isNews) return null;
  return (
    <Banner
      tone="warning"
      label="Moved"
      action={<Dismiss what="the move" onPress={() => setLast({ ...last, isNews: false })} />}
    >
      The instructor moved you. You are now a {seatText(you)}, with that seat’s orders and position.
    </Banner>
  );
}

/** What the instructor has sent this seat: the latest headline, and the Trading Official's answer. */
export function Notices({ view, session }: { view: TraineeView; session: SessionView }): ReactNode {
  const [seen, setSeen] = useState({ headlines: 0, request: -1 });
  const { requests, news } = view;
  if (session.finished) {
    const isHeld = view.isDrill && !view.hasDebrief;
    return (
      isHeld && (
        <Banner tone="info" label="Finished">
          Your debrief opens when everyone has finished.
        </Banner>
      )
    );
  }
  const headline = news.slice(seen.headlines).findLast(({ at }) => session.now - at < NEWS_LASTS);
  const latest = requests.at(-1);
  const shown = requests.filter((each) => each.status === 'waiting' || (each === latest && each.id !== seen.request));
  const request = shown.at(-1);
  return (
    <>
      {headline && (
        <Banner
          tone="warning"
          label="News"
          action={<Dismiss what="the news" onPress={() => setSeen({ ...seen, headlines: news.length })} />}
        >
          <span className="mono">
            {clockText(headline.at)} {headline.symbol}
          </span>{' '}
          {headline.headline}
        </Banner>
      )}
      {request && (
        <Banner
          tone={OUTCOMES[request.status][0]}
          label="Trading Official"
          action={
            request.status !== 'waiting' && (
              <Dismiss what="the answer" onPress={() => setSeen({ ...seen, request: request.id })} />
            )
          }
        >
          {requestText(request)}: {OUTCOMES[request.status][1]} <Cited text={request.answer ?? ''} />
          {shown.length > 1 && ` ${shown.length - 1} more waiting.`}
        </Banner>
      )}
    </>
  );
}
