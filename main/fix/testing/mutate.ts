import type { Dice } from '../../../engine/testing/model/seeds.ts';
import { SOH } from '../codec.ts';

const PIECES = [SOH, '=', '-', '.', '0', '9'.repeat(30), '\0', '\xff', '8=FIX.4.2', '10=', '__proto__', 'constructor'];

/** The text with a change or two of the kinds that a faulty client or line makes. */
export function mutated(text: string, dice: Dice) {
  for (let changes = dice.int(1, 2); changes > 0; changes--) {
    const at = dice.int(0, text.length);
    const [before, after] = [text.slice(0, at), text.slice(at)];
    text = dice.pick([
      () => before + String.fromCharCode(dice.int(0, 255)) + after.slice(1),
      () => before + dice.int(0, 9) + after.slice(1),
      () => before + dice.pick(PIECES) + after,
      () => before + after.slice(dice.int(1, 12)),
      () => before + after.slice(0, dice.int(1, 30)) + after,
      () => before + after.replace(new RegExp(`=[^${SOH}]*`), `=${dice.pick(PIECES)}`),
    ])();
  }
  return text;
}
