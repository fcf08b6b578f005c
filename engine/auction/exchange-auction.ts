import type { Refusal } from '../commands.ts';
import { finishClose } from '../day/close.ts';
import { resumeTrading } from '../day/open.ts';
import type { AuctionKind, SidedShares } from '../events.ts';
import type { Exchange } from '../exchange.ts';
import { formatTime } from '../format.ts';
import { ahead, clamp, roundToTick, SIDES, type Price, type Shares, type Side } from '../price.ts';
import type { Halt, Security } from '../security.ts';
import { balanceAt } from './balance.ts';
import { closingBand } from './bounds.ts';
import { collars, indicativeMatchPrice, isMarketWideHalt, type Collars } from './exchange-price.ts';
import { executePlan } from './execution.ts';
import { nextAuction } from './figures.ts';
import { marketShares } from './interest.ts';
import { planAuction } from './plan.ts';
import { FOR_THE_CLOSE, WITHOUT_THE_DMM, type Counted } from './ranking.ts';
import { whyNotNow } from './timing.ts';
import { cancelBetterPriced } from './unexecuted.ts';

/** What the Exchange would do. The console shows this, and the execution starts from it. */
export interface Outlook extends Collars {
  price: Price | null;
  volume: Shares;
  unfilled: SidedShares | null;
  /** After a pause: the collar that would be widened, in place of an auction. */
  widens: Side | null;
}

function countedFor(auction: AuctionKind): Counted {
  return auction === 'close' ? FOR_THE_CLOSE : WITHOUT_THE_DMM;
}

export function outlook(security: Security, auction: AuctionKind): Outlook {
  const counted = countedFor(auction);
  const bounds = collars(security, auction);
  const match = indicativeMatchPrice(security, counted, bounds.reference);
  // 7.35C(b)(3)(B).
  const collared = clamp(match ?? roundToTick(bounds.reference), bounds.collarLow, bounds.collarHigh);
  const { paired: volume, imbalance } = balanceAt(security, counted, collared);
  const beyond = match === null || match === collared ? null : match > collared ? 'buy' : 'sell';
  const marketsLeft = SIDES.find((side) => marketShares(security, side, counted.kinds) > volume) ?? null;
  const widens = auction === 'reopen' && security.halt?.pause ? (beyond ?? marketsLeft) : null;
  return {
    ...bounds,
    price: volume > 0 ? collared : null,
    volume,
    unfilled: (beyond ?? marketsLeft) && imbalance,
    widens,
  };
}

/** 7.35C(e): five more minutes, and a wider collar on that side. */
function extendPause(security: Security, halt: Halt, side: Side): void {
  const { pause } = halt;
  if (!pause) return;
  const collar = side === 'buy' ? 'high' : 'low';
  pause[collar] = roundToTick(ahead(side, pause[collar], pause.step));
  halt.until = security.exchange.now + security.rules.luldPause;
  security.emit({
    event: 'extended',
    until: halt.until,
    collarLow: pause.low,
    collarHigh: pause.high,
    rule: '7.35C(e)',
  });
}

export function runExchangeAuction(security: Security): void {
  const kind = nextAuction(security);
  const { price, widens, reference, collarLow, collarHigh } = outlook(security, kind);
  if (widens && security.halt) return extendPause(security, security.halt, widens);
  if (kind === 'close') security.finalBand = closingBand(security);
  const plan = price && planAuction(security, { auction: kind, counted: countedFor(kind), price, liquidity: null });
  const conducted = { kind, by: 'exchange', electronic: true, reference, collarLow, collarHigh } as const;
  const result = executePlan(security, plan, conducted);
  if (kind === 'close') finishClose(security, result);
  else {
    cancelBetterPriced(security, result);
    resumeTrading(security, result);
  }
}

/** The symbols that the Exchange takes when asked for all. In a market-wide halt it is the decision of 7.35C(a)(4). */
export function allDueAuctions({ securities, rules, now }: Exchange): Security[] | Refusal {
  const all = [...securities.values()];
  const halted = all.filter((security) => isMarketWideHalt(security) && nextAuction(security) !== 'close');
  if (halted.length > 0 && now < rules.mwcbExchangeFrom) {
    const from = formatTime(rules.mwcbExchangeFrom);
    return { rule: '7.35C(a)(4)', message: `After a market-wide halt the Exchange may take all symbols from ${from}.` };
  }
  const chosen = halted.length > 0 ? halted : all;
  const due = chosen.filter((security) => !whyNotNow(security, 'exchange'));
  if (due.length > 0) return due;
  return (chosen[0] && whyNotNow(chosen[0], 'exchange')) ?? { rule: '7.35C(a)', message: 'No auction is due.' };
}
