import { type Cell, plain } from './table.ts';

/** Each field's other names. Case, spaces and punctuation do not count. */
const SYNONYMS = {
  at: 'time timestamp datetime ordertime entrytime transacttime timeet',
  date: 'tradedate orderdate day',
  do: 'step event command action',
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

export const SHARES = new Set<FieldName>(['qty', 'display', 'bidQty', 'askQty', 'roundLot']);
export const PRICES = new Set<FieldName>([
  'price',
  'discretion',
  'bid',
  'ask',
  'last',
  'low',
  'high',
  'priorClose',
  'lastSale',
]);

export const FIELDS = Object.keys(SYNONYMS) as FieldName[];
export const NAMES = new Map(
  FIELDS.flatMap((field) => `${plain(field)} ${SYNONYMS[field]}`.match(/\w+/g)?.map((name) => [name, field]) ?? []) as [
    string,
    FieldName,
  ][],
);

/** A unit in brackets, as in "Price ($)", is no part of the name. */
export function withoutBrackets(header: Cell): string {
  return String(header)
    .slice(0, 100)
    .replace(/[([].*/s, '');
}

export function fieldNamed(header: Cell): FieldName | null {
  return NAMES.get(plain(withoutBrackets(header))) ?? null;
}
