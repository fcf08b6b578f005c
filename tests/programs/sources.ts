import { join } from 'node:path';
import { scratch } from '../../main/files/testing/scratch.ts';
import { ROOT } from '../testing/program.ts';
import { THIN_BOOK } from '../testing/scenarios.ts';

export const example = (name) => join(ROOT, 'examples', name);

/** The body of a turn that closes at the reference price. */
export const CLOSES = `return Object.entries(turn.symbols).flatMap(([symbol, { auction }]) =>
  auction ? [{ do: 'auction', symbol, price: auction.prices[0].price, ...auction.prices[0].least }] : []);`;

export function moduleOf(body, name = 'mine.js') {
  return scratch(name, `export default (setup) => (turn) => {\n${body}\n};`);
}

/** The same as a command. What it returns is printed, unless it is undefined. */
export function commandOf(body) {
  const source = `let setup;
    const play = (turn) => { setup ??= turn.setup; ${body} };
    require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
      const answer = play(JSON.parse(line));
      if (answer !== undefined) console.log(JSON.stringify(answer));
    });`;
  return `"${process.execPath}" "${scratch('mine.cjs', source)}"`;
}

/** The thin book from 15:59:50, after its orders are in. */
export function thinBook(more = {}) {
  const script = THIN_BOOK.script.map((step) => ({ ...step, at: '15:59:50' }));
  const settings = { freezeBeforeClose: 5, errorCancelsBeforeClose: 2 };
  return scratch('thin.json', JSON.stringify({ ...THIN_BOOK, settings, script, ...more }));
}

export function isRunning(pid) {
  try {
    return process.kill(pid, 0) && !/\) Z /.test(readStat(pid));
  } catch {
    return false;
  }
}

/** A container may have nothing that reaps an orphan, which then lingers though it has ended. */
function readStat(pid) {
  return process.platform === 'linux' ? process.getBuiltinModule('fs').readFileSync(`/proc/${pid}/stat`, 'utf8') : '';
}
