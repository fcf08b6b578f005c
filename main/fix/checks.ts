import { isAuctionOnly } from '../../engine/book/order.ts';
import { formatShares } from '../../engine/format.ts';
import type { Message } from './codec.ts';
import { gatewayReason, type Reason } from './reasons.ts';
import type { Terms } from './terms.ts';
import { isPlain, missing, type Flaw } from './validate.ts';

const MOST_FOR_AUCTION = 25_000_000;
const MOST_OTHERWISE = 5_000_000;
const CORE_SESSIONS = ['2', '4', '5', '6'];

/** The tags that a Floor broker's D or G must have, or must not. */
export function floorFlaw(message: Message): Flaw | null {
  if (message.get(50) !== undefined) return { reason: 2, tag: 50, text: 'A Floor broker sends no SenderSubID (50)' };
  return message.type === 'F' ? null : missing(message, [116, 9448, 9451]);
}

export function refuseIds(message: Message): Reason | null {
  if (!/^\w{4}$/.test(message.get(115) ?? '')) {
    return gatewayReason(160, 'OnBehalfOfCompID (115) is an MPID of four characters.');
  }
  if (isPlain(message.get(11) ?? '', 20)) return null;
  return gatewayReason(11, `A ClOrdID has at most 20 printable characters, and none of , ; @ < > & ' " or the bar.`);
}

/** What Pillar's gateway has against a D or a G, before the market sees it. */
export function refuseEntry(message: Message, { side, qty, type }: Terms, isFloorBroker: boolean): Reason | null {
  if (message.get(386) !== '1' || !CORE_SESSIONS.includes(message.get(336) ?? '')) {
    return gatewayReason(42, 'Only the Core Trading Session is open: send 386=1, and 336=2, 4, 5 or 6.');
  }
  if (side.startsWith('short') && message.get(114) !== 'N') {
    return gatewayReason(31, 'A short sale needs LocateReqd (114) to be N.');
  }
  const most = isAuctionOnly(type) ? MOST_FOR_AUCTION : MOST_OTHERWISE;
  if (qty > most || (qty === 0 && message.type === 'D')) {
    return gatewayReason(14, `An order of this type is for 1 to ${formatShares(most)} shares.`);
  }
  if (!isFloorBroker) return null;
  if (!/^\d{1,4}$/.test(message.get(9448) ?? '')) return gatewayReason(60, 'A badge (9448) has one to four digits.');
  return type.startsWith('iso') ? gatewayReason(98, "A Floor broker's session takes no ISO.") : null;
}
