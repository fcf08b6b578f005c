import type { FieldName } from '../fields.ts';

/** A table made from FIX messages may have tags for headers. */
export const TAGS: Record<number, string> = {
  11: 'clordid',
  14: 'cumqty',
  15: 'currency',
  18: 'execinst',
  35: 'msgtype',
  37: 'orderid',
  38: 'orderqty',
  39: 'ordstatus',
  40: 'ordtype',
  41: 'origclordid',
  44: 'price',
  52: 'sendingtime',
  54: 'side',
  55: 'symbol',
  59: 'timeinforce',
  60: 'transacttime',
  65: 'symbolsfx',
  99: 'stoppx',
  110: 'minqty',
  111: 'maxfloor',
  126: 'expiretime',
  140: 'prevclosepx',
  150: 'exectype',
  152: 'cashorderqty',
  167: 'securitytype',
  168: 'effectivetime',
  200: 'maturitymonthyear',
  201: 'putorcall',
  202: 'strikeprice',
  211: 'pegdifference',
  389: 'discretionoffset',
  461: 'cficode',
  847: 'targetstrategy',
  854: 'qtytype',
  1138: 'displayqty',
};

/** One of these names makes a table FIX's, so that its codes are read. */
export const FIX_NAMES = /^((orig)?clordid|orderqty|ordtype|ordstatus|msgtype|transacttime|sendingtime)$/;

/** The names of FIX's times, which are in UTC, and the form that they take. */
export const FIX_TIMES = /^(transact|sending|expire)time$/;
export const FIX_STAMP = /^\d{8}-\d\d:\d\d:\d\d(\.\d+)?$/;

export const CODES: Partial<Record<FieldName, Record<string, string>>> = {
  do: { D: 'order', 8: 'order', F: 'cancel', G: 'replace' },
  side: { 1: 'buy', 2: 'sell', 5: 'short', 6: 'short-exempt' },
  type: { 1: 'market', 2: 'limit', 3: 'stop', 4: 'stop', 5: 'moc', B: 'loc', J: 'stop' },
  tif: { 0: 'day', 1: 'lasting', 2: 'open', 3: 'ioc', 4: 'fok', 5: 'lasting', 6: 'lasting', 7: 'close' },
  status: {
    0: 'live',
    1: 'filled',
    2: 'filled',
    3: 'expired',
    4: 'cancelled',
    5: 'live',
    6: 'live',
    8: 'rejected',
    A: 'live',
    B: 'filled',
    C: 'expired',
    D: 'live',
    E: 'live',
    F: 'filled',
  },
};

/** Logon, heartbeat and the other messages that keep a FIX session up. */
export const HOUSEKEEPING = /^[0-5A]$/;
