import type { FlowSettings } from '../../exercise.ts';
import { sign } from '../../price.ts';
import type { Scenario } from '../../scenario.ts';
import { SECOND, type Time } from '../../time.ts';
import { Dice, diceOwner } from './dice.ts';
import { DEFAULT_SEED } from './flow.ts';

/** Something that happens on every seed, but the seed picks what, when and to which symbol. */
export interface ChanceEvent {
  between?: [Time, Time];
  symbols?: string[];
  oneOf: { halt?: 'news' | 'luld'; move?: [least: number, most: number]; flow?: FlowSettings }[];
}

/** The scenario's script and flow, with the events in them. Each event has dice of its own, which nothing else draws on. */
export function pickEvents(scenario: Scenario, events: ChanceEvent[]): Pick<Scenario, 'script' | 'flow'> {
  const { start, seed = DEFAULT_SEED } = scenario;
  const script = [...scenario.script];
  const flow = new Map(scenario.flow);
  events.forEach(({ between: [from, to] = [start, start], symbols = [...flow.keys()], oneOf }, index) => {
    const dice = new Dice(diceOwner(seed, '*'), `event ${index}`);
    const symbol = dice.pick(symbols);
    const at = from + SECOND * Math.floor(dice.between(0, Math.floor((to - from) / SECOND) + 1));
    const { halt, move, flow: laidOver } = dice.pick(oneOf);
    const settings = { ...flow.get(symbol), ...laidOver };
    if (move)
      settings.jumps = [...(settings.jumps ?? []), { at, by: (sign(dice.side()) * dice.between(...move)) / 100 }];
    flow.set(symbol, settings);
    if (halt) script.push({ do: 'halt', at, symbol, reason: halt });
  });
  return { script: script.sort((a, b) => a.at - b.at), flow };
}
