import { claimsOf } from '../auction/allocation.ts';
import type { AuctionClaim } from '../auction/claims.ts';
import { allocationRule } from '../auction/execution.ts';
import { eligibleFor } from '../auction/figures.ts';
import { planAuction, type Plan } from '../auction/plan.ts';
import type { Order, Traded } from '../book/order.ts';
import { auctionRank, KIND, kindOf, rankOf, WITHOUT_THE_DMM, type Counted } from '../book/ranking.ts';
import type { Refusal } from '../commands.ts';
import { TYPES } from '../entry/types.ts';
import { ALLOCATION_STEPS, DMM_LIQUIDITY, type AllocationStep, type EngineEvent, type EventOf } from '../events.ts';
import { formatShares } from '../format.ts';
import type { Listing } from '../listing.ts';
import { SIDES, sign, type Shares } from '../price.ts';
import { total } from '../ticket.ts';
import { rankingPrice } from './book.ts';
import type { AuctionRecord } from './chronicle.ts';
import type { AuctionHeading } from './views.ts';
import { AUCTION_NAMES, countWords, priceWords } from './wording.ts';

type Reason = Refusal;

const STEP_WORDS: Record<AllocationStep, string> = {
  'better-priced': 'the better-priced orders',
  displayed: 'the displayed and D Orders at the price',
  reserve: 'the reserve interest at the price',
  loc: 'the LOC Orders at the price',
  'closing-io': 'the Closing IO Orders',
  'dmm-liquidity': 'DMM Auction Liquidity',
  yielding: 'the Yielding Orders',
  'yielding-reserve': 'the Yielding Orders’ reserve',
};

function countedIn({ kind, by }: AuctionHeading): Counted {
  return by === 'exchange' && kind !== 'close' ? WITHOUT_THE_DMM : eligibleFor(kind);
}

/** The allocation as it was made. `security` stands just before the auction. */
function planOf(security: Traded, { heading, entered }: AuctionRecord): Plan | null {
  const { kind: auction, price } = heading;
  return price && planAuction(security, { auction, counted: countedIn(heading), price, liquidity: entered });
}

function ineligible(order: Order, heading: AuctionHeading): Reason | null {
  const kind = kindOf(order);
  const { kinds, offsetting } = countedIn(heading);
  const { label, rule } = TYPES[order.type];
  if (order.modifiers.afterAuction) return { rule: '7.35(a)(9)', message: 'It waited until after the auction.' };
  if (kind === null) return { rule, message: `An order of this type (${label}) takes part in no auction.` };
  if (!order.cell) return { rule: '7.35B(a)(1)', message: 'The DMM had not accepted this oral interest.' };
  if ((kinds | offsetting) & kind) return null;
  if (kind === KIND.dmmOrder) return { rule: '7.35C(a)(1)', message: 'No DMM Interest takes part in this auction.' };
  const message = `An order of this type (${label}) takes no part in the ${AUCTION_NAMES[heading.kind]}.`;
  return { rule, message };
}

function ranking(order: Order, { price }: AuctionHeading): Reason {
  const rank = rankingPrice(order);
  const isFloored = auctionRank(order) !== rankOf(order);
  const basis = isFloored
    ? 'the lowest price for a short sale'
    : rank === order.price
      ? 'its limit'
      : `its ${order.type === 'peg' ? 'working price' : 'discretion'}`;
  const ranked = rank === null ? 'It had no limit, so it ranked' : `It ranked at ${basis}, ${priceWords(rank)}:`;
  const lead = auctionRank(order) - sign(order.side) * (price ?? 0);
  const place = lead > 0 ? 'better than' : lead < 0 ? 'worse than' : 'at';
  const versus = price ? `${place} the Auction Price of ${priceWords(price)}` : 'nothing traded in this auction';
  const message = rank === null && !price ? 'Nothing traded in this auction.' : `${ranked} ${versus}.`;
  return { rule: isFloored ? '7.16(f)(7)' : '7.35(b)(1)', message };
}

const wanted = (claim: AuctionClaim): Shares => claim.shares + claim.filled;
const filled = (claim: AuctionClaim): Shares => claim.filled;

/** How a step that could not be filled whole was shared out. */
function sharing(claim: AuctionClaim, step: AllocationStep, peers: AuctionClaim[], { rules }: Listing): string {
  const participants = new Set(peers.map(({ participant }) => participant)).size;
  const onParity = rules.allocation === 'parity' && (step === 'displayed' || step === 'reserve');
  if (onParity && (participants > 1 || peers.some(({ turns }) => turns))) {
    const turns = claim.turns?.length
      ? `Its first ${claim.turns.length > 1 ? 'turns were' : 'turn was'} ${claim.turns.join(', ')}.`
      : claim.filled > 0
        ? 'It took its shares once the others had been filled.'
        : 'The shares ran out before a turn came to it.';
    const wheel = `the parity wheel of ${countWords(participants, 'Participant')}`;
    return `They went round ${wheel}, a round lot a turn. ${turns}`;
  }
  const isAhead = ({ rank, time }: AuctionClaim): boolean =>
    step === 'better-priced' && rank !== claim.rank ? rank > claim.rank : time < claim.time;
  const ahead = total(peers.filter(isAhead), wanted);
  const order = step === 'better-priced' ? 'price and then time' : 'time';
  return `They went by ${order}, and ${ahead ? `${formatShares(ahead)} stood ahead of it` : 'it stood first'}.`;
}

