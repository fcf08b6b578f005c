import { HALT_REASONS, ORDER_SIDES, ORDER_TYPES } from '../commands.ts';

export type Fields = Record<string, unknown>;

const VERBS = /^(cancel|reduce|replace|accept|away|halt|indicate|publish|solicit|freeze|auction)$/;
const FLAGS = /^(yielding|ndRemove|afterAuction|error|lift|electronic)$/;

function among(words: readonly string[], word: string) {
  return words.includes(word);
}

function fieldOf(word: string): Fields {
  const [key, value] = word.split('=');
  if (value !== undefined) return { [key]: Number.isNaN(Number(value)) ? value : Number(value) };
  if (word.startsWith('@')) return { price: Number(word.slice(1)) };
  if (/^\d+$/.test(word)) return { qty: Number(word) };
  if (/^(dmm|exchange|broker:.+)$/.test(word)) return { by: word };
  if (among(ORDER_SIDES, word)) return { side: word };
  if (among(ORDER_TYPES, word)) return { type: word };
  if (among(HALT_REASONS, word)) return { reason: word };
  if (word === 'ioc') return { tif: word };
  if (VERBS.test(word)) return { do: word };
  if (FLAGS.test(word)) return { [word]: true };
  if (/^[A-Z]\w*$/.test(word)) return { id: word };
  throw new Error(`"${word}" means nothing in a test script`);
}

/**
 * One step in a scenario's own words, in any order, with prices in dollars:
 * `R buy 500 @10.01 display=100 broker:X`, `cancel R error`, `away bid=9.99 ask=10.02`, `auction @10 sell 700`.
 */
export function readStep(line: string, symbol: string): Fields {
  const step: Fields = Object.assign({}, ...line.split(/\s+/).map(fieldOf));
  if (!step.do) return { do: 'order', symbol, type: 'limit', by: 'book', ...step };
  if (step.id) return step;
  return { symbol, ...(step.do === 'auction' ? { by: 'dmm' } : { reason: 'For a test.' }), ...step };
}
