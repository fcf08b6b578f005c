import { liquidityOf } from '../auction/dmm-checks.ts';
import type { Command, Member } from '../commands.ts';
import type { AllocationStep, EngineEvent, EventOf, SidedShares } from '../events.ts';
import { sign, type Price, type Shares, type Side } from '../price.ts';
import type { Market } from '../scenario.ts';
import type { Security } from '../security.ts';
import { addToAllocation, noAllocation } from '../seats/preview.ts';
import type { AllocationRow } from '../seats/views.ts';
import type { Time } from '../time.ts';
import { limitsOf, type Limits } from './limits.ts';
import { DMM_WALL } from './recorded.ts';
import type { AuctionHeading, Line } from './views.ts';
import { commandWords, lineOf, memberWords } from './wording.ts';

export const MOST_OTHERS_REFUSED = 1000;

/** What led up to an auction, from the one before. */
interface Approach {
  published: EventOf<'imbalance'>[];
  /** The DMM's are all kept. Of the rest of the market's, one more than is listed. */
  refused: (Line & { isDmms: boolean })[];
  othersRefused: number;
  approvals: Line[];
  steps: AllocationRow[];
  participants: Map<Member, Record<Side, Shares>>;
  /** The end of a halt, or its start where it has no set end. */
  resumable: Time | null;
  limits: Limits | null;
}

export interface AuctionRecord extends Approach {
  heading: AuctionHeading;
  /** The DMM Auction Liquidity that was entered, of which less may have traded. */
  entered: SidedShares | null;
  /** The DMM's, just after it. Cash is in $0.0001. */
  position: Shares;
  cash: bigint;
  mark: Price | null;
}

function newApproach(): Approach {
  const lists = { published: [], refused: [], approvals: [] };
  return { ...lists, steps: noAllocation(), participants: new Map(), othersRefused: 0, resumable: null, limits: null };
}

/** What the record says of one symbol. Only an auction's limits come from a book. */
export class Chronicle {
  readonly auctions: AuctionRecord[] = [];
  readonly findings: (EventOf<'finding'> & { seq: number })[] = [];
  /** Since the latest auction. */
  approach = newApproach();
  /** Closing D Orders of the DMM's: each one, and those that it entered or changed once they counted. */
  private readonly closingD = new Set<string>();
  private readonly late = new Set<string>();
  private readonly lateFrom: Time;
  private position: Shares = 0;
  private cash = 0n;
  private lastSale: Price | null = null;

  constructor(market: Market | null) {
    this.lateFrom = market ? market.close - market.rules.discretionBeforeClose : Infinity;
  }

  /** Just before a command that runs this symbol's auction. */
  measure(security: Security, command: Command): void {
    if (command.do === 'auction') this.approach.limits = limitsOf(security, command, this.late);
  }

  note(event: EngineEvent, seq: number, command: Command): void {
    switch (event.event) {
      case 'fill':
        return this.noteFill(event);
      case 'trade':
        return void (this.lastSale = event.price);
      case 'accepted':
      case 'replaced':
        if (event.by !== 'dmm') return;
        if (event.event === 'accepted' && event.type === 'closing-d') this.closingD.add(event.id);
        if (event.at >= this.lateFrom && this.closingD.has(event.id)) this.late.add(event.id);
        return;
      case 'imbalance':
        return void this.approach.published.push(event);
      case 'halted':
      case 'extended':
        return void (this.approach.resumable = event.until ?? event.at);
      case 'approval':
      case 'indication':
      case 'oral-accepted':
        return void this.approach.approvals.push(lineOf(event, seq));
      case 'refused':
        return this.noteRefusal(event, seq, command);
      case 'finding':
        return void this.findings.push({ ...event, seq });
      case 'auction':
        return this.noteAuction(event, seq, command);
      case 'closed': {
        const last = this.auctions.at(-1);
        if (last?.heading.kind === 'close') last.mark = event.officialClose;
      }
    }
  }

  private noteFill({ by, side, qty, price, auction, reason }: EventOf<'fill'>): void {
    if (by === 'dmm') {
      this.position += sign(side) * qty;
      this.cash -= BigInt(sign(side) * qty) * BigInt(price);
    }
    if (!auction) return;
    const { steps, participants } = this.approach;
    addToAllocation(steps, reason as AllocationStep, side, qty);
    const shares = participants.get(by) ?? { buy: 0, sell: 0 };
    shares[side] += qty;
    participants.set(by, shares);
  }

  private noteRefusal(event: EventOf<'refused'>, seq: number, command: Command): void {
    const isDmms = DMM_WALL.maySee(event);
    // An attempt after the close belongs to no later auction.
    const last = this.auctions.at(-1);
    const approach = last?.heading.kind === 'close' ? last : this.approach;
    if (!isDmms && approach.othersRefused++ > MOST_OTHERS_REFUSED) return;
    const who = isDmms ? 'The DMM' : event.by ? memberWords(event.by) : 'The market';
    // What a freeze had held is refused under the command that lifts it.
    const tried = command.do === event.action ? commandWords(command) : `${event.action} ${event.id}`;
    const text = `${who}: ${tried}. ${event.message}`;
    approach.refused.push({ ...lineOf(event, seq), text, isDmms });
  }

  private noteAuction(event: EventOf<'auction'>, seq: number, command: Command): void {
    const { position, cash } = this;
    this.lastSale = event.price ?? this.lastSale;
    const entered = command.do === 'auction' && command.by === 'dmm' ? liquidityOf(command) : null;
    this.auctions.push({ ...this.approach, heading: { ...event, seq }, entered, position, cash, mark: this.lastSale });
    this.approach = newApproach();
  }
}
