import { roundToTick, type Side } from '../../../engine/price.ts';
import type { Rulebook } from '../../../engine/rulebook.ts';
import { SECOND, type Time } from '../../../engine/time.ts';
import type { ClosingMessage } from '../feeds/feed.ts';

/** Figures for the engine to publish at one whole second. */
export interface Target extends Omit<ClosingMessage, 'side'> {
  /** The side of the imbalance. With none, the side that last had it. */
  heavy: Side;
  /** Where targets cannot all be met, the lighter gives way. */
  weight: number;
}

export function onTick(message: ClosingMessage): ClosingMessage {
  const { reference, clearing } = message;
  return { ...message, reference: roundToTick(reference), clearing: clearing && roundToTick(clearing) };
}

/**
 * One target for each second that has a message, from the first publication to the bell. The figures that stand at
 * each cut-off are a target too, since that is the last chance to prepare for what follows it.
 */
export function targetsOf(messages: ClosingMessage[], rules: Rulebook, close: Time): Target[] {
  const first = close - rules.freezeBeforeClose;
  const bySecond = new Map<Time, Target>();
  let heavy: Side = messages.find(({ side }) => side)?.side ?? 'buy';
  for (const { at: sent, side, ...figures } of messages.map(onTick)) {
    const at = Math.min(close, Math.max(first, sent - (sent % SECOND)));
    heavy = side ?? heavy;
    bySecond.set(at, { ...figures, at, heavy, weight: sent < first ? 0 : 1 });
  }
  const [earliest] = bySecond.values();
  if (earliest && earliest.at > first)
    bySecond.set(first, { ...earliest, at: first, paired: 0, total: 0, clearing: earliest.reference, weight: 0 });
  const inOrder = (): Target[] => [...bySecond.values()].sort((a, b) => a.at - b.at);
  for (const at of [close - rules.discretionBeforeClose, close - rules.closingDEntryBeforeClose]) {
    const standing = inOrder().findLast((target) => target.at <= at);
    if (standing && standing.at !== at) bySecond.set(at, { ...standing, at, weight: 0 });
  }
  const targets = inOrder();
  // The auction is run on the last figures, so nothing outweighs them.
  return targets.map((target, index) =>
    index === targets.length - 1 ? { ...target, weight: targets.length } : target,
  );
}

/** The same, but with the last figures standing from `time` on, in place of any others. */
export function settledFrom(targets: Target[], time: Time): Target[] {
  const last = targets.at(-1);
  if (!last) return targets;
  const later = targets.filter(({ at }) => at > time).map(({ at }) => at);
  return [...targets.filter(({ at }) => at < time), ...[time, ...later].map((at) => ({ ...last, at }))];
}
