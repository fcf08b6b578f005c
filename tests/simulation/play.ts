import { parseScenario } from '../../main/files/scenario.ts';
import type { EngineEvent, EventOf } from '../../engine/events.ts';
import { Simulation, type DmmMode, type Entry } from '../../engine/drill/simulation.ts';

export const XYZ = { symbol: 'XYZ', priorClose: 40, quotingDuty: false, maxElectronicQty: 0 };

/** A scenario from just before the freeze, with everything that it records. */
export function play(document: object, dmm: DmmMode = 'none') {
  const { scenario } = parseScenario(JSON.stringify({ start: '15:49:30', symbols: [XYZ], ...document }), 'test');
  const entries: Entry[] = [];
  const simulation = new Simulation(scenario, { dmm, record: (entry) => entries.push(entry) });
  const all = <Name extends EngineEvent['event']>(name: Name) =>
    entries.flatMap(({ events }) => events).filter((event): event is EventOf<Name> => event.event === name);
  /** Clock commands are left out, since they alone depend on how the clock was stepped. */
  const commands = () => entries.filter(({ source }) => source !== 'clock').map(({ command }) => command);
  return { simulation, scenario, entries, all, commands };
}
