import { basename } from 'node:path';
import type { AllocationStep } from '../../engine/events.ts';
import { formatShares, formatTime } from '../../engine/format.ts';
import type { AuctionPage, Line, Question } from '../../engine/review/views.ts';
import type { Check, ReviewSummary, SignedRemark } from './api.ts';
import { charts } from './charts.ts';
import { facts, markup, table, type Markup } from './html.ts';
import type { Review } from './review.ts';

const STYLE = markup`
@page { margin: 16mm 14mm; }
body { max-width: 760px; margin: 32px auto; padding: 0 16px; background: #fff; color: #17202b;
  font: 13px/1.45 system-ui, sans-serif; font-variant-numeric: tabular-nums; overflow-wrap: break-word; }
h1 { margin: 0 0 12px; font-size: 24px; }
h2 { margin: 28px 0 8px; padding-bottom: 4px; border-bottom: 1px solid #17202b; font-size: 17px; }
h3 { margin: 16px 0 4px; font-size: 13px; }
h2, h3 { break-after: avoid; }
tr, figure, dl, article { break-inside: avoid; }
p { margin: 4px 0; white-space: pre-line; }
article { margin: 10px 0; padding-left: 10px; border-left: 3px solid #c8cfd8; }
article h3 { margin-top: 0; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 3px 12px 3px 0; border-bottom: 1px solid #e1e5ea; text-align: left; vertical-align: top; }
th, dt, figcaption, footer, small { color: #556173; font-size: 11.5px; font-weight: 400; }
.rule { white-space: nowrap; }
.figure { padding: 3px 0 3px 12px; text-align: right; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 32px; align-items: start; }
.passed { color: #0d6b43; } .failed { color: #b3221c; }
dl { display: grid; grid-template-columns: repeat(auto-fill, minmax(128px, 1fr)); gap: 8px 12px; margin: 10px 0; }
dd { margin: 0; font-weight: 600; }
figure { margin: 12px 0; }
svg text { fill: #556173; font-size: 11px; }
svg path { fill: none; stroke-width: 1.5; }
.grid { stroke: #c8cfd8; stroke-width: 0.5; } .band { stroke: #b5dfc6; stroke-width: 16; }
.reference { stroke: #17202b; stroke-dasharray: 4 4; } .clearing { stroke: #0d6b43; } .imbalance { stroke: #0b5cb5; }
footer { margin-top: 32px; }
@media print { body { max-width: none; margin: 0; padding: 0; font-size: 11.5px; line-height: 1.3; }
  figure svg { display: block; max-width: 600px; } .auction { break-before: page; } }
`;

const STEPS: Record<AllocationStep, string> = {
  'better-priced': 'Better-priced',
  displayed: 'Displayed and D Orders',
  reserve: 'Reserve',
  loc: 'LOC',
  'closing-io': 'Closing IO',
  'dmm-liquidity': 'DMM Auction Liquidity',
  yielding: 'Yielding',
  'yielding-reserve': 'Yielding reserve',
};

const RESULTS: Record<Check['result'], string> = { passed: 'Passed', failed: 'Failed', unknown: 'Not confirmed' };

const KINDS: Record<Question['kind'], string> = { finding: 'Finding', pattern: 'Pattern', risk: 'Desk limit' };

const UNCHECKED = markup`<p>The book before this auction cannot be rebuilt, so it cannot be checked.</p>`;

function result(name: Check['result']): Markup {
  return markup`<strong class="${name}">${RESULTS[name]}</strong>`;
}

function cited(rule: string | null): Markup {
  return markup`<span class="rule">${rule}</span>`;
}

function lines(list: Line[]): Markup {
  const rows = list.map(({ at, symbol, text, rule }) => [formatTime(at), symbol, text, cited(rule)]);
  return table(['Time', 'Symbol', 'What happened', 'Rule'], rows) ?? markup`<p>None.</p>`;
}

