import { clock } from '../../../../engine/time.ts';
import { quoted } from '../../input-error.ts';
import { asWritten, type Setting } from '../cells/times.ts';
import { EASTERN, UTC, type Zone, zoneIn } from '../cells/zones.ts';
import type { Column, Report } from '../report.ts';
import { FIX_STAMP, FIX_TIMES } from '../spellings/fix.ts';
import { EMSX } from '../spellings/names.ts';
import { BadCell, type Cell, plain, type Row } from '../table.ts';
import { columnFor } from './columns.ts';
import { nameOf } from './naming.ts';
import type { Values } from './values.ts';

/** An order this late in New York would miss the day. In UTC it is the early afternoon. */
const EVENING = clock(17);
const ZONE_REMARK = /\b(all times|times? (are|is|in|shown)|time ?stamps? (are|in)|time ?zone)\b/i;

/** The zone that a title or a footer gives for the whole file, as "All times are UTC" does. */
export function zoneRemarkedOn(rows: Row[]): Zone | 'unclear' | null {
  const lines = rows.map(({ cells }) => cells.join(' '));
  const remarks = lines.flatMap((line) => (ZONE_REMARK.test(line) ? line.slice(line.search(ZONE_REMARK)) : []));
  return remarks.map(zoneIn).find(Boolean) ?? null;
}

function readable(cell: Cell): ReturnType<typeof asWritten>[] {
  try {
    return [asWritten(cell)];
  } catch (error) {
    if (error instanceof BadCell) return [];
    throw error;
  }
}

/**
 * FIX's times are in UTC. With FIX's name but no date, or with its form under another name, they may have been
 * changed to New York's, and the hour tells.
 */
function fixZone(time: Column, isDated: boolean, values: Values, report: Report): Zone {
  const cells = values.of(time.index);
  const isNamed = FIX_TIMES.test(nameOf(time.header));
  const isShaped = cells.some((cell) => FIX_STAMP.test(String(cell)));
  if (!isNamed && !isShaped) return EASTERN;
  const isLate = cells.flatMap(readable).some(({ at }) => at >= EVENING);
  const isUtc = (isNamed && isDated) || (isShaped && values.isFix) || isLate;
  report.note(
    `The times under ${quoted(time.header)} are read as ${isUtc ? 'UTC, as in FIX' : "Eastern, not as FIX's UTC"}`,
  );
  return isUtc ? UTC : EASTERN;
}

/** How to read times that name no zone of their own. Null, with a fault, if they cannot become Eastern. */
export function readClock(
  header: Row,
  columns: Column[],
  values: Values,
  remarked: Zone | 'unclear' | null,
  report: Report,
): Setting | null {
  const time = columnFor(columns, 'at');
  if (!time) return {};
  const inSeconds = EMSX.seconds.test(plain(time.header));
  const written = values.of(time.index).flatMap(readable);
  const zoneless = written.filter(({ zone }) => !zone);
  if (zoneless.length === 0 && written.length > 0) return { inSeconds };
  const date = columnFor(columns, 'date');
  const isDated = date !== undefined || zoneless.some(({ day }) => day);
  const named = zoneIn(time.header) ?? zoneIn(date?.header ?? '') ?? remarked;
  const zone = named ?? (columnFor(columns, 'zone') ? EASTERN : fixZone(time, isDated, values, report));
  if (zone !== 'unclear' && (isDated || 'behind' in zone)) return { zone, inSeconds };
  const cure = zone === 'unclear' ? 'with a date and an offset' : 'with their date';
  report.faults.push({
    row: header.number,
    column: time,
    message: `these times are in another zone; give them in Eastern time, or ${cure}`,
  });
  return null;
}
