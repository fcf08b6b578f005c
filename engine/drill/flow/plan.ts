import type { FlowSettings } from '../../exercise.ts';
import { opposite, SIDES, sign, type Price, type Shares, type Side } from '../../price.ts';
import type { Market, SymbolSettings } from '../../scenario.ts';
import { MINUTE, nextWholeSecond, SECOND, type Time } from '../../time.ts';
import { Dice, diceOwner, type Percentiles } from './dice.ts';

/** These are tuned to NYSE's figures: docs/drills.md sets the result beside them. Sizes are parts of the volume. */
const FIRST_IMBALANCE: Percentiles = [0, 0.02, 0.3, 0.86, 1.1];
const LAST_RUSH: Percentiles = [0, 0.02, 0.07, 0.6, 0.9];
const VOLATILITY: Percentiles = [0, 3, 20, 60, 110];
const MOC_SHARE = 0.93;
const MARKETABLE_LOC = 0.03;
const NEAR_LOC = 0.08;
const LEAST_CLOSING_D = 0.12;
const REBALANCE_MULTIPLE = 8;
/** Seeds were released with this cap on a level's depth. */
const MOST_DEPTH_LOTS = 1000;
const SECONDS_IN_15_MINUTES = 900;

/** An order for the close. `through` is its limit or discretion, in basis points through the fair value. */
export interface PlannedOrder {
  type: 'moc' | 'loc' | 'closing-d';
  side: Side;
  qty: Shares;
  through: number;
}

const NONE: readonly PlannedOrder[] = [];

type Window = () => Time;

/** What the seed decides of one symbol's day before it begins. Nothing that a DMM does changes it. */
export class DayPlan {
  readonly settings: FlowSettings;
  readonly side: Side;
  readonly volume: Shares;
  readonly depth: Shares;
  /** The last second at which a Closing D Order is taken. */
  readonly lastCall: Time;
  /** The seed's own variation on the sizes that a file gives. */
  readonly scale: number;
  readonly diceOwner: number;
  /** News that comes as a command is added to them. */
  readonly jumps: NonNullable<FlowSettings['jumps']>;
  private readonly dice: Dice;
  private readonly walk: Dice;
  private readonly first: Time;
  private readonly base: Price;
  private readonly volatility: number;
  /** The fair value's drift by second, as a fraction. */
  private readonly drift = [0];
  private readonly orders = new Map<Time, PlannedOrder[]>();

  constructor(market: Market, listed: SymbolSettings, settings: FlowSettings, seed: number) {
    this.diceOwner = diceOwner(seed, listed.symbol);
    const dice = (this.dice = new Dice(this.diceOwner, 'plan'));
    const multiple = settings.day === 'rebalance' ? REBALANCE_MULTIPLE : 1;
    this.settings = settings;
    this.walk = new Dice(this.diceOwner, 'fair value');
    this.first = nextWholeSecond(market.start - 1);
    this.lastCall = nextWholeSecond(market.close - market.rules.closingDEntryBeforeClose - 1) - SECOND;
    this.base = listed.lastSale ?? listed.offering ?? listed.priorClose;
    this.side = settings.side ?? dice.side();
    this.volume = multiple * (settings.closingVolume ?? 100_000) * dice.between(0.85, 1.15);
    this.depth = Math.min(settings.depth ?? 800, MOST_DEPTH_LOTS * (listed.roundLot ?? 100));
    this.scale = dice.between(1, 1.2);
    this.volatility = (settings.volatility ?? dice.fromPercentiles(VOLATILITY)) / 10_000;
    const { news, jumps = [] } = settings;
    this.jumps = [
      ...(news ? [{ at: news.at, by: (sign(this.side) * this.scale * news.percent) / 100 }] : []),
      ...jumps,
    ];
    this.planTheClose(market);
  }

  fairValue(at: Time): Price {
    const { drift } = this;
    const second = Math.floor((at - this.first) / SECOND);
    const step = this.volatility / Math.sqrt(SECONDS_IN_15_MINUTES);
    while (drift.length <= second) drift.push((drift[drift.length - 1] ?? 0) + step * this.walk.normal());
    let value = this.base * (1 + (drift[second] ?? 0));
    for (const jump of this.jumps) if (at >= jump.at) value *= 1 + jump.by;
    return Math.max(1, Math.round(value)) as Price;
  }

  ordersAt(at: Time): readonly PlannedOrder[] {
    return this.orders.get(at) ?? NONE;
  }

  private planTheClose({ close, rules }: Market): void {
    const { dice, settings, volume } = this;
    const freeze = close - rules.freezeBeforeClose;
    const early: Window = () => dice.between(freeze - 50 * MINUTE, freeze - 2 * SECOND);
    const brokers: Window = () => {
      const draw = dice.between(0, 1);
      if (draw < 0.07) return close - dice.between(30, 60) * MINUTE;
      return draw < 0.4 ? close - dice.between(5, 30) * MINUTE : dice.between(close - 5 * MINUTE, this.lastCall);
    };
    const imbalance =
      settings.imbalance === undefined
        ? volume * dice.fromPercentiles(FIRST_IMBALANCE)
        : settings.imbalance * this.scale;
    const light = Math.max(0.02 * volume, (MOC_SHARE * volume - imbalance) / 2);
    const closingD = Math.max(LEAST_CLOSING_D * volume, (1 - MARKETABLE_LOC) * volume - light - imbalance);
    this.spread('moc', this.side, light + imbalance, 6, early, [0, 0]);
    this.spread('moc', opposite(this.side), light, 6, early, [0, 0]);
    for (const side of SIDES) {
      this.spread('loc', side, MARKETABLE_LOC * volume, 3, early, [60, 200]);
      this.spread('loc', side, NEAR_LOC * volume, 10, early, [-25, 0]);
      this.spread('loc', side, ((settings.farInterest ?? 90) / 100) * volume, 20, early, [-200, -20]);
      this.spread('closing-d', side, closingD, 20, brokers, [20, 150]);
      this.spread('closing-d', side, 0.04 * volume, 5, brokers, [-15, 5]);
    }
    if (settings.late) return;
    const rush: Window = () => dice.between(this.lastCall - 12 * SECOND, this.lastCall);
    this.spread('closing-d', dice.side(), volume * dice.fromPercentiles(LAST_RUSH), 3, rush, [100, 200]);
  }

  /** Splits `total` into orders of uneven size. What was due before the session began arrives as it begins. */
  private spread(
    type: PlannedOrder['type'],
    side: Side,
    total: Shares,
    count: number,
    window: Window,
    [least, most]: [number, number],
  ): void {
    const weights = Array.from({ length: count }, () => this.dice.between(0.3, 1.7));
    const sum = weights.reduce((a, b) => a + b);
    for (const weight of weights) {
      const at = Math.max(this.first, nextWholeSecond(Math.floor(window())));
      const order = { type, side, qty: (total * weight) / sum, through: this.dice.between(least, most) };
      if (!this.orders.get(at)?.push(order)) this.orders.set(at, [order]);
    }
  }
}
