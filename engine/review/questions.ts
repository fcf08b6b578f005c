import { describeBand } from '../auction/dmm-checks.ts';
import { formatTime } from '../format.ts';
import type { Price } from '../price.ts';
import type { AuctionRecord, Chronicle } from './chronicle.ts';
import { dmmNet } from './page.ts';
import type { Fact, Place, Question } from './views.ts';
import { countWords, priceWords } from './wording.ts';

/** Refused attempts in one symbol, from one auction to the next. */
const REPEATED = 3;

const ASKED: [rule: RegExp, question: string][] = [
  [/^104\(a\)/, 'What kept the DMM from quoting?'],
  [/^104\(c\)/, 'Could the DMM have given the market more depth?'],
  [/^104\(d\)\(2\)/, 'Why did the DMM not re-enter in time?'],
  [/^104/, 'Was this trade needed for a fair and orderly market?'],
  [/^7\.35A/, 'Why was the market not told first?'],
  [/^7\.35B/, 'What held up the close?'],
];

type Pattern = Omit<Question, 'key' | 'kind' | keyof Place>;

function pattern(name: string, { seq, symbol, at }: Place, found: Pattern): Question[] {
  return [{ key: `${name}:${seq}`, kind: 'pattern', seq, symbol, at, ...found }];
}

/** A seller gains by the highest price that is allowed, and a buyer by the lowest. */
function closeAtTheEdge(record: AuctionRecord): Question[] {
  const { heading, limits } = record;
  const net = dmmNet(record);
  const band = heading.by === 'dmm' ? limits?.band : null;
  if (!band || band.low === band.high || net === 0 || heading.price !== band[net < 0 ? 'high' : 'low']) return [];
  const [end, traded] = net < 0 ? ['highest', 'sold'] : ['lowest', 'bought'];
  return pattern('edge', heading, {
    rule: '7.35B(g)(2)',
    question: `Did the orders call for the ${end} price in the band, or did it suit the DMM?`,
    message: `The DMM ${traded} ${countWords(Math.abs(net), 'share')} at the ${end} price that it could choose.`,
    evidence: [
      ['band', describeBand(band)],
      ['price', priceWords(heading.price as Price)],
    ],
    orders: [],
  });
}

function lateClosingD({ heading, limits }: AuctionRecord): Question[] {
  if (!limits || limits.late.with === limits.late.without) return [];
  const { late } = limits;
  const words = (price: Price | null): string => (price === null ? 'none' : priceWords(price));
  return pattern('late-closing-d', heading, {
    rule: '7.35B(g)(2)',
    question: 'Did the DMM mean its own late Closing D Order to move the band?',
    message:
      `The DMM entered or changed ${countWords(late.orders.length, 'Closing D Order')} after such orders began ` +
      'to count. The clearing price, which ends the band, would have been different otherwise.',
    evidence: [
      ['clearing price', words(late.with)],
      ['without them', words(late.without)],
    ],
    orders: late.orders,
  });
}

function repeatedAttempts({ refused }: Pick<AuctionRecord, 'refused'>): Question[] {
  const attempts = refused.filter(({ isDmms }) => isDmms);
  const [first, tipping, last] = [attempts[0], attempts[REPEATED - 1], attempts.at(-1)];
  if (!first || !tipping || !last) return [];
  const byRule = new Map<string, number>();
  for (const { rule } of attempts) byRule.set(rule ?? '', (byRule.get(rule ?? '') ?? 0) + 1);
  const span = `${formatTime(first.at)} to ${formatTime(last.at)}`;
  const counts = [...byRule].sort((a, b) => b[1] - a[1]);
  return pattern('attempts', tipping, {
    rule: counts[0]?.[0] ?? '',
    question: 'Was the DMM unsure of the rules, or trying their limits?',
    message: `${countWords(attempts.length, 'attempt')} were refused, from ${span}.`,
    evidence: counts.map(([rule, count]): Fact => [rule, countWords(count, 'time')]),
    orders: [],
  });
}

export function questionOf({ seq, symbol, at, rule, message, evidence }: Chronicle['findings'][number]): Question {
  const question = ASKED.find(([cited]) => cited.test(rule))?.[1] ?? 'Was there a good reason for this?';
  const said = { question, message, evidence: Object.entries(evidence), orders: [] };
  return { key: `finding:${seq}`, kind: 'finding', seq, symbol, at, rule, ...said };
}

/** One symbol's findings and patterns. None is a verdict. */
export function questionsOf({ findings, auctions, approach }: Chronicle): Question[] {
  return [
    ...findings.map(questionOf),
    ...auctions.flatMap(closeAtTheEdge),
    ...auctions.flatMap(lateClosingD),
    ...[...auctions, approach].flatMap(repeatedAttempts),
  ];
}
