import type { Meta } from '../../db/meta.ts';
import { DEFAULT_SEED } from '../../engine/drill/flow/flow.ts';
import type { Grade } from '../../engine/drill/grading/grade.ts';
import type { Simulation } from '../../engine/drill/simulation.ts';
import type { Scenario } from '../../engine/scenario.ts';
import type { SeatName, SymbolView } from '../../engine/seats/views.ts';
import type { SeatedView } from '../api.ts';
import { InputError } from '../files/input-error.ts';
import type { Mode } from './api.ts';

/** For a seat on the other side of the post from the one that the drill was written for. */
export const OTHER_BRIEFS = {
  dmm: 'You are the DMM. Keep a fair and orderly market in your symbols, and run each auction as it falls due.',
  broker: "You are a Floor broker. Work each customer's ticket as it comes, within its instructions and the cut-offs.",
};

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
  return grade ? { result: resultOf(grade), ended: true } : { ended: true };
}

function resultOf(grade: Grade): Meta['result'] {
  const lost: Record<string, number> = {};
  for (const { rule, cost } of grade.mistakes) lost[rule] = Math.round(10 * ((lost[rule] ?? 0) + cost)) / 10;
  return { score: grade.score, lost };
}

/** What a drill adds to a session: its end, its result, and the terms of an exam. For any other it does nothing. */
export class Proctor {
  readonly mode: Mode;
  private readonly scenario: Scenario;
  private readonly simulation: Simulation;
  private readonly parent: string | null;
  private interrupted: boolean;
  /** Each seat is graded apart. Someone who plays alone has the drill's own grade in either seat. */
  private readonly isShared: boolean;
  private readonly scores = new Map<SeatName | undefined, number | null>();

  constructor(
    scenario: Scenario,
    simulation: Simulation,
    { mode, parent, interrupted, seats }: Pick<Meta, 'mode' | 'parent' | 'interrupted' | 'seats'>,
  ) {
    this.scenario = scenario;
    this.simulation = simulation;
    this.mode = mode;
    this.isShared = seats !== undefined;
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
  requireClockFree(action: string): void {
    if (!this.isOver) this.requirePractice(action);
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
    const { simulation } = this;
    if (!this.isShared) return endingOf(simulation);
    const results = simulation.seatNames.flatMap((seat) => {
      const grade = simulation.grade(seat);
      return grade ? [[seat, resultOf(grade)]] : [];
    });
    return { results: Object.fromEntries(results), ...endingOf(simulation) };
  }

  /** Null until the drill is over. */
  score(seat: SeatName): number | null {
    if (!this.isOver) return null;
    const graded = this.isShared ? seat : undefined;
    if (!this.scores.has(graded)) this.scores.set(graded, this.simulation.grade(graded)?.score ?? null);
    return this.scores.get(graded) ?? null;
  }

  /** A seat is shown its own objectives and score. A firm that sends orders to the Book has neither. */
  screen(view: Omit<SeatedView, 'drill'>): SeatedView {
    const { drill, seed = DEFAULT_SEED, start, end } = this.scenario;
    if (!drill) return { ...view, drill: null };
    const { mode, parent, interrupted } = this;
    const isExam = mode === 'exam';
    const isOver = this.isOver && !view.fault;
    const seat = !this.isShared ? drill.seat : view.seat.startsWith('dmm') ? 'dmm' : 'broker';
    const isOwnDrill = seat === drill.seat;
    return {
      ...view,
      ...((isExam || !isOwnDrill) && { guide: [] }),
      ...(isExam && { symbol: withoutSuggestion(view.symbol) }),
      finished: isOver,
      drill: view.seat.startsWith('book')
        ? null
        : {
            seat,
            mode,
            seed,
            start,
            end,
            parent,
            interrupted,
            brief: isOwnDrill ? drill.brief : OTHER_BRIEFS[seat],
            positionLimit: drill.positionLimit,
            hints: isExam || !isOwnDrill ? [] : drill.hints,
            objectives: this.simulation.objectives(this.isShared ? view.seat : undefined),
            score: isOver ? this.score(view.seat) : null,
          },
    };
  }
}
