import type { Command } from '../commands.ts';
import type { EngineEvent, EventOf } from '../events.ts';
import { sign } from '../price.ts';
import { Wall } from '../seats/wall.ts';

/** A logged command and what it brought. The events are the rows that follow `seq`. */
export interface Recorded {
  seq: number;
  command: Command;
  events: EngineEvent[];
  /** How many of the events the clock brought before the command was carried out. */
  early: number;
}

const ANSWERS = new Set(['accepted', 'held', 'refused', 'cancelled', 'replaced', 'oral-accepted']);

/** What this wall hides, review shows only once the session has ended. The refusals that it lets by are the DMM's. */
export const DMM_WALL = new Wall('dmm');

/** The refusal of the command itself, as against one of those that a freeze had held. */
export function refusalOf({ command, events, early }: Recorded): EventOf<'refused'> | null {
  const only = events.length === early + 1 ? events[early] : undefined;
  return only?.event === 'refused' && only.action === command.do ? only : null;
}

/** It is one of those with which an auction can begin. */
export function isOfAnAuction(event: EngineEvent): boolean {
  if (event.event === 'cancelled') return /^7\.35[AB]\(h\)\(3\)/.test(event.rule);
  return event.event === 'fill' ? event.auction !== null : event.event === 'auction' || event.event === 'extended';
}

function answers(event: EngineEvent, command: Command): boolean {
  if ('id' in command) return ANSWERS.has(event.event) && 'id' in event && event.id === command.id;
  if (event.event === 'refused') return event.action === command.do;
  return command.do === 'auction' && isOfAnAuction(event);
}

/** The record does not say where the clock's events end and the command's begin, so that is read from what they are. */
export function recorded(seq: number, command: Command, events: EngineEvent[]): Recorded {
  const isTimed = ({ at, event }: EngineEvent): boolean =>
    at < command.at || command.do === 'clock' || event === 'cut-off' || event === 'imbalance';
  const timed = events.findLastIndex(isTimed) + 1;
  const answer = events.findIndex((event, index) => index >= timed && answers(event, command));
  return { seq, command, events, early: Math.max(timed, answer) };
}

/** Under any rules: what is bought here is sold here, and each print or auction is the sum of its fills. */
export function addsUp(events: readonly EngineEvent[]): boolean {
  let [net, shares, value] = [0, 0, 0];
  for (const event of events) {
    if (event.event === 'fill' && event.reason !== 'away') {
      net += sign(event.side) * event.qty;
      shares += event.qty;
      value += event.qty * event.price;
    } else if (event.event === 'trade' || event.event === 'auction') {
      const qty = event.event === 'trade' ? event.qty : event.volume;
      // Past 2 ** 53 a sum is no longer exact.
      const isAtItsPrice = !Number.isSafeInteger(value) || value === shares * (event.price ?? 0);
      if (net !== 0 || shares !== 2 * qty || !isAtItsPrice) return false;
      shares = value = 0;
    }
  }
  return shares === 0;
}
