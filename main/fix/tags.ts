/** The tags of NYSE Pillar's FIX 5.15 and of its Floor broker variant, as far as the gateway speaks them. */

/** FIX 4.2's names for the forms of a value. */
export type TagType = 'STRING' | 'CHAR' | 'INT' | 'QTY' | 'PRICE' | 'BOOLEAN' | 'UTCTIMESTAMP' | 'LENGTH' | 'DATA';

export interface Tag {
  name: string;
  type: TagType;
  /** What each code means, where there are codes. */
  values?: Readonly<Record<string, string>>;
}

/** Ours: the rule behind a refusal or a cancellation, a colon, and a sentence. */
export const EXPLANATION = 30058;
export const PASSWORD = 554;
export const EXCHANGE = 'XNYS';

const tag = (name: string, type: TagType = 'STRING', values?: Tag['values']): Tag =>
  values ? { name, type, values } : { name, type };

const STATES = {
  0: 'New',
  1: 'Partly filled',
  2: 'Filled',
  3: 'Done for day',
  4: 'Cancelled',
  5: 'Replaced',
  6: 'Pending cancel',
  8: 'Rejected',
  C: 'Self-trade prevented',
  E: 'Pending replace',
  M: 'Pending modify',
};

export interface MessageType {
  name: string;
  /** Of the session layer: never resent. */
  isAdmin: boolean;
  /** Who sends it. */
  from: 'client' | 'exchange' | 'both';
  /** Beyond the header and the trailer. */
  required: readonly number[];
  optional: readonly number[];
}

export const HEADER = { required: [8, 9, 35, 34, 49, 52, 56], optional: [43, 50, 57, 97, 115, 116, 122, 128] } as const;
export const TRAILER = 10;

const ORDER_REQUIRED = [11, 38, 40, 54, 55, 59, 386, 336, 528];
const FLOOR = [9448, 9449, 9451];
const ORDER_OPTIONAL = [
  ...[1, 18, 44, 60, 65, 110, 111, 114, 5700, 7928, 9303, 9416, 9478, 9565, 20002, 20003, 20013],
  ...FLOOR,
];
/** The tags of an order that its reports repeat. */
export const ECHOED: readonly number[] = [...ORDER_REQUIRED, ...ORDER_OPTIONAL].filter((n) => n !== 11 && n !== 60);

function kind(name: string, from: MessageType['from'], required: number[], optional: number[]): MessageType {
  return { name, isAdmin: from === 'both', from, required, optional };
}

export const MESSAGES: Readonly<Record<string, MessageType>> = {
  A: kind('Logon', 'both', [98, 108, 553], [95, 96, 141, 554, 789, 1409, 20005]),
  0: kind('Heartbeat', 'both', [], [112, 20005]),
  1: kind('TestRequest', 'both', [112], []),
  2: kind('ResendRequest', 'both', [7, 16], []),
  3: kind('Reject', 'both', [45], [58, 371, 372, 373, 789, 20005]),
  4: kind('SequenceReset', 'both', [36], [123]),
  5: kind('Logout', 'both', [], [58, 789, 1409, 20005]),
  D: kind('NewOrderSingle', 'client', ORDER_REQUIRED, [...ORDER_OPTIONAL, 58]),
  // A single cancel also needs 41, 54 and 55. A bulk cancel has a code in 37 instead.
  F: kind('OrderCancelRequest', 'client', [11], [37, 41, 54, 55, 60, 65, ...FLOOR]),
  G: kind('OrderCancelReplaceRequest', 'client', [...ORDER_REQUIRED, 41], [...ORDER_OPTIONAL, 37, 58]),
  8: kind(
    'ExecutionReport',
    'exchange',
    [...ORDER_REQUIRED, 17, 20, 39, 150, 20005, 20009, 20010],
    [...ORDER_OPTIONAL, 14, 30, 31, 32, 37, 41, 58, 151, 9483, 9730, 20004, 20006, 20007, 20008, EXPLANATION],
  ),
  9: kind('OrderCancelReject', 'exchange', [11, 37, 39, 58, 434, 20009, 20010], [41, 60, 20005, EXPLANATION]),
};

