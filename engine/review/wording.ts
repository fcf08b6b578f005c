import type { Command, Member } from '../commands.ts';
import { TYPES } from '../entry/types.ts';
import type { AuctionKind, EngineEvent, SidedShares } from '../events.ts';
import { formatPrice, formatShares } from '../format.ts';
import type { Price } from '../price.ts';
import { officialOf, whyFilled, wordingOf } from '../seats/wording.ts';
import { MINUTE, SECOND } from '../time.ts';
import type { Line } from './views.ts';

export const AUCTION_NAMES: Record<AuctionKind, string> = {
  open: 'Opening Auction',
  reopen: 'Reopening Auction',
  close: 'Closing Auction',
};

export function priceWords(price: Price): string {
  return `$${formatPrice(price)}`;
}

export function sidedWords(shares: SidedShares | null): string {
  return shares?.qty ? `${shares.side} ${formatShares(shares.qty)}` : 'none';
}

export function countWords(count: number, noun: string): string {
  return `${formatShares(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function durationWords(time: number): string {
  const seconds = `${Math.round((time % MINUTE) / 100) / (SECOND / 100)} s`;
  return time < MINUTE ? seconds : `${Math.floor(time / MINUTE)} min ${seconds}`;
}

export function memberWords(by: Member): string {
  return by === 'book' ? 'The Book' : by === 'dmm' ? 'The DMM' : `Floor broker ${by.slice('broker:'.length)}`;
}

const FLAGS = { yielding: 'Yielding', ndRemove: 'Non-Display Remove', afterAuction: 'After-Auction' } as const;

/** What a command asked for. */
export function commandWords(command: Command): string {
  const at = 'price' in command && command.price ? ` at ${formatPrice(command.price)}` : '';
  const discretion = 'discretion' in command && command.discretion && `discretion ${formatPrice(command.discretion)}`;
  const listed = (...parts: unknown[]): string => parts.filter(Boolean).join(', ');
  switch (command.do) {
    case 'order':
      return listed(
        `${command.side} ${formatShares(command.qty)} ${TYPES[command.type].label}${at}`,
        discretion,
        command.display && `showing ${formatShares(command.display)}`,
        command.tif === 'ioc' && 'IOC',
        ...Object.entries(FLAGS).map(([flag, name]) => command[flag as keyof typeof FLAGS] && name),
      );
    case 'auction': {
      const { by, side, qty } = command;
      if (by === 'exchange') return 'hand the auction to the Exchange';
      return listed(`run the auction${at}`, side && qty && `DMM to ${sidedWords({ side, qty })}`);
    }
    case 'replace':
      return listed(
        `replace ${command.id}${at}`,
        discretion,
        command.qty && `for ${formatShares(command.qty)}`,
        command.total && `for ${formatShares(command.total)} in all`,
      );
    case 'indicate':
      return `indicate ${formatPrice(command.low)} to ${formatPrice(command.high)}`;
    default:
      return 'id' in command ? `${command.do} ${command.id}` : command.do;
  }
}

const APPROVED = { indicate: 'an indication', publish: 'a Manual Imbalance', solicit: 'a solicitation' };

function textOf(event: EngineEvent): [text: string, tone?: Line['tone']] {
  if (event.event === 'trade') return [`Trade: ${formatShares(event.qty)} at ${formatPrice(event.price)}`];
  if (event.event === 'approval') return [`${officialOf(event)} approved ${APPROVED[event.action]}: ${event.reason}`];
  if (event.event === 'imbalance') {
    const { side, total, reference, clearing } = event;
    const imbalance = side ? `${formatShares(total)} to ${side}` : 'no imbalance';
    return [
      `Published: ${imbalance} at ${formatPrice(reference)}${clearing ? `, clears ${formatPrice(clearing)}` : ''}`,
    ];
  }
  // Another version may have recorded an event that this one has no words for.
  const [text, tone] = wordingOf(event) ?? [event.event];
  return [event.event === 'fill' ? `${text}. ${whyFilled(event)}` : text, tone];
}

export function lineOf(event: EngineEvent, seq: number): Line {
  const [text, tone = 'plain'] = textOf(event);
  const [rule, id] = ['rule' in event ? event.rule : null, 'id' in event ? event.id : null];
  return { seq, symbol: event.symbol, at: event.at, text, rule, tone, id };
}
