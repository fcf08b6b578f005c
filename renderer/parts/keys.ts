import { useLayoutEffect } from 'react';
import { consoleWindows } from './windows.ts';

/** Every key, as `?` lists it. */
export const KEY_GROUPS = {
  Session: [
    [['Space', 'P'], 'Pause or resume'],
    [['[', ']'], 'Slower, faster'],
    [['N'], 'Skip to the next cut-off'],
    [['J', 'K'], 'Next, previous symbol'],
    [['V'], 'Change seat'],
    [['1', '2', '3'], 'Tape, fills, findings'],
    [[',', '.'], 'Step a replay by event'],
    [['E'], 'Brief and hints, in a drill'],
    [['W'], 'Rewind, in practice'],
    [['G'], 'Debrief'],
    [['T'], 'Dark or light theme'],
    [['/'], 'Rulebook, and the rules cited here'],
    [['?'], 'This list'],
  ],
  Trading: [
    [['O'], 'Order ticket'],
    [['Q'], 'Two-sided quote'],
    [['D'], 'Closing D Order'],
    [['9'], 'Customers’ tickets'],
    [['B', 'S'], 'Buy, sell, in a ticket'],
    [['Enter'], 'Send the ticket'],
    [['Esc'], 'Leave a field or a dialog'],
    [['L'], 'Next ladder'],
    [['B', 'S'], 'Bid, offer at the depth cursor'],
    [['X'], 'Cancel yours at the cursor'],
    [['C'], 'Follow the market again'],
  ],
  Auction: [
    [['A'], 'Approval panel'],
    [['↑', '↓'], 'Price up, down a tick'],
    [['PageUp', 'PageDown'], 'Price up, down a long step'],
    [['Home', 'End'], 'Bottom, top of the band'],
    [['M'], 'Suggest a legal price'],
    [['Ctrl+Enter'], 'Approve'],
    [['Y'], 'Confirm'],
    [['I'], 'Publish an indication'],
    [['F'], 'Freeze, or lift the freeze'],
    [['U'], 'Publish a Manual Imbalance'],
    [['R'], 'Solicit interest'],
    [['H'], 'Hand to the Exchange'],
  ],
  Desk: [
    [['4'], 'Board of all your symbols'],
    [['5'], 'Blotter'],
    [['Z'], 'Layout and sounds'],
    [['6'], 'After Z: the board’s window'],
    [['7'], 'After Z: the ladders’ window'],
    [['8'], 'After Z: the chart’s window'],
    [['←', '→', '↑', '↓'], 'Move a divider'],
  ],
} as const;

/** Only a listed key can be bound, so the list cannot fall behind. */
export type Key = (typeof KEY_GROUPS)[keyof typeof KEY_GROUPS][number][0][number];

export const LONG_STEPS = ['PageUp', 'PageDown', 'Home', 'End'];

/** The first key of each entry that a seat in a class does without. */
export const OPERATOR_KEYS: Key[] = ['Space', '[', 'N', 'V', ',', 'W'];

const NAMES: Record<string, string> = {
  ' ': 'Space',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
};

export function nameOf(event: KeyboardEvent): string {
  const name = NAMES[event.key] ?? (event.key.length === 1 ? event.key.toUpperCase() : event.key);
  // AltGr, which some layouts need for brackets, reads as Ctrl and Alt together.
  if (event.getModifierState('AltGraph')) return name;
  return `${event.ctrlKey || event.metaKey ? 'Ctrl+' : ''}${event.altKey ? 'Alt+' : ''}${name}`;
}

function dialogs(): Element[] {
  return [...consoleWindows].flatMap((each) => [...each.document.querySelectorAll('[role=dialog]')]);
}

export function topDialog(): Element | null {
  return dialogs().at(-1) ?? null;
}

export function isDialogOpen(): boolean {
  return dialogs().length > 0;
}

export function belongsToTarget(name: string, target: Element): boolean {
  if (name === 'Ctrl+Enter' || name === 'Esc') return false;
  // A field keeps the focus for a moment after a dialog has covered it.
  if (topDialog()?.contains(target) === false) return false;
  if (target.matches('input:not([type=checkbox]), select, textarea')) return true;
  if (name === 'Space') return target.matches('button, input');
  if (LONG_STEPS.includes(name)) return target.matches('.feed, .table, .table *, [role=separator]');
  return (name === '↑' || name === '↓') && target.matches('.feed, [role=separator]');
}

const listeners = new Set<(event: KeyboardEvent) => void>();

/** A key does the same in each of the console's windows. */
export function listenForKeys(within: Window): void {
  within.addEventListener('keydown', (event) => {
    for (const listener of [...listeners]) if (listeners.has(listener)) listener(event);
  });
}

/** Binds keys for as long as the component is on the screen. An open dialog silences all bindings but its own. */
export function useKeys(bindings: Partial<Record<Key, (() => void) | false>>, inDialog = false): void {
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const name = nameOf(event);
      const run = bindings[name as Key];
      if (!run || event.defaultPrevented || belongsToTarget(name, event.target as Element)) return;
      // The rulebook may lie over a confirmation, which must then not hear its keys.
      if (dialogs().length !== Number(inDialog)) return;
      event.preventDefault();
      // A held key may walk a ladder, but never sends twice.
      if (!event.repeat || ['↑', '↓', 'PageUp', 'PageDown', 'J', 'K', ',', '.'].includes(name)) run();
    };
    listeners.add(listener);
    return (): void => void listeners.delete(listener);
  });
}
