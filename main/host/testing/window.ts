import { onTestFinished } from 'vitest';
import { scratchFolder } from '../../../db/testing/sample.ts';
import type { HostState } from '../../api.ts';
import { Operator } from '../operator.ts';
import { connectWindow } from '../window.ts';

/** A window without a screen. `pushed` is all that it has been sent, and `state` asks for one more. */
export function windowOn(operator: Operator) {
  const pushed: HostState[] = [];
  const connection = connectWindow(operator, (state) => pushed.push(state));
  const state = () => {
    operator.push();
    return pushed.at(-1)!;
  };
  const call = (name: string, args?: unknown) => connection.answer({ name, args });
  return { operator, pushed, state, call, view: () => state().session! };
}

/** An operator with a data folder of its own. It ends with the test. */
export function newOperator() {
  const operator = new Operator(scratchFolder());
  onTestFinished(() => operator.close());
  return operator;
}
