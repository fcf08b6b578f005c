/** Pillar's reason codes. With `Rnnn: ` before it, each text fits the 40 characters of tag 58. */
export const REASONS = {
  11: 'Invalid ClOrdID',
  12: 'Invalid ExecInst',
  14: 'Invalid order size',
  15: 'Invalid order type',
  16: 'Invalid price',
  19: 'Invalid side',
  20: 'Invalid symbol',
  22: 'Invalid time in force',
  30: 'Invalid MaxFloor',
  31: 'Invalid locate',
  42: 'Invalid trading session',
  59: 'Invalid ExtendedExecInst',
  60: 'Invalid badge',
  70: 'Invalid D Order price',
  79: 'Symbol halted',
  81: 'Price too far outside',
  83: 'Market closed',
  98: 'Unsupported order type',
  104: 'Done for day',
  106: 'IOC remainder cancelled',
  107: 'Too late to cancel',
  111: 'Bulk cancel',
  117: 'Would increase the imbalance',
  118: 'Cancel held for the freeze',
  119: 'Replace held for the freeze',
  120: 'Modify held for the freeze',
  126: 'Cancelled by the exchange',
  133: 'Self-trade prevention',
  141: 'Not allowed in imbalance freeze',
  142: 'Past the cutoff',
  144: 'Order held',
  153: 'IOC during an auction',
  160: 'Invalid MPID',
  164: 'MPID blocked',
  170: 'Close pending',
  184: 'Too late, auction running',
} as const;
export type ReasonCode = keyof typeof REASONS;

/** Why a request is refused, or an order ends. */
export interface Reason {
  code: ReasonCode;
  /** A citation of the rulebook, or `Pillar` for a rule of the gateway's. */
  rule: string;
  message: string;
}

export function reasonText(code: ReasonCode): string {
  return `R${String(code).padStart(3, '0')}: ${REASONS[code]}`;
}

export function gatewayReason(code: ReasonCode, message: string): Reason {
  return { code, rule: 'Pillar', message };
}
