import { SessionReader, type Link } from '../../db/reader.ts';
import { riskRows, type RiskRow } from '../../db/risks.ts';
import { formatTime } from '../../engine/format.ts';
import { csvText, type Cell } from '../files/spreadsheet.ts';
import type { Examination } from './examination.ts';

const FIELDS = ['by', 'side', 'qty', 'price', 'rule'] as const;
const COLUMNS = ['row', 'table', 'time', 'source', 'name', 'symbol', 'order', ...FIELDS, 'detail', 'hash'];
const ROWS_PER_CHUNK = 2000;
/** The most that a spreadsheet's cell holds. */
const LONGEST_CELL = 32_767;

/** The operator's. Format 1 names no seat. */
const OWN_SEATS = new Set<unknown>(['dmm', 'broker:you', undefined]);

function cellsOf({ table, row, hash }: Link, risk?: RiskRow): Cell[] {
  const [seq, ...cells] = row;
  const blanks = [null, null, ...FIELDS.map(() => null)];
  if (table === 'meta') {
    const [key = null, value = ''] = cells;
    const detail = String(value).length > LONGEST_CELL ? 'Too long for a cell: see the session file' : value;
    if (risk) {
      const { command, commandRow, symbol } = risk;
      const id = 'id' in command ? command.id : null;
      return [seq, table, formatTime(command.at), commandRow, key, symbol, id, ...blanks.slice(2), detail, hash];
    }
    return [seq, table, null, null, key, ...blanks, detail, hash];
  }
  if (table === 'reviews') {
    const [at = null, reviewer = null, finding, outcome, note, publicKey, signature] = cells;
    const detail = JSON.stringify({ finding, outcome, note, publicKey, signature });
    return [seq, table, at, reviewer, finding === null ? 'sign-off' : 'note', ...blanks, detail, hash];
  }
  const [source = null, at = null, name = null, symbol = null, id = null, text, seat, person] = cells;
  const detail = JSON.parse(String(text)) as Record<string, Cell>;
  const fields = FIELDS.map((field) => detail[field] ?? null);
  const rest = JSON.stringify({ ...detail, seat, person }, (key, value: unknown) =>
    FIELDS.some((field) => field === key) ? undefined : value,
  );
  return [seq, table, at, source, name, symbol, id, ...fields, rest === '{}' ? null : rest, hash];
}

/** Before a session has ended, its script and other people's orders are held back, as they are at the DMM's seat. */
function isForTheDmm({ table, row }: Link, risk?: RiskRow): boolean {
  if (risk) return OWN_SEATS.has(risk.seat);
  if (table === 'meta') return row[1] !== 'scenario' && row[1] !== 'seed';
  if (table === 'commands')
    return (row[1] === 'person' && row[3] !== 'accept' && OWN_SEATS.has(row[7])) || row[1] === 'algorithm';
  return table === 'reviews' || row[5] === null || (JSON.parse(String(row[6])) as { by?: string }).by === 'dmm';
}

/** The chain up to row `head` or any break, in pieces. The byte order mark tells Excel that it is UTF-8. */
export function* auditTrail({ reader: { path }, hasEnded, broken }: Examination, head: number): Generator<string> {
  yield `\uFEFF${csvText([COLUMNS])}`;
  const last = broken ? broken.seq - 1 : head;
  if (last < 1) return;
  // A reader of its own sees the remarks that were added during the review.
  const reader = new SessionReader(path);
  try {
    const risks = new Map(riskRows(reader, last).map((risk) => [risk.row, risk]));
    let rows: Cell[][] = [];
    for (const link of reader.links()) {
      const risk = risks.get(link.row[0]);
      if (hasEnded || isForTheDmm(link, risk)) rows.push(cellsOf(link, risk));
      if (link.row[0] === last) break;
      if (rows.length < ROWS_PER_CHUNK) continue;
      yield csvText(rows);
      rows = [];
    }
    yield csvText(rows);
  } finally {
    reader.close();
  }
}
