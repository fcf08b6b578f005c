import { publishAt } from '../auction/publication.ts';
import { measureRegulatoryImbalance } from '../auction/regulatory.ts';
import { count } from '../book/interest.ts';
import { ALL_SYMBOLS } from '../commands.ts';
import { checkLateClose } from '../duties/late-close.ts';
import { routeClosingD } from '../entry/enter.ts';
import type { CutOff } from '../events.ts';
import type { Market } from '../scenario.ts';
import { nextWholeSecond, type Time } from '../time.ts';
import { ringBell } from './close.ts';
import { liftFreeze } from './freeze.ts';
import { settle } from './settle.ts';
import type { Floor, Security } from './state.ts';

export interface ScheduledCutOff {
  cutOff: CutOff;
  at: Time;
  label: string;
  rule: string;
}

/** In time order. */
export function cutOffs({ rules, close }: Pick<Market, 'rules' | 'close'>): ScheduledCutOff[] {
  const all: ScheduledCutOff[] = [
    { cutOff: 'core-open', at: rules.coreOpen, label: 'Core Open', rule: '7.35A(a)' },
    { cutOff: 'freeze', at: close - rules.freezeBeforeClose, label: 'MOC and LOC cut-off', rule: '7.35B(f)' },
    {
      cutOff: 'discretion',
      at: close - rules.discretionBeforeClose,
      label: 'Closing D Orders count',
      rule: '7.35(b)(1)(C)',
    },
    { cutOff: 'no-cancels', at: close - rules.errorCancelsBeforeClose, label: 'Error cancels end', rule: '7.35B(f)' },
    {
      cutOff: 'no-closing-d',
      at: close - rules.closingDEntryBeforeClose,
      label: 'Closing D cut-off',
      rule: '7.35B(f)',
    },
    { cutOff: 'bell', at: close, label: 'The bell', rule: '7.34(a)' },
  ];
  const isAboutDOrders = ({ cutOff }: ScheduledCutOff): boolean => cutOff === 'discretion' || cutOff === 'no-closing-d';
  return all.filter((cutOff) => rules.floorOrders || !isAboutDOrders(cutOff)).sort((a, b) => a.at - b.at);
}

function freezeClosingInterest(security: Security): void {
  liftFreeze(security);
  if (security.isUtp) security.book.openOrders().forEach(routeClosingD);
  else measureRegulatoryImbalance(security);
}

function rankAtDiscretion(security: Security): void {
  security.book.openOrders(({ type }) => type === 'closing-d').forEach(count);
}

interface Moment {
  exchange: Floor;
  at: Time;
  act: (security: Security) => void;
}

function arrive({ exchange, at, act }: Moment): void {
  const { now, securities } = exchange;
  for (const security of securities.values()) {
    if (security.day.phase === 'closed') continue;
    act(security);
    // A session that starts later has no figures of its own yet, and publishes its first a second in.
    publishAt(security, at === now ? now : nextWholeSecond(now));
    settle(security);
  }
}

function announce({ exchange, cutOff, rule }: ScheduledCutOff & { exchange: Floor }): void {
  exchange.report({ event: 'cut-off', at: exchange.now, symbol: ALL_SYMBOLS, cutOff, rule });
}

/** Sets the day's timers. What lies before the start takes effect at the start, unannounced. */
export function scheduleDay(exchange: Floor): void {
  const { rules, close, timers, now: start } = exchange;
  for (const cutOff of cutOffs(exchange)) {
    if (cutOff.at >= start) timers.add(cutOff.at, 'cutOff', announce, { ...cutOff, exchange });
  }
  const moments: [Time, Moment['act']][] = [
    [start - 1, settle],
    [rules.openingImbalanceFrom, settle],
    [close - rules.luldDoubledBeforeClose, settle],
    [exchange.freezeTime, freezeClosingInterest],
    [close - rules.discretionBeforeClose, rankAtDiscretion],
    [close, ringBell],
    [close + rules.lateAfterClose, checkLateClose],
  ];
  for (const [at, act] of moments.sort(([a], [b]) => a - b)) {
    timers.add(Math.max(at, start), 'cutOff', arrive, { exchange, at, act });
  }
}