export const TAGS: Readonly<Record<number, Tag>> = {
  1: tag('Account'),
  7: tag('BeginSeqNo', 'INT'),
  8: tag('BeginString'),
  9: tag('BodyLength', 'INT'),
  10: tag('CheckSum'),
  11: tag('ClOrdID'),
  14: tag('CumQty', 'QTY'),
  16: tag('EndSeqNo', 'INT'),
  17: tag('ExecID'),
  18: tag('ExecInst', 'STRING', { f: 'ISO', M: 'Midpoint', N: 'Non-displayed', R: 'Primary peg' }),
  20: tag('ExecTransType', 'CHAR', { 0: 'New' }),
  30: tag('LastMkt'),
  31: tag('LastPx', 'PRICE'),
  32: tag('LastShares', 'QTY'),
  34: tag('MsgSeqNum', 'INT'),
  35: tag('MsgType', 'STRING', Object.fromEntries(Object.entries(MESSAGES).map(([type, { name }]) => [type, name]))),
  36: tag('NewSeqNo', 'INT'),
  37: tag('OrderID'),
  38: tag('OrderQty', 'QTY'),
  39: tag('OrdStatus', 'CHAR', STATES),
  40: tag('OrdType', 'CHAR', { 1: 'Market', 2: 'Limit', 7: 'Inside limit', P: 'Pegged' }),
  41: tag('OrigClOrdID'),
  43: tag('PossDupFlag', 'BOOLEAN'),
  44: tag('Price', 'PRICE'),
  45: tag('RefSeqNum', 'INT'),
  49: tag('SenderCompID'),
  50: tag('SenderSubID'),
  52: tag('SendingTime', 'UTCTIMESTAMP'),
  54: tag('Side', 'CHAR', { 1: 'Buy', 2: 'Sell', 5: 'Sell short', 6: 'Sell short exempt', 8: 'Cross' }),
  55: tag('Symbol'),
  56: tag('TargetCompID'),
  57: tag('TargetSubID'),
  58: tag('Text'),
  59: tag('TimeInForce', 'CHAR', { 0: 'Day', 2: 'At the opening', 3: 'IOC', 7: 'At the close' }),
  60: tag('TransactTime', 'UTCTIMESTAMP'),
  65: tag('SymbolSfx'),
  95: tag('RawDataLength', 'LENGTH'),
  96: tag('RawData', 'DATA'),
  97: tag('PossResend', 'BOOLEAN'),
  98: tag('EncryptMethod', 'INT', { 0: 'None' }),
  108: tag('HeartBtInt', 'INT'),
  110: tag('MinQty', 'QTY'),
  111: tag('MaxFloor', 'QTY'),
  112: tag('TestReqID'),
  114: tag('LocateReqd', 'BOOLEAN'),
  115: tag('OnBehalfOfCompID'),
  116: tag('OnBehalfOfSubID'),
  122: tag('OrigSendingTime', 'UTCTIMESTAMP'),
  123: tag('GapFillFlag', 'BOOLEAN'),
  128: tag('DeliverToCompID'),
  141: tag('ResetSeqNumFlag', 'BOOLEAN'),
  150: tag('ExecType', 'CHAR', STATES),
  151: tag('LeavesQty', 'QTY'),
  336: tag('TradingSessionID', 'STRING', {
    1: 'Early',
    2: 'Core',
    3: 'Late',
    4: 'Early and core',
    5: 'Core and late',
    6: 'Early, core and late',
  }),
  371: tag('RefTagID', 'INT'),
  372: tag('RefMsgType'),
  373: tag('SessionRejectReason', 'INT', {
    0: 'Invalid tag number',
    1: 'Required tag missing',
    2: 'Tag not defined for this message type',
    3: 'Undefined tag',
    4: 'Tag without a value',
    5: 'Value is incorrect',
    6: 'Incorrect data format',
    9: 'CompID problem',
    11: 'Invalid MsgType',
    13: 'Tag appears more than once',
    14: 'Tag out of order',
    99: 'Other',
  }),
  386: tag('NoTradingSessions', 'INT'),
  434: tag('CxlRejResponseTo', 'CHAR', { 1: 'Cancel', 2: 'Replace' }),
  528: tag('OrderCapacity', 'CHAR', { A: 'Agency', P: 'Principal', R: 'Riskless principal' }),
  553: tag('Username'),
  [PASSWORD]: tag('Password'),
  789: tag('NextExpectedMsgSeqNum', 'INT'),
  1409: tag('SessionStatus', 'INT', { 0: 'Active', 4: 'Logout complete', 5: 'Invalid username or password' }),
  5700: tag('LocateBroker'),
  7928: tag('SelfTradeType', 'CHAR', {
    0: 'Session default',
    T: 'None',
    N: 'Cancel newest',
    O: 'Cancel oldest',
    C: 'Cancel both',
    D: 'Decrement and cancel',
  }),
  9303: tag('RoutingInst', 'CHAR', { N: 'Non-routable', R: 'Routable' }),
  9416: tag('ExtendedExecInst', 'CHAR', {
    0: 'None',
    8: 'Imbalance offset',
    9: 'Discretionary',
    A: 'ALO',
    L: 'D Order',
    M: 'Midpoint D Order',
  }),
  9448: tag('BadgeID'),
  9449: tag('BillTo'),
  9451: tag('ParentFirmClOrdID'),
  9478: tag('InterestType', 'CHAR', { Y: 'Yielding' }),
  9483: tag('DealID'),
  9565: tag('AuctionPrice', 'PRICE'),
  9730: tag('LiquidityIndicator', 'STRING', {
    A: 'Added',
    R: 'Removed',
    X: 'Routed',
    O: 'Opening auction',
    H: 'Reopening auction',
    C: 'Closing auction',
  }),
  20002: tag('ProactivelyIfLocked', 'CHAR', { 0: 'None', 2: 'Non-display remove' }),
  20003: tag('CancelInsteadOfReprice', 'CHAR', { 0: 'Reprice', 3: 'Cancel' }),
  20004: tag('WorkingPrice', 'PRICE'),
  20005: tag('FlowIndicator', 'CHAR', { 0: 'Not throttled', 1: 'Throttled' }),
  20006: tag('WorkingAwayFromDisplay', 'CHAR', { 0: 'No', 1: 'Yes' }),
  20007: tag('UnsolicitedAck', 'CHAR', { 2: 'Reserve refill' }),
  20008: tag('ParticipantType', 'CHAR', { 1: 'Customer', 3: 'DMM', 5: 'Floor broker' }),
  20009: tag('NanosecondSendingTime'),
  20010: tag('NanosecondTransactTime'),
  20013: tag('SubIDIndicator', 'CHAR', { 0: 'Match on the desk too', 1: 'Ignore the desk' }),
  [EXPLANATION]: tag('BellpostExplanation'),
};

/** `OrderQty (38)`, for a sentence. */
export function nameOf(number: number): string {
  const known = TAGS[number];
  return known ? `${known.name} (${number})` : `Tag ${number}`;
}
