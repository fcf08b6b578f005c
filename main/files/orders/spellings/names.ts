import type { FieldName } from '../fields.ts';

type ByField<Value> = Partial<Record<FieldName, Value>>;

/**
 * The headers of each field, besides its own name. Case, spaces and punctuation do not count. Of two columns for one
 * field, the name in the earlier group wins; two in one group must agree.
 */
export const NAMES: ByField<string[]> = {
  at: [
    'ordertime entrytime placedtime timeplaced placed placedat submittedat submittime submittedtime timesubmitted',
    'createdat createtime createdtime creationtime timecreated timeentered enteredtime senttime arrivaltime placingtime',
    'time timestamp datetime timedate timeet timestampmicrosec',
    'transacttime',
    'sendingtime',
    'exectime executiontime tradetime timecanceled timecancelled',
  ],
  date: ['orderdate createdate', 'date', 'tradedate activitydate', 'day'],
  zone: ['timezone tz'],
  do: ['step event command action msgtype messagetype'],
  symbol: [
    'ticker sym tickersymbol stocksymbol',
    'stock security instrument financialinstrument fininstrument parsekey',
  ],
  suffix: ['symbolsfx symbolsuffix'],
  id: ['clordid', 'id', 'orderid ordernumber orderno ordernum iborderid', 'clientorderid', 'permid'],
  original: ['origclordid originalorderid origorderid'],
  side: ['buysell bs orderside action', 'direction'],
  qty: [
    'orderqty orderquantity totalqty totalquantity ordershares ordersize origqty originalqty',
    'qty quantity shares size quantityfacevalue',
    'volume',
  ],
  filled: [
    'filledqty filledquantity qtyfilled quantityfilled filledshares cumqty executedqty',
    'executedquantity executedshares execqty execquantity qtyexecuted sharesfilled sharesexecuted fillqty fillquantity tradedqty doneqty qtydone',
  ],
  type: ['ordertype ordtype', 'type'],
  price: ['limit limitprice limitpx lmtprice orderprice', 'price px', 'tradeprice tprice'],
  tif: ['timeinforce'],
  until: ['goodtildate goodtilldate gooduntil expiretime expiresat'],
  status: ['orderstatus ordstatus orderstate'],
  effect: ['poseffect opencloseindicator positionintent'],
  detail: ['levelofdetail datadiscriminator'],
  by: ['member participant enteredby'],
  discretion: ['discretionprice discretionaryprice'],
  display: ['displayqty displayquantity displaysize maxfloor maxshow showqty visibleqty icebergqty'],
  ndRemove: ['nondisplayremove'],
  stp: ['selftradeprevention'],
  firm: ['mpid'],
  error: ['legitimateerror'],
  bid: ['bidprice'],
  ask: ['askprice offer'],
  bidQty: ['bidsize'],
  askQty: ['asksize'],
  priorClose: ['previousclose prevclose priorclosingprice previousclosingprice prevclosepx'],
  lastSale: ['lastsaleprice'],
  roundLot: ['lotsize'],
  instrument: ['sectype securitytype assetclass assetcategory assettype instrumenttype cficode'],
  contract: [
    'strike strikeprice right putcall callput putorcall optiontype multiplier contractmultiplier exp expiry',
    'lasttradingdayorcontractmonth lasttradedateorcontractmonth maturitymonthyear maturitydate',
  ],
  currency: ['ccy curr crncy currencyprimary tradecurrency tradeccy ordercurrency pricecurrency localcurrency'],
  stop: ['stopprice stoppx auxprice triggerprice trailprice trailpercent trailingpercent trailstopprice trailingamt'],
  condition: [
    'allornone aon minqty minimumquantity hidden postonly ocagroup parentorderid orderclass goodaftertime',
    'effectivetime execinst algostrategy strategytype targetstrategy discretionaryamt cashqty cashorderqty pegdifference',
    'discretionoffset qtytype quantitytype',
  ],
};

/** Headers with other meanings too. One is taken for a field only if its values fit, and yields to any name above. */
export const NAMES_IF_FITTING: ByField<string> = {
  at: 'created submitted entered',
  id: 'order ref orderref orderreference sequence',
  side: 'type transactiontype transtype tradetype instruction ordertype transcode',
  qty: 'amount',
  filled: 'filled executed',
  type: 'pricetype',
  tif: 'duration validity timing term expiry expiration',
  status: 'state exectype',
  zone: 'zone',
  effect: 'short shortsale isshort shortflag longshort',
  instrument: 'instrument type spread product producttype asset class',
  condition: 'condition strategy algo',
};

/** A header with one of these words may well give the field, so it is not left out unasked. */
export const HINTS: ByField<RegExp> = {
  at: /time(?! in force| zone)|\bdate\b/,
  symbol: /\b(symbol|ticker|underlying|ric|cusip|isin|sedol)\b/,
  side: /\bside\b/,
  qty: /\b(qty|quantity|shares)\b/,
  type: /\btype\b/,
  price: /price|\blimit\b/,
  tif: /\b(tif|in force)\b/,
  zone: /\b(time ?zone|tz|utc offset)\b/,
  status: /\b(status|cancel(l?ed)?|reject(ed|ion)?|deleted|void(ed)?)\b/,
  contract: /\bstrike\b/,
  stop: /\b(stop|trail|trailing|trigger)\b/,
};

/** A No under one of these means that the row is not to run. */
export const SWITCHES = /^(is)?(active|enabled|included?|live|valid)$/;

/** Short forms of the words in a header. */
export const SPELT_OUT = {
  lmt: 'limit',
  px: 'price',
  prc: 'price',
  ord: 'order',
  typ: 'type',
  tm: 'time',
  shs: 'shares',
};

/** Bloomberg's names are ours behind this, and its time stamps count seconds from midnight. */
export const EMSX = { prefix: /^emsx/, seconds: /^emsxtimestamp/ };

/** Headers that show what a table is a report of. */
export const REPORT_SIGNS = {
  trades: /^(tradeprice|tprice|exectime|ibexecid|levelofdetail|datadiscriminator)$/,
  fills: /^(exec(ution)?id|last(px|qty|shares)|(fill|exec(ution)?)(price|px|qty|quantity))$/,
  positions:
    /^(positions?|holdings?|cost(basis|price).*|(avg|average)(cost|entry).*|(market|mark|current)value|unrealized.*)$/,
  prices: /^(open|adjclose|vwap)$/,
};