function allocation(order: Order, plan: Plan, { kind }: AuctionHeading): Reason[] {
  let left = plan.volume;
  return ALLOCATION_STEPS.flatMap((step) => {
    const peers = plan[order.side][step];
    const [reached, asked] = [left, total(peers, wanted)];
    left -= total(peers, filled);
    return peers
      .filter((claim) => claim.order === order)
      .map((claim) => {
        const outcome =
          reached === 0
            ? `Earlier steps took all ${formatShares(plan.volume)} shares that traded.`
            : reached >= asked
              ? `The ${formatShares(reached)} shares that reached this step filled all ${formatShares(asked)} in it.`
              : `Only ${formatShares(reached)} shares reached this step, for ${formatShares(asked)} in it. ` +
                sharing(claim, step, peers, order.security);
        const got = `It got ${claim.filled ? formatShares(claim.filled) : 'none'} of ${formatShares(wanted(claim))}.`;
        return { rule: allocationRule(kind, step), message: `It stood with ${STEP_WORDS[step]}. ${outcome} ${got}` };
      });
  });
}

function isAsRecorded(plan: Plan, fills: EventOf<'fill'>[]): boolean {
  const planned = SIDES.flatMap((side) => claimsOf(plan[side])).filter((claim) => claim.filled > 0);
  const shares = planned.map(({ order, step, filled, turns }) =>
    [order?.id ?? DMM_LIQUIDITY, step, filled, turns].join(),
  );
  const given = new Set(fills.map(({ id, reason, qty, turns }) => [id, reason, qty, turns].join()));
  return shares.length === fills.length && shares.every((share) => given.has(share));
}

/** For an auction that another version shared out in another way than this one would. */
function fromTheRecord(order: Order, rule: string, fills: EventOf<'fill'>[]): Reason[] {
  const got = fills
    .filter(({ id }) => id === order.id)
    .map(({ rule, reason, qty }) => {
      return { rule, message: `It stood with ${STEP_WORDS[reason as AllocationStep]}. It got ${formatShares(qty)}.` };
    });
  const message = 'Another version shared this auction out, and the record does not say who stood ahead.';
  return [...got, { rule, message: got.length > 0 ? message : `It got none. ${message}` }];
}

const SELF_TRADE_WORDS: Record<string, string> = {
  '7.35A(h)(3)': 'the DMM’s own interest on the other side: the DMM does not trade with itself',
  '7.35B(h)(3)(A)': 'the DMM’s own Auction Liquidity',
};

/** From the record, because an auction in which nothing else met has no price to plan at. */
function selfTrades(life: EngineEvent[], { at }: AuctionHeading): Reason[] {
  return life.flatMap((event) => {
    if (event.event !== 'cancelled' || event.at !== at) return [];
    const { rule, qty } = event;
    const words = SELF_TRADE_WORDS[rule];
    return words ? { rule, message: `It had ${countWords(qty, 'share')} cancelled against ${words}.` } : [];
  });
}

/**
 * Why an order that an auction found open got the shares that it did, or none. `fills` are the auction's, and `life` is
 * the order's own events up to it.
 */
export function reasonsFor(
  order: Order,
  record: AuctionRecord,
  fills: EventOf<'fill'>[],
  life: EngineEvent[],
): Reason[] {
  const { heading } = record;
  const excluded = ineligible(order, heading);
  const hasTraded = fills.some(({ id }) => id === order.id);
  if (excluded && !hasTraded) return [excluded];
  const reasons = [ranking(order, heading), ...selfTrades(life, heading)];
  const plan = planOf(order.security, record);
  if (!plan) return reasons;
  const lead = auctionRank(order) - sign(order.side) * plan.price;
  const rule = allocationRule(heading.kind, 'better-priced').replace(/\(1\)$/, '');
  if (lead < 0 && !hasTraded)
    return [...reasons, { rule, message: 'An order cannot trade beyond its price, so it got none.' }];
  if (lead > 0 && order.isDmmOrder) {
    reasons.push({ rule: '7.35(b)(1)(D)', message: 'A DMM Order ranks at the Auction Price, however well priced.' });
  }
  if (!isAsRecorded(plan, fills)) return [...reasons, ...fromTheRecord(order, rule, fills)];
  const steps = allocation(order, plan, heading);
  if (steps.length === 0 && order.type === 'closing-io') {
    const message = 'A Closing IO Order needs an Unpaired Quantity on the other side, and there was none.';
    reasons.push({ rule: allocationRule('close', 'closing-io'), message });
  }
  return [...reasons, ...steps];
}

/** What became of an order, from its recorded events. */
export function fateOf(life: EngineEvent[]): string {
  const refusal = life.find((event) => event.event === 'refused');
  if (refusal && !life.some(({ event }) => event === 'accepted')) return `It was refused. ${refusal.message}`;
  const traded = total(life, (event) => (event.event === 'fill' ? event.qty : 0));
  const auctioned = total(life, (event) => (event.event === 'fill' && event.auction ? event.qty : 0));
  const where = auctioned === traded ? 'all' : auctioned === 0 ? 'none' : formatShares(auctioned);
  const ending = life.find((event) => event.event === 'cancelled' && event.open === 0);
  return [
    traded ? `It traded ${countWords(traded, 'share')}, ${where} in an auction.` : 'It never traded.',
    ending?.event === 'cancelled' && `${formatShares(ending.qty)} were cancelled: ${ending.cause}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
