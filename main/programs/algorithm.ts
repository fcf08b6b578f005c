import type { Engine } from '../../engine/engine.ts';
import type { EngineEvent } from '../../engine/events.ts';
import type { Scenario } from '../../engine/scenario.ts';
import type { Seat } from '../../engine/seats/seat.ts';
import { nextWholeSecond, type Time } from '../../engine/time.ts';
import { signature, type Chosen } from './choice.ts';
import { TURN_SECONDS } from './limits.ts';
import { startPlayer } from './module-player.ts';
import type { Player } from './player.ts';
import { ProgramSeat, type Submit } from './program-seat.ts';

/** What the algorithm needs of its session. */
interface Market {
  loaded: { scenario: Scenario };
  simulation: { engine: Engine };
  actAsProgram(seat: Seat, person: string, send: (submit: Submit) => void): void;
}

/** A person's own program behind the console's Algorithm switch. The clock waits for it, and the window does not. */
export class Algorithm {
  readonly chosen: Chosen;
  /** The clock goes no further until the program has answered for this instant. Infinite once it has stopped. */
  nextTurn: Time;
  /** Settles once it has answered. It never rejects. */
  answering: Promise<void> | null = null;
  failure: string | null = null;
  private readonly market: Market;
  private readonly seat: Seat;
  private readonly player: Player;
  private readonly program: ProgramSeat;

  constructor(chosen: Chosen, market: Market, seat: Seat) {
    const { engine } = market.simulation;
    this.chosen = chosen;
    this.market = market;
    this.seat = seat;
    this.nextTurn = nextWholeSecond(engine.now - 1);
    this.player = startPlayer(chosen.choice, TURN_SECONDS);
    const sitter = { name: chosen.name, player: this.player, isBesidePerson: true };
    this.program = new ProgramSeat(market.loaded.scenario, engine, seat, sitter);
  }

  get isOn(): boolean {
    return this.nextTurn !== Infinity;
  }

  begin(): Promise<void> {
    return this.program.begin();
  }

  observe(events: readonly EngineEvent[]): void {
    if (this.isOn) this.program.observe(events);
  }

  takeTurnIfDue(onFailure: () => void): void {
    if (this.answering || this.market.simulation.engine.now < this.nextTurn) return;
    const fail = (error: Error): void => {
      if (!this.isOn) return;
      this.failure = error.message;
      this.stop();
      onFailure();
    };
    this.answering = this.takeTurn()
      .catch(fail)
      .finally(() => (this.answering = null));
  }

  stop(): void {
    if (!this.isOn) return;
    this.nextTurn = Infinity;
    void this.player.end();
  }

  private async takeTurn(): Promise<void> {
    const actions = await this.program.ask();
    if (!this.isOn) return;
    this.nextTurn = nextWholeSecond(this.market.simulation.engine.now);
    if (actions.length === 0) return;
    this.market.actAsProgram(this.seat, signature(this.chosen), (submit) => this.program.send(actions, submit));
  }
}
