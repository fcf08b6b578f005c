import type { SeatAction } from '../../engine/seats/views.ts';
import { checkShape, suggestion } from '../files/explain.ts';
import { quoted } from '../files/input-error.ts';
import { isRecord } from '../files/overrides.ts';
import { stepSchema } from '../files/step-schema.ts';
import { Misbehaviour, stepsATurn } from './limits.ts';
import type { Setup } from './public.ts';

const ANY_SEAT = ['order', 'cancel', 'reduce', 'replace'];
const DMM_ONLY = ['auction', 'indicate', 'publish', 'solicit', 'freeze', 'accept'];

/** The action, or what is wrong with the step. */
function readStep(given: unknown, { seat, symbols, listings }: Setup): SeatAction | string {
  if (!isRecord(given)) return `a step is a set of keys and values, not ${quoted(given)}`;
  // Most languages write a value that is absent as null.
  const fields = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null && value !== undefined));
  const barred = ['at', 'by', 'firm'].find((key) => key in fields);
  if (barred && !(barred === 'by' && fields.do === 'auction')) return `it has "${barred}", which the seat fills in`;
  const { ticket, ...asInScenario } = fields;
  const isTicketed = typeof ticket === 'string' && (fields.do ?? 'order') === 'order';
  const step = checkShape(stepSchema, isTicketed ? asInScenario : fields);
  if (Array.isArray(step)) return step[0]?.message ?? 'it is no step';
  const name = step.do ?? 'order';
  if (!ANY_SEAT.includes(name) && !(seat === 'dmm' && DMM_ONLY.includes(name))) {
    return `the seat ${seat} cannot send "${name}"`;
  }
  const { by, ...own } = step as typeof step & { by?: string };
  const { symbol = symbols.length === 1 ? symbols[0] : undefined, ...terms } =
    name === 'auction' ? { ...own, by } : own;
  if (name === 'cancel' || name === 'reduce' || name === 'replace') return terms as SeatAction;
  if (symbol === undefined) return '"symbol" is needed, as there are several';
  if (!Object.hasOwn(listings, symbol))
    return `${quoted(symbol)} is not among the symbols${suggestion(symbol, symbols)}`;
  if (step.do === 'accept') return { do: 'accept', symbol, ticket: Number(step.id) };
  return { ...terms, do: name, symbol, ...(isTicketed && { ticket }) } as SeatAction;
}

/** All of an answer is read before any of it is sent. Whether the market's rules allow a step is the engine's to say. */
export function readSteps(answer: unknown, setup: Setup): SeatAction[] {
  if (!Array.isArray(answer)) throw new Misbehaviour(`its answer must be an array of steps, not ${quoted(answer)}`);
  if (answer.length === 0) return [];
  const most = stepsATurn(setup.symbols.length);
  if (answer.length > most) throw new Misbehaviour(`it gave ${answer.length} steps, and a turn takes at most ${most}`);
  return Array.from(answer, (given: unknown, index) => {
    const action = readStep(given, setup);
    if (typeof action === 'string') throw new Misbehaviour(`step ${index + 1} of its answer is bad: ${action}`);
    return action;
  });
}
