import { quoted } from '../../input-error.ts';
import { wordFor } from '../cells/words.ts';
import { type FieldName, isBarred, NOT_OF_ORDERS } from '../fields.ts';
import type { Column, Fault } from '../report.ts';
import { plain, type Row } from '../table.ts';
import { type Claim, headerKey, type Meanings, placeName, RANK } from './naming.ts';
import { claimsOf } from './near-names.ts';
import type { Values } from './values.ts';

type Claimant = Claim & { column: Column };

/** What a column with no header may be, if all its values say so. thinkorswim's types have none. */
const NAMELESS: Claim[] = [{ field: 'type', rank: RANK.ifFitting, ifFitting: true }];
/** Under whatever names, two columns that give these must agree. */
const WORDED = new Set<FieldName>(['side', 'type', 'tif']);

export function columnFor(columns: Column[], field: unknown): Column | undefined {
  return columns.find((column) => column.field === field);
}

export function hasOtherSteps(columns: Column[], values: Values): boolean {
  return columns.some(({ field, index }) => field === 'do' || (field === 'side' && values.fit(index, 'do') > 0));
}

/** Of a header's meanings, the one that its values fit best: an Action may be a side or a kind of step. */
function bestClaim(claims: Claim[], index: number, values: Values): Claim | undefined {
  if (claims.length === 1 && !claims[0]?.ifFitting) return claims[0];
  // Anything fits a symbol, and one side among the Cancels makes a column of sides.
  const weigh = ({ field, ifFitting }: Claim): number => {
    const fit = values.fit(index, field);
    if (field === 'side' && !ifFitting && fit > 0) return 2;
    return /^(symbol|contract)$/.test(field) && !ifFitting ? 0.1 : fit;
  };
  return claims.filter((claim) => !claim.ifFitting || weigh(claim) > 0).sort((a, b) => weigh(b) - weigh(a))[0];
}

function disagree(field: FieldName, first: Column, second: Column, { body, isFix }: Values): boolean {
  return body.some(({ cells }) => {
    const [a, b] = [first, second].map(
      ({ index }) => wordFor(field, cells[index] ?? '', isFix) ?? plain(cells[index] ?? ''),
    );
    return b !== '' && a !== b;
  });
}

/** Gives the field to the best of the columns that claim it. The rest are left out, unless that could be a mistake. */
function award(
  field: FieldName,
  rivals: Claimant[],
  values: Values,
  complain: (column: Column, message: string) => void,
): void {
  // A column of dates is no time, nor an empty one an id, whatever its name.
  const isHollow = ({ column, rank }: Claimant): number =>
    Number(/^(at|id)$/.test(field) && rank !== RANK.said && values.fit(column.index, field) === 0);
  const [best, ...others] = rivals.sort(
    (a, b) => (rivals.length > 1 ? isHollow(a) - isHollow(b) : 0) || a.rank - b.rank,
  );
  for (const other of others) {
    const { column, rank } = other;
    column.field = null;
    if (!best || field === 'id' || isHollow(other) || (best.rank === RANK.said && rank !== RANK.said)) continue;
    const isRival = rank === best.rank || (WORDED.has(field) && values.fit(column.index, field) === 1);
    if (isRival && disagree(field, best.column, column, values))
      complain(
        column,
        `${quoted(best.column.header)} also gives "${field}", with other values; have one of the two left out`,
      );
  }
}

/** What each column under a header means. */
export function readColumns(
  { number: row, cells }: Row,
  values: Values,
  meanings: Meanings,
  faults: Fault[],
): Column[] {
  const claimants: Claimant[] = [];
  const columns = cells.map((cell, index): Column => {
    const name = meanings.has(headerKey(placeName(index))) ? placeName(index) : cell;
    const claim = bestClaim(name === '' ? NAMELESS : claimsOf(name, meanings), index, values);
    const isSaid = meanings.has(headerKey(name));
    const column = {
      index,
      header: String(cell),
      field: claim?.field ?? null,
      isSaid,
      isGuess: claim?.rank === RANK.ifFitting,
    };
    if (claim) claimants.push({ ...claim, column });
    return column;
  });
  const isOrdersOnly = !hasOtherSteps(columns, values);
  for (const { column, field } of claimants)
    if (isOrdersOnly && !column.isSaid && [...NOT_OF_ORDERS, 'error'].includes(field)) column.field = null;
  for (const field of new Set(columns.map((column) => column.field))) {
    const rivals = claimants.filter(({ column }) => column.field === field);
    if (field && !isBarred(field))
      award(field, rivals, values, (column, message) => faults.push({ row, column, message }));
  }
  const date = columnFor(columns, 'date');
  if (date && !columnFor(columns, 'at') && values.fit(date.index, 'at') > 0) date.field = 'at';
  return columns;
}
