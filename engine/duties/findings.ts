import type { Finding } from '../events.ts';
import type { Security } from './conduct.ts';

export type Breach = Pick<Finding, 'rule' | 'message' | 'evidence'>;

/** A breach of duty is not refused: it goes to the supervisor, as it would on the Floor. */
export function recordFinding({ exchange, symbol }: Security, breach: Breach): void {
  const finding: Finding = { symbol, at: exchange.now, ...breach };
  exchange.findings.push(finding);
  exchange.report({ event: 'finding', ...finding });
}
