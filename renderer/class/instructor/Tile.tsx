import { memo, type ReactNode } from 'react';
import type { GridRow } from '../../../main/class/api.ts';
import { scoreTone } from '../../drills/state.ts';
import { Name } from '../parts.tsx';
import { seatText } from '../words.ts';
import { canWatch, dueText, FILTERS, holdingText, PRESENCE_NAMES, slipsText, watch } from './rows.ts';

export function Presence({ row }: { row: GridRow }): ReactNode {
  const tone = row.presence === 'gone' ? 'tone-bad' : '';
  if (row.presence === 'here' || row.presence === 'model' || (row.presence === 'idle' && row.finished)) return null;
  return <span className={`tag ${tone}`}>{PRESENCE_NAMES[row.presence]}</span>;
}

export function Score({ row: { finished, score } }: { row: GridRow }): ReactNode {
  return finished && <span className={`tag ${score === null ? '' : scoreTone(score)}`}>{score ?? 'Done'}</span>;
}

/** In a crowd there is room for one sign: the one that most wants the instructor. */
function Sign({ row }: { row: GridRow }): ReactNode {
  const slips = row.refusals + row.findings;
  if (row.presence === 'gone') return <Presence row={row} />;
  if (row.finished) return <Score row={row} />;
  if (slips > 0) return <span className="tag tone-bad">✕ {slips}</span>;
  return row.due.length > 0 ? <span className="tag tone-warning">Due</span> : <Presence row={row} />;
}

interface Props {
  row: GridRow;
  isSmall: boolean;
  inLobby: boolean;
  onManage: (id: number) => void;
}

export const Tile = memo(function Tile({ row, isSmall, inLobby, onManage }: Props): ReactNode {
  const { id, name } = row;
  const manage = (): void => void (id !== null && onManage(id));
  const [holding, due, slips] = inLobby ? ['', '', ''] : [holdingText(row), dueText(row), slipsText(row)];
  const all = [name, seatText(row), PRESENCE_NAMES[row.presence], holding, ...row.due, slips]
    .filter(Boolean)
    .join(' · ');
  const state = row.due.length > 0 ? 'is-due' : FILTERS['Idle or gone'](row) || id === null ? 'is-away' : '';
  return (
    <li className={`tile ${state}`}>
      <button
        type="button"
        title={all}
        onClick={canWatch(row) && !(inLobby && id !== null) ? () => watch(row) : manage}
      >
        <span className="tile-line">
          <Name>{name}</Name>
          {isSmall ? (
            <Sign row={row} />
          ) : (
            <>
              <Presence row={row} />
              <Score row={row} />
            </>
          )}
        </span>
        {!isSmall && (
          <span className="tile-line">
            <span className="muted tile-text">{seatText(row)}</span>
            <span className="mono">{holding}</span>
          </span>
        )}
        {!isSmall && !inLobby && (
          <span className="tile-line">
            <strong className="warning tile-text">{due}</strong>
            <span className="bad tile-text">{slips}</span>
          </span>
        )}
      </button>
      {!isSmall && id !== null && (
        <button type="button" className="tile-more" aria-label={`Move or remove ${name}`} onClick={manage}>
          ⋮
        </button>
      )}
    </li>
  );
});
