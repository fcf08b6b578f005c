import { HALT_REASONS, ORDER_SIDES, ORDER_TYPES, STP_MODES } from '../../../../engine/commands.ts';
import type { FieldName } from '../fields.ts';

/** Each of our words, with the other spellings that stand for it. */
export type Spellings = Record<string, string>;

function own(words: readonly string[]): Spellings {
  return Object.fromEntries(words.map((word) => [word, '']));
}

const TYPES: Spellings = {
  ...own(ORDER_TYPES),
  limit: 'lmt lim limitorder',
  market: 'mkt marketorder marketprice',
  hidden: 'nondisplayed',
  mpl: 'midpoint',
  peg: 'pegged primarypeg',
  moo: 'marketonopen',
  loo: 'limitonopen',
  moc: 'marketonclose mktcls',
  loc: 'limitonclose lmtcls',
  'closing-io': 'cio closingimbalanceoffset',
  stop: 'stp st stopmarket stoploss stoplimit stplmt sl trail traillmt traillimit trailstop trailingstop trailstoplimit mit lit',
};

export const FLAG: Spellings = { true: 'yes y t x 1 wahr vrai', false: 'no n f 0 falsch faux' };

/** Case, spaces and punctuation do not count. A word that no step has is settled, or refused, in `rows/terms.ts`. */
export const WORDS: Partial<Record<FieldName, Spellings>> = {
  do: {
    ...own(['reduce', 'away', 'halt', 'indicate', 'publish', 'solicit', 'freeze', 'accept', 'auction']),
    order: 'new add neworder newordersingle executionreport',
    cancel: 'cxl cancelrequest ordercancelrequest',
    replace: 'modify amend cancelreplace ordercancelreplacerequest',
  },
  side: {
    ...own(ORDER_SIDES),
    buy: 'b bot bought buytocover buycover cover covr bc bo btc bto buytoopen buytoclose',
    sell: 's sl sld sold selllong slong selltoclose stc',
    short: 'ss sellshort shortsell shortsale soldshort sshort shrt selltoopen sto',
    'short-exempt': 'sse ssx sx sellshortexempt sshortx',
  },
  type: TYPES,
  routeAs: TYPES,
  tif: {
    day: 'd dayorder goodforday gfd',
    lasting:
      'gtc gtd gtx gt60 ext gtcext dayext dtc goodtillcancel goodtilcancel goodtillcanceled goodtilcanceled ' +
      'goodtillcancelled goodtilcancelled gooduntilcanceled gooduntilcancelled goodtilldate goodtildate',
    ioc: 'immediateorcancel fak fillandkill',
    fok: 'fillorkill',
    open: 'opg opening attheopen attheopening atopen onopen ontheopen openingauction ato moo loo',
    close: 'cls clo closingauction closing attheclose atclose onclose ontheclose atc moc loc',
  },
  status: {
    live:
      'new open working active accepted acknowledged ack pending pendingnew pendingsubmit presubmitted submitted sent ' +
      'placed queued received routed assign assigned acceptedforbidding triggered ok modified amended ' +
      'pendingcancel cancelpending pendingreplace cxlpend cxlpen cxlreq modpend reppen',
    filled:
      'fill fullyfilled executed complete completed done trade calculated ' +
      'partial partiallyfilled partialfilled partlyfilled partfilled partialfill partfill partiallyexecuted',
    cancelled:
      'canceled cancel cxl cxld apicancelled verifiedcanceled urout usercancelled void voided deleted withdrawn killed pulled ' +
      'partialcancelled partialcanceled partiallycancelled partiallycanceled partiallyfilledcancelled partiallyfilledcanceled',
    expired: 'doneforday lapsed',
    replaced: 'cxlrep',
    rejected: 'reject rej refused failed denied inactive error',
  },
  effect: {
    open: 'o toopen selltoopen buytoopen short yes y true',
    close: 'c toclose selltoclose buytoclose long no n false',
  },
  detail: { order: 'orders', execution: 'trade executions' },
  instrument: {
    shares:
      'stk stock stocks share equity equities eq usequity cs common commonstock ordinary ps preferred preferredstock ' +
      'etf etfs etp etn adr reit',
    other:
      'opt option options usoption equityoption equityandindexoptions listedoption stockoption indexoption call put fop fut future futures ' +
      'bond bonds forex fx crypto cfd war warrant bag combo single vertical',
  },
  currency: { usd: 'us usdollar usdollars dollar dollars' },
  stp: own(STP_MODES),
  by: own(['book', 'dmm', 'exchange']),
  reason: own(HALT_REASONS),
  yielding: FLAG,
  ndRemove: FLAG,
  afterAuction: FLAG,
  error: FLAG,
  lift: FLAG,
  electronic: FLAG,
};

