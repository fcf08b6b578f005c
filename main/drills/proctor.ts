import type { Meta } from '../../db/meta.ts';
import { DEFAULT_SEED } from '../../engine/drill/flow/flow.ts';
import type { Simulation } from '../../engine/drill/simulation.ts';
import type { Scenario } from '../../engine/scenario.ts';
import type { SymbolView } from '../../engine/seats/views.ts';
import { SOLO_SEATS } from '../../engine/seats/wall.ts';
import type { SeatedView } from '../api.ts';
import { InputError } from '../files/input-error.ts';
import type { Mode } from './api.ts';

/** The model DMM's choice and the best price are hints, so an exam is sent neither. */
function withoutSuggestion(symbol: SymbolView): SymbolView {
  const { post } = symbol;
  if (!post?.auction) return symbol;
  const { suggestion, reference, curve } = post.auction;
  const blank = { price: suggestion.price && reference, liquidity: null };
  return {
    ...symbol,
    post: { ...post, auction: { ...post.auction, suggestion: blank, curve: { ...curve, best: null } } },
  };
}

/** The rows that end a record. A drill's hold its score. */
export function endingOf(simulation: Simulation, seat?: Meta['seat']): Partial<Meta> {
  const grade = simulation.grade(seat);
  if (!grade) return { ended: true };
  const lost: Record<string, number> = {};
  for (const { rule, cost } of grade.mistakes) lost[rule] = Math.round(10 * ((lost[rule] ?? 0) + cost)) / 10;
  return { result: { score: grade.score, lost }, ended: true };
}

/** What a drill adds to a session: its end, its result, and the terms of an exam. For any other it does nothing. */
export class Proctor {
  readonly mode: Mode;
  private readonly scenario: Scenario;
  private readonly simulation: Simulation;
  private readonly parent: string | null;
  private interrupted: boolean;

  constructor(
    scenario: Scenario,
    simulation: Simulation,
    { mode, parent, interrupted }: Pick<Meta, 'mode' | 'parent' | 'interrupted'>,
  ) {
    this.scenario = scenario;
    this.simulation = simulation;
    this.mode = mode;
    this.parent = parent?.name ?? null;
    this.interrupted = interrupted ?? false;
  }

  get isOver(): boolean {
    return this.simulation.drillRecord?.isOver ?? false;
  }

  /** The clock goes no further. */
  get until(): number {
    return this.simulation.drillRecord?.end ?? Infinity;
  }

  requirePractice(action: string): void {
    if (this.mode === 'exam')
      throw new InputError(
        `An exam runs in real time at ${this.scenario.drill?.seat === 'broker' ? "the Floor broker's" : "the DMM's"} seat: you cannot ${action}.`,
      );
  }

  /** Another screen would stop the market behind it. */
  requireClockFree(): void {
    if (!this.isOver) this.requirePractice('stop its clock to look at something else');
  }

  requireRunning(): void {
    if (this.isOver) throw new InputError('The drill is over. Open its debrief, or play it again.');
  }

  /** An exam's clock stands still only if its session was left. It may go on, and the record says so. */
  onResuming(): Partial<Meta> {
    const hasBegun = this.simulation.engine.now > this.scenario.start;
    if (this.mode !== 'exam' || !hasBegun || this.interrupted || this.isOver) return {};
    this.interrupted = true;
    return { interrupted: true };
  }

  onEnding(): Partial<Meta> {
    return endingOf(this.simulation);
  }

  /** The objectives and the score sum up every DMM's work, so only someone who plays alone is shown the drill. */
  screen(view: Omit<SeatedView, 'drill'>): SeatedView {
    const { drill, seed = DEFAULT_SEED, start, end } = this.scenario;
    if (!drill) return { ...view, drill: null };
    const { mode, parent, interrupted } = this;
    const isExam = mode === 'exam';
    const isOver = this.isOver && !view.fault;
    return {
      ...view,
      ...(isExam && { guide: [], symbol: withoutSuggestion(view.symbol) }),
      finished: isOver,
      drill: !SOLO_SEATS.includes(view.seat)
        ? null
        : {
            seat: drill.seat,
            mode,
            seed,
            start,
            end,
            parent,
            interrupted,
            brief: drill.brief,
            positionLimit: drill.positionLimit,
            hints: isExam ? [] : drill.hints,
            objectives: this.simulation.objectives(),
            score: isOver ? (this.simulation.grade()?.score ?? null) : null,
          },
    };
  }
}