function remark({ outcome, reviewer, at, note, key, isValid }: SignedRemark): Markup {
  const verb = outcome === 'accepted' ? 'Accepted' : 'Escalated';
  return markup`<p><strong>${verb}</strong> by ${reviewer}${note && `: ${note}`}
    <small>${at}, key ${key}${isValid ? '' : '. The signature does not hold'}</small></p>`;
}

function question({ key, kind, symbol, at, rule, question, message, evidence }: Question, all: SignedRemark[]): Markup {
  const figures = evidence.map(([label, text]) => `${label}: ${text}`).join('; ');
  return markup`<article><h3>${question}</h3>
    <small>${KINDS[kind]} in ${symbol} at ${formatTime(at)}${rule && `, ${rule}`}</small>
    <p>${message}<br><small>${figures}</small></p>
    ${all.filter(({ finding }) => finding === key).map(remark)}</article>`;
}

function auction(page: AuctionPage): Markup {
  const shares = (name: string, { buy, sell }: { buy: number; sell: number }): string[] => [
    name,
    formatShares(buy),
    formatShares(sell),
  ];
  const checks = page.checks.map(({ passed, label, text, rule }) => [
    label,
    result(passed ? 'passed' : 'failed'),
    text,
    cited(rule),
  ]);
  const steps = page.steps.filter(({ buy, sell }) => buy + sell > 0).map((row) => shares(STEPS[row.step], row));
  const participants = page.participants.map((row) => shares(row.name, row));
  return markup`<section class="auction"><h2>${page.title}</h2>${facts(page.facts)}
    ${table(['Check', 'Result', 'Figures', 'Rule'], checks)}${page.lacksLimits && page.price !== null && UNCHECKED}${charts(page)}
    <div class="pair">${table(['Step', 'Bought', 'Sold'], steps, 1)}
      ${table(['Participant', 'Bought', 'Sold'], participants, 1)}</div>
    <h3>The DMM’s account</h3>${facts(page.account)}
    <h3>Refused attempts</h3>${lines(page.refused)}
    <h3>Approvals and indications</h3>${lines(page.approvals)}</section>\n`;
}

function overview(summary: ReviewSummary): Markup {
  const { title, path, operator, createdAt, rulebook, circumstances, engineVersion, isCut, remarks, questions, loose } =
    summary;
  const none = markup`<p>None${isCut && ' before the break in the chain'}.</p>`;
  const signOffs = remarks.filter(({ finding }) => finding === null);
  const checks = summary.checks.map((check) => [check.name, result(check.result), check.text]);
  return markup`<h1>${title}</h1>${facts([
    ['Operator', operator],
    ['Begun, UTC', createdAt.replace(/T(\d\d:\d\d).*Z/, ' $1')],
    ['Rulebook', rulebook],
    ['Session', circumstances],
    ['Recorded by', `Bellpost ${engineVersion}`],
  ])}<small>${basename(path)}</small>
    <h2>Verification</h2>${table(['Check', 'Result', 'Detail'], checks)}
    <h2>Sign-off</h2>${signOffs.length > 0 ? signOffs.map(remark) : none}
    <h2>Findings</h2>${questions.length > 0 ? questions.map((each) => question(each, remarks)) : none}
    ${loose.length > 0 && markup`<h2>Refusals and approvals outside an auction</h2>${lines(loose)}`}
    ${summary.auctions.length === 0 && markup`<h2>Auctions</h2>${none}`}`;
}

/** One page that needs no other file and runs no script, in pieces. */
export function* report(review: Review): Generator<string> {
  const summary = review.summary();
  yield markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Review: ${summary.title}</title><style>${STYLE}</style></head><body><main>${overview(summary)}\n`.text;
  for (const record of review.dossier.auctions()) yield auction(review.dossier.page(record)).text;
  yield markup`</main><footer>A simulated session, from Bellpost. Names are self-declared. This report is not signed: to
check the record, run “bellpost verify” on the session file. Its last row is ${review.head.seq}, with the hash
${review.head.hash}.</footer></body></html>\n`.text;
}
