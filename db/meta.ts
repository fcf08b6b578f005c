import type { Rulebook, RulebookName } from '../engine/rulebook.ts';
import type { Risk } from '../engine/seats/risk.ts';
import type { SeatName, SeatPlan } from '../engine/seats/views.ts';

/** What a session says about itself. Each key is a row, and a later row overrides an earlier one. */
export interface Meta {
  title: string;
  symbols: string[];
  rulebook: RulebookName;
  /** Every setting as it was resolved, so that a later change of defaults does not change this session. */
  rules: Rulebook;
  engineVersion: string;
  /** Self-declared. */
  operator: string;
  /** Wall-clock ISO time. */
  createdAt: string;
  seed: number | null;
  mode: 'practice' | 'exam';
  /**
   * The session that this one was rewound from: its file's name, and its last row that this one shares. With
   * `recordedBy`, that version recorded the parent, and this one carries it on from a copy of those rows.
   */
  parent: { name: string; seq: number; hash: string; recordedBy?: string } | null;
  /** Without it, `dmm` and `broker:you`. */
  seats?: SeatPlan[];
  /** It was played in a class. The id is no secret: it finds the class on the machine that hosts it. */
  class?: { id: string; round: number; format: 'posts' | 'floor'; trainee?: string };
  /** On a class's Floor, who holds each seat that a person does. */
  people?: Partial<Record<SeatName, string>>;
  /** Where the operator sits. */
  seat: SeatName;
  /** How much the model DMM does. */
  dmm: 'none' | 'exchange' | 'algorithm' | 'auto';
  /** The model Floor broker worked the tickets. */
  broker?: 'auto';
  /** The last program to be put in a seat. It is a record only: nothing is ever started from it. */
  program?: { name: string; sha256: string };
  /** The exercise is over, though a symbol may not have closed. A later command takes this back. */
  ended?: true;
  /** An exam was left, and carried on later. */
  interrupted?: true;
  /** A drill's score, and the points that it lost by rule. Written as the drill ends. */
  result?: { score: number; lost: Record<string, number> };
  /** The same for each graded seat, in a session that has `seats`. */
  results?: Partial<Record<SeatName, Meta['result']>>;
  /** The command before this row went past the desk's limits. Each such row stands: none overrides another. */
  risk?: Risk[];
  /** The scenario file's content, as plain JSON. */
  scenario: unknown;
}

/** Rows of the meta table: each key, with its value as JSON. */
export type MetaRows = [key: string, json: string][];

export function metaRows(meta: Partial<Meta>): MetaRows {
  return Object.entries(meta).map(([key, value]) => [key, JSON.stringify(value)]);
}
