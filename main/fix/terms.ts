import type { OrderAction, OrderSide, OrderType, StpMode } from '../../engine/commands.ts';
import { DOLLAR, HIGHEST_PRICE, type Price } from '../../engine/price.ts';
import type { Message } from './codec.ts';
import { gatewayReason, type Reason, type ReasonCode } from './reasons.ts';
import { nameOf, TAGS } from './tags.ts';

/** What the tags of a D or a G say of an order. `qty` is the total, with any shares already filled. */
export type Terms = Omit<OrderAction, 'do' | 'id' | 'by' | 'firm' | 'ticket'>;

export const FIX_SIDES: Readonly<Record<string, OrderSide>> = { 1: 'buy', 2: 'sell', 5: 'short', 6: 'short-exempt' };
const STP: Readonly<Record<string, StpMode>> = { N: 'newest', O: 'oldest', C: 'both', D: 'decrement' };

/** The tags whose codes decide the order, each with the reason for a code that Pillar lacks. */
const CODED: readonly (readonly [number, ReasonCode])[] = [
  [54, 19],
  [40, 15],
  [59, 22],
  [18, 12],
  [9416, 59],
  [9303, 15],
  [9478, 15],
  [7928, 15],
  [20002, 15],
  [20003, 15],
];

/** Whether the engine's own replace can turn the one into the other. */
export function isSameKind(a: Terms, b: Terms): boolean {
  return (['type', 'tif', 'display', 'yielding', 'ndRemove', 'stp'] as const).every((key) => a[key] === b[key]);
}

export function isReason(value: object): value is Reason {
  return 'code' in value;
}

/** Null unless it is a positive decimal with at most four places that count. */
export function priceOf(text: string): Price | null {
  const [, whole, fraction = ''] = /^(\d*)(?:\.(\d{0,4})0*)?$/.exec(text) ?? [];
  const price = Number(whole ?? NaN) * DOLLAR + Number(fraction.padEnd(4, '0'));
  return price > 0 && price <= HIGHEST_PRICE ? (price as Price) : null;
}

/** Null unless it is a whole number, 0 or more. */
export function sharesOf(text: string): number | null {
  return /^\d{1,15}(\.0*)?$/.test(text) ? Number(text) : null;
}

/** Symbol and SymbolSfx, as `BRK.B`. */
export function symbolOf(message: Message): string {
  const suffix = message.get(65);
  return (message.get(55) ?? '') + (suffix === undefined ? '' : `.${suffix}`);
}

function unsupported(what: string): Reason {
  return gatewayReason(98, `${what} are not simulated.`);
}

function auctionType(message: Message, isClose: boolean): OrderType | Reason {
  const [ordType, extended = '0'] = [message.get(40), message.get(9416)];
  if (message.get(18) !== undefined) return gatewayReason(12, 'An auction order takes no ExecInst (18).');
  if (ordType === 'P') return gatewayReason(22, 'A pegged order cannot be for an auction alone.');
  const isD = message.get(9565) !== undefined || 'L9M'.includes(extended);
  if (ordType === '2' && isD) return isClose ? 'closing-d' : 'opening-d';
  if (ordType === '2' && isClose && extended === '8') return 'closing-io';
  if (extended !== '0') return gatewayReason(59, `9416=${extended} does not go with this OrdType and TimeInForce.`);
  if (ordType === '1') return isClose ? 'moc' : 'moo';
  return isClose ? 'loc' : 'loo';
}

function tradingType(message: Message): OrderType | Reason {
  const [ordType, instruction, extended = '0'] = [message.get(40), message.get(18), message.get(9416)];
  const isAlo = extended === 'A';
  if ('L9M'.includes(extended)) return unsupported('Intraday D Orders');
  if (extended === '8') return gatewayReason(59, 'A Closing IO Order has 40=2 and 59=7.');
  if (ordType === '1') {
    if (instruction !== undefined) return gatewayReason(12, 'A Market Order takes no ExecInst (18).');
    return isAlo ? gatewayReason(59, 'A Market Order cannot be ALO.') : 'market';
  }
  if (ordType === 'P' && instruction !== 'M' && instruction !== 'R') {
    return gatewayReason(12, 'A pegged order needs 18=M or 18=R.');
  }
  if (instruction === 'f') return isAlo ? 'iso-alo' : 'iso';
  if (instruction === undefined) return isAlo ? 'alo' : message.get(9303) === 'N' ? 'non-routable' : 'limit';
  if (isAlo) return unsupported('ALO Orders that are pegged or not displayed');
  if (instruction === 'R') return ordType === 'P' ? 'peg' : gatewayReason(15, 'A Primary Pegged Order has 40=P.');
  return instruction === 'M' ? 'mpl' : 'hidden';
}

function typeOf(message: Message): OrderType | Reason {
  for (const [tag, code] of CODED) {
    const value = message.get(tag);
    if (value === undefined) continue;
    const values = TAGS[tag]?.values ?? {};
    if (!Object.hasOwn(values, value)) {
      return gatewayReason(code, `${nameOf(tag)} must be one of ${Object.keys(values).join(' ')}.`);
    }
  }
  if (message.get(40) === undefined) return gatewayReason(15, `${nameOf(40)} is missing.`);
  if (message.get(40) === '7') return unsupported('Inside Limit Orders');
  if (message.get(54) === '8') return unsupported('Crosses');
  if (Number(message.get(110) ?? 0) !== 0) return unsupported('Minimum trade sizes (110)');
  if (message.get(20003) === '3') return unsupported('Orders that cancel rather than reprice (20003)');
  const tif = message.get(59);
  return tif === '2' || tif === '7' ? auctionType(message, tif === '7') : tradingType(message);
}

/**
 * The order that a message's tags describe, or why they describe none. Whether this member may send it now is the
 * market's to say. `defaultStp` is the session's code for 7928.
 */
export function termsOf(message: Message, defaultStp = 'T'): Terms | Reason {
  const type = typeOf(message);
  if (typeof type !== 'string') return type;
  const side = FIX_SIDES[message.get(54) ?? ''];
  if (!side) return gatewayReason(19, `${nameOf(54)} is missing.`);
  const qty = sharesOf(message.get(38) ?? '');
  if (qty === null) return gatewayReason(14, `${nameOf(38)} must be a whole number of shares.`);
  const terms: Terms = { symbol: symbolOf(message), side, qty, type };

  for (const [tag, key, code] of [
    [44, 'price', 16],
    [9565, 'discretion', 70],
  ] as const) {
    const text = message.get(tag);
    // Many engines write a price of zero on an order that has none.
    if (text === undefined || (message.get(40) === '1' && Number(text) === 0)) continue;
    const price = priceOf(text);
    if (price === null) return gatewayReason(code, `${nameOf(tag)} must be above zero, with at most four decimals.`);
    terms[key] = price;
  }
  const display = sharesOf(message.get(111) ?? '0');
  if (display === null) return gatewayReason(30, `${nameOf(111)} must be a whole number of shares.`);
  if (display > 0) terms.display = display;
  if (message.get(59) === '3') terms.tif = 'ioc';
  if (message.get(9478) === 'Y') terms.yielding = true;
  if (message.get(20002) === '2') terms.ndRemove = true;

  const own = message.get(7928) ?? '0';
  const stp = STP[own === '0' ? defaultStp : own];
  const isBarred = (type === 'closing-d' || type === 'opening-d') && (stp === 'both' || stp === 'decrement');
  if (isBarred && own !== '0') return gatewayReason(15, 'A D Order cannot have 7928=C or 7928=D.');
  if (stp && !isBarred) terms.stp = stp;
  return terms;
}
