import { SessionLog } from '../../db/log.ts';
import type { Meta } from '../../db/meta.ts';
import { soloSeat } from '../../engine/seats/seating.ts';
import manifest from '../../package.json' with { type: 'json' };
import type { LoadedScenario } from '../files/scenario.ts';

/** What differs between two sessions of one scenario. */
export type Sitting = Pick<Meta, 'operator' | 'dmm'> &
  Partial<Pick<Meta, 'broker' | 'mode' | 'parent' | 'seat' | 'seats' | 'class' | 'program'>>;

/** The first rows of a new session. */
export function describeSession({ scenario, document }: LoadedScenario, sitting: Sitting): Meta {
  return {
    title: scenario.title,
    symbols: scenario.symbols.map(({ symbol }) => symbol),
    rulebook: scenario.rulebook,
    rules: scenario.rules,
    engineVersion: manifest.version,
    createdAt: new Date().toISOString(),
    seed: document.seed === undefined ? null : Number(document.seed),
    mode: 'practice',
    parent: null,
    seat: soloSeat(scenario),
    ...sitting,
    scenario: document,
  };
}

/** Writes a file that holds only those rows. */
export function createSession(path: string, loaded: LoadedScenario, sitting: Sitting): void {
  SessionLog.create(path, describeSession(loaded, sitting)).close();
}
