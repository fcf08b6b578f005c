/** What a column can mean, in the words that the console offers. First come a step's own fields. */
const OF_A_STEP = {
  at: 'Time',
  symbol: 'Symbol',
  id: 'Order id',
  side: 'Side',
  qty: 'Shares',
  type: 'Order type',
  price: 'Limit price',
  tif: 'Time in force',
  do: 'Kind of step',
  by: 'Entered by',
  discretion: 'Discretionary price',
  display: 'Shares displayed',
  yielding: 'Yielding',
  ndRemove: 'Non-Display Remove',
  afterAuction: 'After-Auction Order',
  stp: 'Self-trade prevention',
  firm: 'Firm',
  routeAs: 'Route as',
  error: 'Legitimate Error',
  bid: 'Away bid',
  ask: 'Away offer',
  bidQty: 'Away bid size',
  askQty: 'Away offer size',
  last: 'Away last sale',
  reason: 'Reason',
  low: 'Indication low',
  high: 'Indication high',
  lift: 'Lift the freeze',
  electronic: 'Electronic auction',
};

/** What a row tells of its symbol, or of how its step is meant. */
const OF_A_ROW = {
  priorClose: 'Prior close',
  lastSale: 'Last sale',
  roundLot: 'Round lot',
  suffix: 'Symbol suffix',
  date: 'Date',
  zone: 'Time zone',
  status: 'Status',
  filled: 'Shares filled',
  original: 'Id of the order changed',
  effect: 'Opens or closes',
  until: 'Good until',
  detail: 'Level of detail',
};

/** Terms that no order here can have. A row runs only if these are idle, and several columns may give each. */
const BARRED = {
  instrument: 'Instrument',
  contract: 'Option terms',
  currency: 'Currency',
  stop: 'Stop price',
  condition: 'Other condition',
};

export const LABELS = { ...OF_A_STEP, ...OF_A_ROW, ...BARRED };
export type FieldName = keyof typeof LABELS;
export type BarredField = keyof typeof BARRED;
export const FIELDS = Object.keys(LABELS) as FieldName[];

/** What a person says that columns mean: by header, a field or `IGNORE`. */
export type Said = Partial<Record<string, string>>;
export const IGNORE = 'ignore';

/** Cells in the scenario format's words, not yet checked. */
export type Fields = Partial<Record<FieldName | 'total', string | boolean>>;

export function isOfStep(field: FieldName): boolean {
  return field in OF_A_STEP;
}

export function isBarred(field: FieldName): field is BarredField {
  return field in BARRED;
}

export const SHARES = new Set<FieldName>(['qty', 'display', 'bidQty', 'askQty', 'roundLot', 'filled']);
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

/** No order has these. Beside one they are the blotter's own remarks, such as where the market stood. */
export const NOT_OF_ORDERS: FieldName[] = ['bid', 'ask', 'bidQty', 'askQty', 'last', 'low', 'high', 'reason'];

/** The types of order that have no limit. */
export const UNPRICED = new Set<unknown>(['market', 'moo', 'moc']);
