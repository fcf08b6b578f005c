import type { Side } from '../../../engine/price.ts';
import type { PanelRow, SeatView } from '../../../engine/seats/views.ts';
import type { Time } from '../../../engine/time.ts';
import type { Sound } from './play.ts';

type Heard = Pick<SeatView, 'now' | 'cutOffs' | 'panel' | 'tickets'>;

/** Finds what is worth a sound in one seat's views. The first gives none: what stood before it is not news. */
export class Cues {
  private now: Time | null = null;
  /** `side` outlasts a moment of balance, so that buy, none, sell is a flip. */
  private readonly last = new Map<string, { row: PanelRow; side: Side | null }>();

  /** Most urgent first. */
  next({ now, cutOffs, panel, tickets }: Heard): Sound[] {
    const since = this.now ?? now;
    this.now = now;
    const found: Record<Sound, boolean> = {
      bell: cutOffs.some(({ cutOff, at }) => (cutOff === 'bell' || cutOff === 'core-open') && since < at && at <= now),
      halt: false,
      due: false,
      call: tickets?.some(({ versions }) => versions.some(({ at }) => since < at)) ?? false,
      flip: false,
    };
    for (const row of panel) {
      const was = this.last.get(row.symbol);
      // The next auction's figures are no flip of the last one's.
      const side = was && (was.row.phase === row.phase || row.phase === 'closing') ? was.side : null;
      this.last.set(row.symbol, { row, side: row.side ?? side });
      if (!was || !row.assigned) continue;
      found.halt ||= row.phase === 'halted' && was.row.phase !== 'halted';
      found.due ||= row.due !== null && row.due !== was.row.due;
      found.flip ||= !!side && !!row.side && row.side !== side;
    }
    return (Object.keys(found) as Sound[]).filter((sound) => found[sound]);
  }
}