/** One such value gives a column away under any header, since to leave it out would change the order. */
export const TELLING: Partial<Record<FieldName, RegExp>> = {
  status: /^(cancell?ed|cxld?|rejected|failed|expired|replaced|void(ed)?)$/i,
  type: /^([ml]o[oc]|mkt|stp|stp.?lmt|stop|stop.?limit|(market|limit).on.(open|close))$/i,
  tif: /^(ioc|fok|opg|cls|[ml]o[oc]|(clos|open)ing.auction|(at|on).(the.)?(close|open))$/i,
  condition: /^(aon|all.or.none|fill.or.kill|oco|oto)$/i,
  contract: /\d{6}[CP]\d{5}|\d \$?\d[\d.]* (call|put)$|\d (call|put) \$?\d[\d.]*$/i,
  filled: /^\d[\d,]*\s?@\s?\$?\d[\d.]*$/,
};

/** These have other senses too, so they give a column away only if most of its values fit. */
export const SUGGESTIVE: Partial<Record<FieldName, RegExp>> = {
  instrument: /^(opt|(\w+ )?options?|call|put|fop|fut|futures?|bonds?|crypto|forex|cfd|warrant)$/i,
  zone: /^(utc|gmt|[cmp][sd]t|(america|europe|asia|us)\/\w+|[+-]\d\d:[03]0)$/i,
};

/** The conditions that are known by their values. */
export const CONDITIONS = /^(aon|all.or.none|fok|fill.or.kill|oco|oto|[tv]wap|pov)$/i;

/** Python writes a member of an enumeration behind the name of its class: OrderSide.SELL. */
export const ENUM_CLASS = /^[A-Z][a-z]+[A-Z][A-Za-z]+\.(?=[A-Z_]+$)/;

/** Words around a figure that add nothing to it: "100 Shares", "100 of 500", "100@39.90", "Limit $39.90". */
export const AROUND_FIGURE: Partial<Record<FieldName, RegExp>> = {
  qty: /(?<=\d)\s?(shares?|shs?)$/i,
  filled: /(?<=\d)\s?(shares?|shs?|(\/|of|@)\s?\$?\d[\d,.]*)$/i,
  price: /^(limit|lmt)( at)? (?=[$@\d])/i,
};

/** A type that has its limit with it. */
export const PRICED_TYPE = /^(?<type>[a-z ]+?)(?: at | ?@ ?| )\$?(?<price>\d+\.\d+)$/i;

/** What programs write for "nothing"; $- is an accountant's zero, and ~ thinkorswim's for a Market Order's price. */
export const NOTHING = /^((\$\s*)?[-–—]+(\s*\$)?|~|n\/?a|null|none|nan|nat|-99999(\.0*)?|1\.797693\d*e\+?308)$/i;

/** What a column of conditions holds for an order that has none. */
export const IDLE = /^(\$?0*[.,]?0*|false|no?|simple|regular|normal|std)$/i;

/** Columns that are idle in their own way. A share's multiplier is 1, and FIX's 1 and 5 only say "not held" and "held". */
export const IDLE_UNDER = new Map([
  ['multiplier', /^[01](\.0*)?$/],
  ['contractmultiplier', /^[01](\.0*)?$/],
  ['execinst', /^[15]$/],
  ['putorcall', /^$/],
  ['cficode', /^E[A-Z]{5}$/],
  ['qtytype', /^(0|shares?|units?)$/i],
  ['quantitytype', /^(0|shares?|units?)$/i],
  ['displaysize', /^0$/],
  ['right', /^[?0]$/],
]);

/** Bloomberg follows a ticker with its market, and others put that first. These are the American ones. */
export const US_LISTING = /(?<=^\S+)\s+(U[SNWAPQRF](\s+EQUITY)?|EQUITY)$|^(NYSE|NASDAQ|AMEX|ARCA|NYSEARCA|BATS):\s?/;

/** Symbols of options, futures, currency pairs, listings abroad, and Bloomberg's for anything but an American share. */
export const NOT_A_SHARE =
  /\d{6}[CP]\d|\s\d[\d.]*\s?(C|P|CALL|PUT)$|\s[CP]\d[\d.]*$|^\/|\.(L|TO|HK|PA|DE|AX|SW|MI|AS|SS|SZ)$|[/.-]USD[TC]?$|\s(EQUITY|INDEX|COMDTY|CURNCY|GOVT|CORP)$/;

/** Interactive Brokers frames a report, its accounts and its sections with rows that start so. */
export const FRAMES = /^[BE]O[FAS]$/;
