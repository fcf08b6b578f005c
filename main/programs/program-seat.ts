import type { Engine } from '../../engine/engine.ts';
import type { EngineEvent } from '../../engine/events.ts';
import { formatShares, formatTime } from '../../engine/format.ts';
import type { Scenario } from '../../engine/scenario.ts';
import type { Seat } from '../../engine/seats/seat.ts';
import { NotSendable } from '../../engine/seats/sending.ts';
import type { SeatAction } from '../../engine/seats/views.ts';
import type { Time } from '../../engine/time.ts';
import { Misbehaviour, mostOpenOrders, ProgramError, STEPS_A_RUN } from './limits.ts';
import type { Player } from './player.ts';
import type { Fill, OpenOrder, Refusal, Setup, SymbolTurn, Turn } from './public.ts';
import { readSteps } from './steps.ts';
import { fillOf, openOrder, setupOf, symbolTurn, ticketOf } from './turn.ts';

export type Submit = Parameters<Seat['act']>[1];

export interface Sitter {
  name: string;
  player: Player;
  /** A person has the seat too, and keeps all that is beyond the electronic limits. */
  isBesidePerson?: boolean;
}

const PERSONS_OWN = ['indicate', 'publish', 'solicit', 'freeze', 'accept'];

/** A program at a seat: it is shown what the seat gives out, and its steps go through the seat's wall. */
export class ProgramSeat {
  private readonly engine: Engine;
  private readonly seat: Seat;
  private readonly sitter: Sitter;
  private readonly setup: Setup;
  private fills: Fill[] = [];
  private refused: Refusal[] = [];
  private steps = 0;

  constructor(scenario: Scenario, engine: Engine, seat: Seat, sitter: Sitter) {
    this.engine = engine;
    this.seat = seat;
    this.sitter = sitter;
    this.setup = setupOf(scenario, engine, seat.wall);
  }

  observe(events: readonly EngineEvent[]): void {
    const { wall } = this.seat;
    for (const event of events) {
      if ((event.event !== 'fill' && event.event !== 'refused') || !wall.maySee(event)) continue;
      const own = wall.withOwnId(event);
      if (own.event === 'fill') this.fills.push(fillOf(own));
      else this.refused.push({ id: own.id, symbol: own.symbol, rule: own.rule, message: own.message });
    }
  }

  async begin(): Promise<void> {
    await this.sitter.player.begin(structuredClone(this.setup)).catch((error) => this.fail(null, error));
  }

  /** The program's steps for the present instant. Throws a ProgramError if it misbehaves. */
  async ask(): Promise<SeatAction[]> {
    const { now } = this.engine;
    try {
      const actions = readSteps(await this.sitter.player.answer(this.turn()), this.setup);
      if ((this.steps += actions.length) <= STEPS_A_RUN) return actions;
      throw new Misbehaviour(`it has sent over ${formatShares(STEPS_A_RUN)} steps in one run`);
    } catch (error) {
      return this.fail(now, error);
    }
  }

  /** Returns what never reached the engine. The program hears of those refusals with the engine's own. */
  send(actions: SeatAction[], submit: Submit): Refusal[] {
    const stopped: Refusal[] = [];
    for (const action of actions) {
      try {
        this.seat.act(this.sitter.isBesidePerson ? electronic(action) : action, submit);
      } catch (error) {
        if (!(error instanceof NotSendable)) throw error;
        const { id = null, symbol = null } = action as { id?: string; symbol?: string };
        stopped.push({ id, symbol, rule: error.rule, message: error.message });
      }
    }
    for (const refusal of stopped) this.refused.push({ ...refusal });
    return stopped;
  }

  private turn(): Turn {
    const { seat, fills, refused, sitter } = this;
    const symbols: Record<string, SymbolTurn> = {};
    const orders: [string, OpenOrder][] = [];
    for (const symbol of this.setup.symbols) {
      const glance = seat.glance(symbol);
      symbols[symbol] = symbolTurn(glance, seat.auctionRequest(symbol, sitter.isBesidePerson));
      for (const order of glance.orders) orders.push([order.id, openOrder(order)]);
    }
    const most = mostOpenOrders(this.setup.symbols.length);
    if (orders.length > most && this.steps > most)
      throw new Misbehaviour(`it has over ${formatShares(most)} orders open`);
    this.fills = [];
    this.refused = [];
    const tickets = seat.tickets().map(ticketOf);
    return {
      at: formatTime(this.engine.now),
      symbols,
      orders: orders.length > 0 ? Object.fromEntries(orders) : {},
      fills,
      refused,
      tickets,
    };
  }

  private fail(at: Time | null, error: unknown): never {
    throw error instanceof Misbehaviour ? new ProgramError(this.sitter.name, at, error.message) : error;
  }
}

/** 104(b), 7.35A(c), 7.35B(c). */
function electronic(action: SeatAction): SeatAction {
  if (PERSONS_OWN.includes(action.do) || (action.do === 'auction' && action.by === 'exchange')) {
    throw new NotSendable('104(b)', 'Beside a person, an algorithm only trades and runs electronic auctions.');
  }
  return action.do === 'auction' ? { ...action, electronic: true } : action;
}
