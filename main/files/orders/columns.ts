import { distance } from 'fastest-levenshtein';
import { type Cell, plain, type Row } from './table.ts';

/** Each field's other names. Case, spaces and punctuation do not count. */
const SYNONYMS = {
  at: 'time timestamp datetime ordertime entrytime transacttime timeet',
  date: 'tradedate orderdate day',
  do: 'step event command',
  symbol: 'ticker sym stock security instrument tickersymbol',
  id: 'orderid order ordernumber orderno ordernum orderref clordid clientorderid ref',
  side: 'buysell bs direction orderside',
  qty: 'quantity shares size orderqty orderquantity volume',
  type: 'ordertype ordtype',
  price: 'limit limitprice px limitpx lmtprice orderprice',
  by: 'member participant enteredby',
  discretion: 'discretionprice discretionaryprice',
  display: 'displayqty displayquantity displaysize maxfloor',
  tif: 'timeinforce',
  yielding: '',
  ndRemove: 'nondisplayremove',
  afterAuction: '',
  stp: 'selftradeprevention',
  firm: 'mpid',
  routeAs: '',
  error: 'legitimateerror',
  bid: 'bidprice',
  ask: 'askprice offer',
  bidQty: 'bidsize',
  askQty: 'asksize',
  last: '',
  reason: '',
  low: '',
  high: '',
  lift: '',
  electronic: '',
  priorClose: 'previousclose prevclose priorclosingprice previousclosingprice',
  lastSale: 'lastsaleprice',
  roundLot: 'lotsize',
};

export type FieldName = keyof typeof SYNONYMS;

const FIELDS = Object.keys(SYNONYMS) as FieldName[];
const NAMES = new Map(
  FIELDS.flatMap((field) => `${plain(field)} ${SYNONYMS[field]}`.match(/\w+/g)?.map((name) => [name, field]) ?? []) as [
    string,
    FieldName,
  ][],
);

/** Rows above the header, such as a title, are passed over up to here. */
export const HEADER_WITHIN = 50;

/** A unit in brackets, as in "Price ($)", is no part of the name. */
export function fieldNamed(header: Cell): FieldName | null {
  return (
    NAMES.get(
      plain(
        String(header)
          .slice(0, 100)
          .replace(/[([].*/s, ''),
      ),
    ) ?? null
  );
}

function sorted(word: string): string {
  return [...word].sort().join('');
}

/** The field that a header misspells. Leaving such a column out would quietly change the orders. */
export function misspelt(header: Cell): FieldName | null {
  const word = plain(header).slice(0, 64);
  const slips = word.length >= 8 ? 2 : Number(word.length >= 4);
  const isNear = (name: string): boolean => distance(word, name) <= slips || sorted(word) === sorted(name);
  return [...FIELDS.map(plain), 'quantity', 'ticker'].filter(isNear).map(fieldNamed)[0] ?? null;
}

/** The first of the early rows that names the most fields, and how many. It takes two to make a header. */
export function findHeader(rows: Row[]): { index: number; fields: number } | null {
  let best = { index: -1, fields: 1 };
  rows.slice(0, HEADER_WITHIN).forEach(({ cells }, index) => {
    const fields = new Set(cells.map(fieldNamed).filter(Boolean)).size;
    if (fields > best.fields) best = { index, fields };
  });
  return best.index < 0 ? null : best;
}
