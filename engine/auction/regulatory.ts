import { KIND } from '../book/ranking.ts';
import type { SidedShares } from '../events.ts';
import type { Shares } from '../price.ts';
import { balanceAt } from './balance.ts';
import { referencePrice } from './figures.ts';
import type { Security } from './state.ts';

const RULE = '7.35B(d)';

/** The Imbalance of MOC and LOC Orders alone. */
export function closingImbalance(security: Security): SidedShares | null {
  const price =
    security.rules.imbalanceTest === 'regulatory' ? security.book.lastSale : referencePrice(security, 'close');
  return balanceAt(security, { kinds: KIND.onClose, offsetting: 0 }, price).imbalance;
}

function mustBePublished(security: Security, qty: Shares): boolean {
  const { rules, roundLot } = security;
  const { index, averageClosingSize } = security.settings;
  const isManyLots = qty >= rules.regulatoryLots * roundLot;
  if (rules.imbalanceTest === 'regulatory') return isManyLots;
  if (qty * referencePrice(security, 'close') < rules.significantValue) return false;
  if (!averageClosingSize) return isManyLots;
  const inIndex = index === 'sp500' ? rules.significantPercentSp500 : rules.significantPercentSp400And600;
  return 100 * qty >= (index ? inIndex : rules.significantPercentOther) * averageClosingSize;
}

/** Measured once, at the Closing Auction Imbalance Freeze Time. After a manual one, any size is published. */
export function measureRegulatoryImbalance(security: Security): void {
  const imbalance = closingImbalance(security);
  security.auctions.regulatory =
    imbalance && (security.auctions.manualImbalance || mustBePublished(security, imbalance.qty)) ? imbalance : null;
  if (!security.auctions.regulatory) return;
  security.emit({
    event: 'regulatory',
    ...security.auctions.regulatory,
    test: security.rules.imbalanceTest,
    rule: RULE,
  });
}

export function publishManualImbalance(security: Security): void {
  security.auctions.manualImbalance = true;
  security.auctions.regulatory = closingImbalance(security);
  if (security.auctions.regulatory)
    security.emit({ event: 'regulatory', ...security.auctions.regulatory, test: 'manual', rule: RULE });
}
