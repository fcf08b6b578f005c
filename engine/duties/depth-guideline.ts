import { formatPrice, formatShares } from '../format.ts';
import type { Price, Shares } from '../price.ts';
import type { Security } from './conduct.ts';
import { recordFinding } from './findings.ts';

/** 104(c)(3): a trade is compared with each earlier one that fewer than the guideline's shares separate it from. */
export function checkDepthGuideline(security: Security, price: Price, qty: Shares): void {
  const { conduct, settings, assigned } = security;
  if (!settings.depthGuideline || !assigned) return;
  const { shares, move } = settings.depthGuideline;
  const from = conduct.run.find((earlier) => Math.abs(price - earlier.price) > move);
  if (from) {
    const [was, now] = [formatPrice(from.price), formatPrice(price)];
    const guideline = `$${formatPrice(move)} in ${formatShares(shares)} shares`;
    recordFinding(security, {
      rule: '104(c)(3)',
      message: `The price went from $${was} to $${now}, more than the illustrative Depth Guideline of ${guideline}.`,
      evidence: { from: was, to: now, guideline },
    });
    return conduct.startRun(price);
  }
  conduct.run.push({ price, qty });
  let between = conduct.run.reduce((total, trade, index) => total + (index > 0 ? trade.qty : 0), 0);
  while (between >= shares) {
    conduct.run.shift();
    between -= conduct.run[0]?.qty ?? between;
  }
}
