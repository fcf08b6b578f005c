import { type AllocationStep, DMM_LIQUIDITY } from '../../events.ts';
import type { BookPiece } from './book.ts';
import { giveInOrder, ModelWheel, type Piece } from './parity.ts';
import { beats, byTime, meets, other, type Side, sum } from './ticks.ts';

export interface Claim extends Piece {
  side: Side;
  type: string;
  /** The ranking price; null for a Market Order. */
  price: number | null;
  /** Its step if it is at-priced. */
  step: AllocationStep;
  /** A DMM Order at an open: it ranks at the Auction Price if its limit reaches it, 7.35(b)(1)(D). */
  floats: boolean;
  /** Its order's working time. */
  entered?: number;
}

export interface Liquidity {
  side: Side;
  qty: number;
}

export interface Outcome {
  volume: number;
  /** Shares by "id step". */
  fills: Map<string, number>;
  /** Shares of each order that self-trade prevention cancelled. */
  prevented: Map<string, number>;
  /** Better-priced claims, with the shares that they did not get. */
  unfilled: Claim[];
}

const STEPS = ['displayed', 'reserve', 'loc', 'closing-io', 'dmm-liquidity', 'yielding', 'yielding-reserve'] as const;

function stepOf({ order, shown }: BookPiece): AllocationStep {
  if (order.type === 'loc' || order.type === 'closing-io') return order.type;
  if (order.yielding) return shown ? 'yielding' : 'yielding-reserve';
  return shown ? 'displayed' : 'reserve';
}

/** The orders that may take part in an auction, ranked as in 7.35(b)(1). */
export function claimsOn(auction: 'open' | 'close', pieces: BookPiece[], atDiscretion: boolean): Claim[] {
  const absent = auction === 'open' ? ['moc', 'loc', 'closing-io'] : ['moo', 'loo', 'opening-d'];
  return pieces.flatMap((piece) => {
    const { id, participant, side, qty, time, order } = piece;
    const { type } = order;
    const floats = order.by === 'dmm' && type !== 'closing-d';
    if (type === 'hidden' || absent.includes(type) || (floats && auction === 'close')) return [];
    const price = (type === 'opening-d' || atDiscretion ? order.discretion : null) ?? order.price ?? null;
    return { id, participant, side, qty, time, type, price, step: stepOf(piece), floats, entered: piece.entered };
  });
}

const onlyOffsets = (claim: Claim) => claim.type === 'closing-io' || claim.floats;
const reaching = (claims: Claim[], side: Side, price: number) =>
  claims.filter((claim) => claim.side === side && (claim.price === null || meets(side, claim.price, price)));
const isBetterPriced = (claim: Claim, price: number) => !onlyOffsets(claim) && claim.price !== price;

/** With `side` as the buy side: Bb, Ba, Sa and IO. */
export function sums(claims: Claim[], side: Side, price: number) {
  const own = reaching(claims, side, price).filter((claim) => !onlyOffsets(claim));
  const contra = reaching(claims, other(side), price);
  const better = sum(own.filter((claim) => isBetterPriced(claim, price)));
  const against = sum(contra.filter((claim) => !onlyOffsets(claim)));
  const selfTrading = sum(reaching(claims, side, price).filter(({ floats }) => floats));
  const offset = sum(own) > against ? Math.max(0, sum(contra.filter(onlyOffsets)) - selfTrading) : 0;
  return { better, all: sum(own), against, offset };
}

export function figuresAt(claims: Claim[], price: number) {
  const buys = sums(claims, 'buy', price);
  const side: Side = buys.all > buys.against ? 'buy' : 'sell';
  const { better, all, against, offset } = sums(claims, side, price);
  const sided = (qty: number) => (qty > 0 ? { side, qty } : null);
  return {
    paired: Math.min(all, against + offset),
    imbalance: sided(better - against - offset),
    unpaired: sided(all - against - offset),
  };
}

/** 7.35B(a)(2). */
export function mostDmmMay(claims: Claim[], side: Side, price: number): number {
  const { all, against, offset } = sums(claims, other(side), price);
  const yielding = claims.filter((c) => c.side === side && c.price === price && c.step.startsWith('yielding'));
  return Math.max(0, all - against - offset + sum(yielding));
}

const byPriceThenTime = (side: Side, claims: Claim[]) =>
  byTime(claims).sort((a, b) => {
    if (a.price === b.price) return 0;
    return a.price === null || (b.price !== null && beats(side, a.price, b.price)) ? -1 : 1;
  });

/** 7.35B(h), and its like at an open. Nothing is checked: what is wrong with the price shows in `unfilled`. */
export function allocate(auction: 'open' | 'close', all: Claim[], price: number, lot: number, dmm?: Liquidity) {
  const outcome: Outcome = { volume: 0, fills: new Map(), prevented: new Map(), unfilled: [] };
  const takeInto = (tally: Map<string, number>, suffix: string) => (claim: Claim, qty: number) => {
    claim.qty -= qty;
    tally.set(claim.id + suffix, (tally.get(claim.id + suffix) ?? 0) + qty);
  };
  const takingPart = (side: Side) => {
    const isOffsetWanted = sums(all, other(side), price).offset > 0;
    const claims = reaching(all, side, price).filter(({ type }) => type !== 'closing-io' || isOffsetWanted);
    return claims.map((claim) => ({ ...claim }));
  };
  const claims = { buy: takingPart('buy'), sell: takingPart('sell') };

  // 7.31(d)(1)(E): of one order, the reserve goes first, then the later child.
  const own = (side: Side) =>
    byPriceThenTime(
      side,
      claims[side].filter(({ participant }) => participant === 'dmm'),
    ).sort((a, b) => {
      if (a.price !== b.price) return 0;
      return a.entered! - b.entered! || b.step.localeCompare(a.step) || b.time - a.time;
    });
  const prevent = (side: Side, qty: number) => giveInOrder(own(side), qty, takeInto(outcome.prevented, ''));
  if (auction === 'open') prevent('sell', prevent('buy', sum(own('sell'))));
  if (dmm) {
    const qty = dmm.qty - prevent(other(dmm.side), dmm.qty);
    const step = auction === 'close' ? 'dmm-liquidity' : 'displayed';
    const terms = { id: DMM_LIQUIDITY, participant: 'dmm', type: 'liquidity', time: 1e9, floats: true };
    claims[dmm.side].push({ ...terms, side: dmm.side, qty, price, step });
  }

  outcome.volume = Math.min(sum(claims.buy), sum(claims.sell));
  for (const side of ['buy', 'sell'] as const) {
    const better = byPriceThenTime(
      side,
      claims[side].filter((claim) => isBetterPriced(claim, price)),
    );
    let left = outcome.volume - giveInOrder(better, outcome.volume, takeInto(outcome.fills, ' better-priced'));
    outcome.unfilled.push(...better.filter(({ qty }) => qty > 0));
    for (const step of STEPS) {
      const here = claims[side].filter((claim) => !isBetterPriced(claim, price) && claim.step === step);
      const give = (claim: Claim, qty: number) =>
        takeInto(outcome.fills, claim.id === DMM_LIQUIDITY ? ' dmm-liquidity' : ` ${step}`)(claim, qty);
      if (step !== 'displayed' && step !== 'reserve') left -= giveInOrder(byTime(here), left, give);
      else {
        const inPriority = byPriceThenTime(side, here);
        // Only an at-priced order gives the DMM a place on the wheel; without one it stands last.
        for (const claim of here) if (claim.price !== price) claim.time = 1e9;
        left -= new ModelWheel(lot, () => inPriority).giveInTurns(left, give);
      }
    }
  }
  return outcome;
}
