import { flushSync } from 'react-dom';
import { belongsToTarget, isDialogOpen, listenForKeys, LONG_STEPS, nameOf } from './keys.ts';
import { activeWindow, addWindow } from './windows.ts';

/*
 * What a key does depends on the screen, which lags an action by the host's answer. So keys that are pressed before
 * that answer wait for it, in order, and a quick person gets what a slow one would.
 */

const MODIFIERS = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta', 'CapsLock'];

let unanswered = 0;
let waiting: KeyboardEvent[] = [];

/** A page can give itself a shortcut or a character, but cannot make the browser move the focus or press a button. */
function canWait(name: string, target: Element): boolean {
  if (LONG_STEPS.includes(name)) return !belongsToTarget(name, target);
  return name === 'Space' ? !target.matches('button, [type=checkbox]') : name.length === 1 || name === 'Ctrl+Enter';
}

function mustWait(name: string, target: Element): boolean {
  if (waiting.length > 0) return true;
  if (unanswered === 0 || isDialogOpen()) return false;
  // No number has a letter in it, so that key is meant for the screen that is coming.
  return !belongsToTarget(name, target) || (target.matches('input.number') && /^[A-Z]$/.test(name));
}

function replay(pressed: KeyboardEvent): void {
  const { document } = activeWindow();
  const target = document.activeElement ?? document.body;
  const { key, code, ctrlKey, metaKey, shiftKey, altKey } = pressed;
  const modifiers = { ctrlKey, metaKey, shiftKey, altKey, modifierAltGraph: pressed.getModifierState('AltGraph') };
  const event = new KeyboardEvent('keydown', { key, code, ...modifiers, bubbles: true, cancelable: true });
  const isUnused = target.dispatchEvent(event);
  if (isUnused && key.length === 1) document.execCommand('insertText', false, key);
  // The next key needs the screen that this one leads to.
  flushSync(() => null);
}

function replayWhile(goesOn: () => boolean): void {
  while (goesOn()) {
    const next = waiting.shift();
    if (!next) return;
    replay(next);
  }
}

function onKeyDown(event: KeyboardEvent): void {
  if (!event.isTrusted || MODIFIERS.includes(event.key)) return;
  const [name, target] = [nameOf(event), event.target as Element];
  if (name === 'Esc') waiting = [];
  else if (!canWait(name, target)) replayWhile(() => true);
  else if (mustWait(name, target)) {
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) waiting.push(event);
  }
}

/** Makes a window one of the console's, with its keys. */
export function listenIn(within: Window): void {
  addWindow(within);
  within.addEventListener('keydown', onKeyDown, { capture: true });
  listenForKeys(within);
}

/** Keys wait until this has ended, and its outcome is on the screen. */
export function holdKeysFor(action: Promise<unknown>): void {
  unanswered++;
  void action.finally(() =>
    setTimeout(() => {
      unanswered--;
      replayWhile(() => unanswered === 0);
    }),
  );
}
