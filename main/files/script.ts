import { ALL_SYMBOLS, type Command } from '../../engine/commands.ts';
import { formatTime } from '../../engine/format.ts';
import type { Time } from '../../engine/time.ts';
import { suggestion } from './explain.ts';
import { type Problem, quoted } from './input-error.ts';
import type { Step } from './step-schema.ts';

function takesAllSymbols(step: Step): boolean {
  return step.do === 'halt' || (step.do === 'auction' && step.by === 'exchange');
}

/** Order ids are global, so such a step needs no symbol. */
function namesAnOrder(step: Step): step is Extract<Step, { do: 'cancel' | 'reduce' | 'replace' | 'accept' }> {
  return step.do !== undefined && step.do !== 'order' && 'id' in step;
}

/** A copy, since an object that has lost a key is slow ever after. */
function withoutSymbol({ symbol, ...step }: Step): object {
  return step;
}

function symbolFault(step: Step, symbol: string | undefined, symbols: Set<string>): string | null {
  if (symbol === undefined) return namesAnOrder(step) ? null : '"symbol" is needed, as there are several';
  if (symbol === ALL_SYMBOLS)
    return takesAllSymbols(step) ? null : 'only a halt, or an auction by the Exchange, takes the symbol "*"';
  return symbols.has(symbol) ? null : `${quoted(symbol)} is not among the symbols${suggestion(symbol, [...symbols])}`;
}

/** Gives each step its time, symbol and number. What cannot be settled is added to `problems`. */
export function toCommands(steps: Step[], symbols: Set<string>, start: Time, problems: Problem[]): Command[] {
  const [onlySymbol] = symbols.size === 1 ? symbols : [];
  let now = start;
  const complain = (index: number, key: string, message: string): number =>
    problems.push({ path: ['script', index, key], message });
  return steps.map((step, index) => {
    const at = step.at ?? now;
    if (at < now) {
      const before = index === 0 ? 'the start' : 'the step before';
      complain(index, 'at', `${formatTime(at)} is earlier than ${before}, ${formatTime(now)}; steps go in time order`);
    }
    now = at;
    const marketWide = step.do === 'halt' && step.reason.startsWith('mwcb');
    const symbol = step.symbol ?? onlySymbol ?? (marketWide ? ALL_SYMBOLS : undefined);
    const fault = symbolFault(step, symbol, symbols);
    if (fault) complain(index, 'symbol', fault);
    if (!namesAnOrder(step)) step.symbol = symbol;
    const command = (namesAnOrder(step) ? withoutSymbol(step) : step) as Command;
    command.do ??= 'order';
    command.at = at;
    command.step = index + 1;
    return command;
  });
}
