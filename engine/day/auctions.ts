import { closingReference } from '../auction/bounds.ts';
import { propose } from '../auction/dmm-auction.ts';
import { countedFor, outlook } from '../auction/exchange-auction.ts';
import { isMarketWideHalt } from '../auction/exchange-price.ts';
import { executePlan } from '../auction/execution.ts';
import { nextAuction, referencePrice } from '../auction/figures.ts';
import { planAuction } from '../auction/plan.ts';
import { whyNotNow } from '../auction/timing.ts';
import { cancelBetterPriced } from '../auction/unexecuted.ts';
import type { AuctionAction, Refusal } from '../commands.ts';
import { recordFinding } from '../duties/findings.ts';
import { missingIndication } from '../duties/indication.ts';
import type { AuctionResult } from '../events.ts';
import { formatTime } from '../format.ts';
import type { Halt } from '../listing.ts';
import { ahead, roundToTick, type Side } from '../price.ts';
import { finishClose } from './close.ts';
import { resumeTrading } from './open.ts';
import type { Floor, Security } from './state.ts';

function finishAuction(security: Security, result: AuctionResult): void {
  if (result.kind === 'close') finishClose(security, result);
  else resumeTrading(security, result);
}

export function runDmmAuction(security: Security, action: AuctionAction): Refusal | null {
  const { auction: kind, refusal, plan } = propose(security, action);
  if (refusal) return refusal;
  const reference = kind === 'close' ? closingReference(security) : referencePrice(security, kind);
  const breach = kind === 'close' ? null : missingIndication(security, kind, plan?.volume ? plan.price : null);
  const electronic = action.electronic ?? false;
  const conducted = { kind, by: 'dmm', electronic, reference, collarLow: null, collarHigh: null } as const;
  const result = executePlan(security, plan, conducted);
  if (breach) recordFinding(security, breach);
  finishAuction(security, result);
  return null;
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
  if (widens && security.day.halt) return extendPause(security, security.day.halt, widens);
  const plan = price && planAuction(security, { auction: kind, counted: countedFor(kind), price, liquidity: null });
  const result = executePlan(security, plan, {
    kind,
    by: 'exchange',
    electronic: true,
    reference,
    collarLow,
    collarHigh,
  });
  if (kind !== 'close') cancelBetterPriced(security, result);
  finishAuction(security, result);
}

/** The symbols that the Exchange takes when asked for all. In a market-wide halt it is the decision of 7.35C(a)(4). */
export function allDueAuctions({ securities, rules, now }: Floor): Security[] | Refusal {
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
