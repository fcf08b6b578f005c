import type { Member, OrderType, Refusal } from '../commands.ts';
import type { Rulebook } from '../rulebook.ts';

export type Field =
  'price' | 'discretion' | 'display' | 'tif' | 'yielding' | 'ndRemove' | 'afterAuction' | 'stp' | 'routeAs';

interface TypeTerms {
  label: string;
  rule: string;
  /** `price` and `discretion` are required where they are listed. */
  fields: readonly Field[];
}

/** All of a symbol that decides which fields its orders may have. */
interface Listed {
  rules: Rulebook;
  isUtp: boolean;
}

const RESTING = ['price', 'yielding', 'afterAuction', 'stp'] as const;

export const TYPES: Record<OrderType, TypeTerms> = {
  limit: { label: 'Limit', rule: '7.31(a)(2)', fields: [...RESTING, 'display', 'tif'] },
  market: { label: 'Market', rule: '7.31(a)(1)', fields: ['tif', 'stp'] },
  'non-routable': {
    label: 'Non-Routable Limit',
    rule: '7.31(e)(1)',
    fields: [...RESTING, 'display', 'tif', 'ndRemove'],
  },
  alo: { label: 'ALO', rule: '7.31E(e)(2)', fields: RESTING },
  iso: { label: 'ISO', rule: '7.31(e)(3)', fields: [...RESTING, 'tif'] },
  'iso-alo': { label: 'Day ISO ALO', rule: '7.31E(e)(3)(D)', fields: RESTING },
  hidden: { label: 'Non-Displayed Limit', rule: '7.31(d)(2)', fields: ['price', 'yielding', 'stp', 'tif', 'ndRemove'] },
  mpl: { label: 'MPL', rule: '7.31(d)(3)', fields: ['price', 'yielding', 'stp', 'tif'] },
  peg: { label: 'Primary Pegged', rule: '7.31(h)', fields: ['price', 'yielding', 'stp', 'display'] },
  moo: { label: 'MOO', rule: '7.31(c)', fields: [] },
  loo: { label: 'LOO', rule: '7.31(c)(1)', fields: ['price'] },
  'opening-d': { label: 'Opening D', rule: '7.31(c)(1)(C)', fields: ['price', 'discretion'] },
  moc: { label: 'MOC', rule: '7.31(c)', fields: [] },
  loc: { label: 'LOC', rule: '7.31(c)', fields: ['price'] },
  'closing-io': { label: 'Closing IO', rule: '7.31(c)', fields: ['price'] },
  'closing-d': {
    label: 'Closing D',
    rule: '7.31(c)(2)(C)',
    fields: ['price', 'discretion', 'yielding', 'stp', 'routeAs'],
  },
  oral: { label: 'Oral Floor Broker Interest', rule: '7.35B(a)(1)', fields: ['price'] },
};

export function isBroker(by: Member): boolean {
  return by !== 'book' && by !== 'dmm';
}

/** What a sentence calls orders of this type. */
export function plural(type: OrderType): string {
  return type === 'oral' ? 'Oral orders' : `${TYPES[type].label} Orders`;
}

function whoMay(rules: Rulebook, by: Member, type: OrderType): string | null {
  const absent = 'do not exist under this rulebook';
  const forBrokers = isBroker(by) ? null : 'are for Floor brokers only';
  switch (type) {
    case 'market':
    case 'moo':
    case 'moc':
    case 'loc':
    case 'closing-io':
      return by === 'dmm' ? 'are not available to DMMs' : null;
    case 'peg':
    case 'opening-d':
      return rules.floorOrders ? forBrokers : absent;
    case 'oral':
      return rules.oralInterest ? forBrokers : absent;
    case 'closing-d':
      if (!rules.floorOrders) return absent;
      if (!rules.dmmClosingD) return forBrokers;
      return by === 'book' ? 'are for Floor brokers and DMMs only' : null;
    default:
      return null;
  }
}

/** Whether this member may use this type at all. */
export function refuseType(rules: Rulebook, by: Member, type: OrderType): Refusal | null {
  const why = whoMay(rules, by, type);
  if (why === null) return null;
  return { rule: type === 'closing-d' ? '7.31(c)(2)(C)(i)' : TYPES[type].rule, message: `${plural(type)} ${why}.` };
}

const FIELDS: Record<Field, { name: string; rule?: string }> = {
  price: { name: 'a limit price' },
  discretion: { name: 'a discretionary price' },
  display: { name: 'a display quantity', rule: '7.31(d)(1)(C)' },
  tif: { name: 'Immediate or Cancel' },
  yielding: { name: 'a Yielding Modifier', rule: '7.31(i)(5)' },
  ndRemove: { name: 'a Non-Display Remove Modifier' },
  afterAuction: { name: 'the After-Auction instruction', rule: '7.35(a)(9)(C)' },
  stp: { name: 'self-trade prevention' },
  routeAs: { name: 'a routing instruction' },
};

/** The fields that an order of this type may have. */
export function fieldsOf(rules: Rulebook, type: OrderType): readonly Field[] {
  const { fields } = TYPES[type];
  return rules.aloSizes === 'any' && (type === 'alo' || type === 'iso-alo') ? [...fields, 'display'] : fields;
}

function whyNotYielding({ rules, isUtp }: Listed, by: Member, type: OrderType): string | null {
  if (!rules.floorOrders) return 'Yielding Orders do not exist under this rulebook.';
  if (!isBroker(by)) return 'Yielding Orders are for Floor brokers only.';
  return isUtp && type === 'closing-d' ? 'In a UTP security a Closing D Order may not be Yielding.' : null;
}

/** Whether this member may put this field on an order of this type. */
export function refuseField(listed: Listed, by: Member, type: OrderType, field: Field): Refusal | null {
  const { name, rule = TYPES[type].rule } = FIELDS[field];
  if (!fieldsOf(listed.rules, type).includes(field)) return { rule, message: `${plural(type)} do not take ${name}.` };
  if (field === 'afterAuction' && by !== 'dmm') return { rule, message: 'After-Auction Orders are for DMMs only.' };
  const message = field === 'yielding' ? whyNotYielding(listed, by, type) : null;
  return message === null ? null : { rule: type === 'closing-d' ? '7.31(c)(2)(C)(iii)' : rule, message };
}
