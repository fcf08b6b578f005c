import { formatPrice, parsePrice } from '../../../../engine/format.ts';
import { isOnTick, tickAhead } from '../../../../engine/price.ts';
import { quoted } from '../../input-error.ts';
import { isNumber } from '../cells/numbers.ts';
import { wordFor } from '../cells/words.ts';
import { type FieldName, type Fields, NOT_OF_ORDERS, UNPRICED } from '../fields.ts';
import { columnFor } from '../header/columns.ts';
import { PRICED_TYPE } from '../spellings/words.ts';
import { NO_STOPS } from './barred.ts';
import type { Entry } from './entry.ts';

/** What a market and a limit order are, when their time in force is an auction. */
const AT_AUCTION: Record<string, Record<string, string>> = {
  open: { market: 'moo', limit: 'loo', moo: 'moo', loo: 'loo', 'opening-d': 'opening-d' },
  close: { market: 'moc', limit: 'loc', moc: 'moc', loc: 'loc', 'closing-d': 'closing-d', 'closing-io': 'closing-io' },
};

/** Rebuilt, since an object that has lost a key is slow ever after. */
export function without(fields: Fields, names: readonly FieldName[]): Fields {
  if (!names.some((name) => name in fields)) return fields;
  const kept: Fields = {};
  for (const name of Object.keys(fields) as FieldName[]) if (!names.includes(name)) kept[name] = fields[name];
  return kept;
}

/** An Action column may hold Cancel among its Buys and Sells. */
function stepFromSide(entry: Entry): void {
  const { fields } = entry;
  const step = !fields.do && fields.side && wordFor('do', String(fields.side));
  if (step) entry.fields = { ...without(fields, ['side']), do: step };
}

function settleSide(entry: Entry): void {
  const { fields, facts, layout } = entry;
  const isNegative = typeof fields.qty === 'string' && fields.qty.startsWith('-');
  if (layout.isSigned && fields.qty) fields.side = isNegative ? 'sell' : 'buy';
  if (isNegative && fields.side === 'buy') entry.complain('qty', 'a negative quantity is a sale, but this row buys');
  if (isNegative && fields.side) fields.qty = String(fields.qty).slice(1);
  if (fields.side === 'sell' && facts.effect === 'open') fields.side = 'short';
}

/** "Limit at $39.90" is a type and a price. */
function priceFromType(entry: Entry): void {
  const { fields } = entry;
  const parts = typeof fields.type === 'string' ? PRICED_TYPE.exec(fields.type)?.groups : undefined;
  const type = parts && wordFor('type', parts.type ?? '');
  if (!type) return;
  fields.type = type;
  if (Number((fields.price ??= parts.price)) !== Number(parts.price))
    entry.complain('price', `the order's type gives ${parts.price} as its price; make the two agree`);
}

/** Without a type, MKT as the price gives one. So does no price at all, in a broker's history or for an auction. */
function typeFromPrice(entry: Entry): void {
  const { fields, facts, layout } = entry;
  if (fields.type) return;
  const named = wordFor('type', String(fields.price ?? '').replace(/^@/, ''));
  if (UNPRICED.has(named)) entry.fields = { ...without(fields, ['price']), type: named };
  else if (!fields.price && !entry.faults && !layout.unsettled.has('price') && !columnFor(layout.columns, 'type')) {
    const isAtAuction = fields.tif === 'open' || fields.tif === 'close';
    if (!isAtAuction && !((facts.status ?? fields.tif) && columnFor(layout.columns, 'price'))) return;
    fields.type = 'market';
    entry.note('Read as at the market, having no price');
  }
}

function settleTimeInForce(entry: Entry): void {
  const { fields } = entry;
  const { tif, type = 'limit' } = fields;
  if (tif === undefined || tif === 'day' || tif === 'ioc') return;
  entry.fields = without(fields, ['tif']);
  const auctionType = tif === 'open' || tif === 'close' ? (AT_AUCTION[tif]?.[String(type)] ?? null) : undefined;
  if (auctionType) entry.fields.type = auctionType;
  else if (auctionType === null)
    entry.complain('tif', `an order of type ${quoted(type)} cannot be for the ${tif} alone`);
  else if (tif === 'lasting') entry.note('Read as a day order, since one day is played');
  else if (tif === 'fok') entry.complain('tif', 'no order here is fill or kill; use IOC, which may fill in part');
  else entry.complain('tif', `${quoted(tif)} is not a time in force, such as DAY, GTC, IOC, OPG or CLS`);
}

function settlePrice(entry: Entry): void {
  const { type, price, side } = entry.fields;
  if (price === undefined) {
    const isAsked = !UNPRICED.has(type) && columnFor(entry.layout.columns, 'price');
    if (isAsked && !entry.faults) entry.note('Has no limit price, so the Exchange will reject it');
    return;
  }
  if (UNPRICED.has(type)) {
    const isIdle = /^0+\.?0*$/.test(String(price)) || UNPRICED.has(wordFor('type', String(price)));
    if (!isIdle && !isNumber(String(price))) return;
    entry.fields = without(entry.fields, ['price']);
    if (!isIdle) entry.note('The price is left out, since an order at the market has no limit');
  } else if (entry.layout.reportOf === 'trades') {
    // A trade may be between ticks. The order behind it reached at least the next.
    const traded = parsePrice(Number(price).toFixed(4));
    if (traded && !isOnTick(traded))
      entry.fields.price = formatPrice(tickAhead(side === 'buy' ? 'buy' : 'sell', traded));
  }
}

/** Turns the ways in which brokers give an order's terms into ours, or says why one cannot be. */
export function settleTerms(entry: Entry): void {
  stepFromSide(entry);
  settleSide(entry);
  priceFromType(entry);
  if (entry.facts.suffix && entry.fields.symbol) entry.fields.symbol += `.${String(entry.facts.suffix).toUpperCase()}`;
  if (entry.fields.type === 'stop') entry.complain('type', `this is a stop order, ${NO_STOPS}`);
  if (!entry.isOrder) return;
  const terms = entry.layout.hasOtherTerms ? without(entry.fields, NOT_OF_ORDERS) : entry.fields;
  if (terms !== entry.fields) entry.note('A quote, a last sale or a reason beside an order is left out');
  entry.fields = terms;
  typeFromPrice(entry);
  settleTimeInForce(entry);
  settlePrice(entry);
}
