import { sideOf } from '../../engine/book/order.ts';
import type { Message } from './codec.ts';
import type { FixOrder } from './ledger.ts';
import { FIX_SIDES, symbolOf } from './terms.ts';

export interface Bulk {
  /** The values of TimeInForce that it cancels. */
  tifs: string;
  /** Whether it is for the message's MPID alone. */
  isForMpid?: true;
  blocks?: boolean;
}

/** By the code in OrderID (37). */
export const BULK_CANCELS: ReadonlyMap<string, Bulk> = new Map<string, Bulk>([
  ['1', { tifs: '0' }],
  ['2', { tifs: '027' }],
  ['3', { tifs: '02' }],
  ['4', { tifs: '02', isForMpid: true }],
  ['5', { tifs: '0', isForMpid: true }],
  ['7', { tifs: '27', isForMpid: true }],
  ['8', { tifs: '0', isForMpid: true }],
  ['9', { tifs: '0', isForMpid: true, blocks: true }],
  ['10', { tifs: '', isForMpid: true, blocks: true }],
  ['11', { tifs: '', isForMpid: true, blocks: false }],
]);

/** The values of TimeInForce that each level of cancel on disconnect cancels. */
export const ON_DISCONNECT = ['', '0', '027'];

export function isInBulk({ tifs, isForMpid }: Bulk, message: Message, { tif, mpid, terms }: FixOrder): boolean {
  const side = FIX_SIDES[message.get(54) ?? ''];
  return (
    tifs.includes(tif) &&
    (!isForMpid || mpid === message.get(115)) &&
    (!side || sideOf(side) === sideOf(terms.side)) &&
    (message.get(55) === undefined || symbolOf(message) === terms.symbol)
  );
}
