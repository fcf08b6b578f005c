import { isInBand } from '../auction/bounds.ts';
import { describeBand } from '../auction/dmm-checks.ts';
import type { Band } from '../events.ts';
import { formatMoney, formatShares, formatTime, moneyOf } from '../format.ts';
import type { Shares } from '../price.ts';
import type { Market } from '../scenario.ts';
import { positionWords } from '../seats/risk.ts';
import { MOST_OTHERS_REFUSED, type AuctionRecord } from './chronicle.ts';
import type { AuctionHeading, AuctionPage, Fact, Line } from './views.ts';
import { AUCTION_NAMES, countWords, durationWords, memberWords, priceWords, sidedWords } from './wording.ts';

export function titleOf({ symbol, kind, price }: AuctionHeading): string {
  return `${symbol} ${AUCTION_NAMES[kind]}, ${price === null ? 'with no trade' : `at ${priceWords(price)}`}`;
}

/** Bought less sold, by all of the DMM's interest. */
export function dmmNet({ participants }: AuctionRecord): Shares {
  const { buy = 0, sell = 0 } = participants.get('dmm') ?? {};
  return buy - sell;
}

function bandOf({ heading, limits }: AuctionRecord): Band | null {
  if (heading.by === 'dmm') return limits?.band ?? null;
  return (heading.collarLow ?? heading.collarHigh) ? { low: heading.collarLow, high: heading.collarHigh } : null;
}

function checksOf(record: AuctionRecord): AuctionPage['checks'] {
  const { heading, limits, entered } = record;
  const { by, kind, price } = heading;
  const band = bandOf(record);
  const checks: AuctionPage['checks'] = [];
  if (band && price !== null) {
    const [label, rule] = by === 'dmm' ? ['Inside the band', '7.35B(g)(2)'] : ['Inside the collars', '7.35C(b)(3)(B)'];
    const text = `${priceWords(price)}, where it could be ${describeBand(band)}`;
    checks.push({ label, rule, text, passed: isInBand(band, price) });
  }
  if (by === 'exchange' || !limits || price === null) return checks;
  const { least, most } = limits;
  const liquidity = `Auction Liquidity: ${sidedWords(entered)}`;
  checks.push({
    label: 'Better-priced orders filled',
    rule: kind === 'close' ? '7.35B(g)(1)' : '7.35A(g)',
    text: `${liquidity}. The least was ${sidedWords(least)}`,
    passed: !least || (entered?.side === least.side && entered.qty >= least.qty),
  });
  if (kind !== 'close') return checks;
  const text = `${liquidity}. The most was ${sidedWords(most)}`;
  const passed = (entered?.qty ?? 0) <= (most?.qty ?? 0);
  return [...checks, { label: 'Offsets only the Unpaired Quantity', rule: '7.35B(a)(2)', text, passed }];
}

function timeTaken({ heading: { kind, at }, resumable }: AuctionRecord, market: Market | null): Fact[] {
  if (!market) return [];
  const opening = Math.max(market.rules.coreOpen, market.start, resumable ?? 0);
  const due = { close: market.close, open: opening, reopen: resumable ?? at }[kind];
  return [[kind === 'close' ? 'After the bell' : 'After it was due', durationWords(Math.max(0, at - due))]];
}

function accountOf(record: AuctionRecord): Fact[] {
  const { heading, position, cash, mark } = record;
  const { dmmBought: buy, dmmSold: sell } = heading;
  return [
    ['Position before', positionWords(position - dmmNet(record))],
    ['Liquidity traded', sidedWords(buy ? { side: 'buy', qty: buy } : { side: 'sell', qty: sell })],
    ['Position after', positionWords(position)],
    ['Marked at', mark === null ? 'no sale' : priceWords(mark)],
    ['Profit', formatMoney(moneyOf(cash + BigInt(position) * BigInt(mark ?? 0)))],
  ];
}

/** Until the session has ended, the page tells no other Participant from another. */
function participantsOf({ participants }: AuctionRecord, hasEnded: boolean): AuctionPage['participants'] {
  const rows = new Map<string, AuctionPage['participants'][number]>();
  for (const [by, shares] of participants) {
    const name = hasEnded || by === 'dmm' ? memberWords(by) : 'All others';
    const { buy = 0, sell = 0 } = rows.get(name) ?? {};
    rows.set(name, { name, buy: buy + shares.buy, sell: sell + shares.sell });
  }
  return [...rows.values()].sort((a, b) => b.buy + b.sell - a.buy - a.sell);
}

type Listed = Pick<AuctionRecord, 'refused' | 'othersRefused' | 'approvals'>;

/** Past the limit, one line stands for the rest of the market's. */
function abridged({ refused, othersRefused }: Listed): Line[] {
  const first = refused.filter(({ isDmms }) => !isDmms)[MOST_OTHERS_REFUSED];
  if (!first) return refused;
  const text = `${countWords(othersRefused - MOST_OTHERS_REFUSED, 'more refusal')} of others’ orders, from here on: see the audit trail.`;
  return [...refused.filter(({ isDmms, seq }) => isDmms || seq < first.seq), { ...first, text, id: null, rule: null }];
}

export function linesOf(listed: Listed, hasEnded: boolean): Pick<AuctionPage, 'refused' | 'approvals'> {
  const { refused, approvals } = listed;
  if (hasEnded) return { refused: abridged(listed), approvals };
  return {
    refused: refused.filter(({ isDmms }) => isDmms),
    approvals: approvals.map((line) => (line.id ? { ...line, id: null, text: 'Oral interest was accepted' } : line)),
  };
}

export function auctionPage(record: AuctionRecord, market: Market | null, hasEnded: boolean): AuctionPage {
  const { heading, published, steps } = record;
  const { by, electronic, volume, reference, at } = heading;
  return {
    ...heading,
    title: titleOf(heading),
    band: bandOf(record),
    checks: checksOf(record),
    lacksLimits: by === 'dmm' && !record.limits,
    facts: [
      ['Run by', by === 'exchange' ? 'the Exchange' : electronic ? 'the DMM’s algorithm' : 'the DMM'],
      ['At', formatTime(at)],
      ...timeTaken(record, market),
      ['Volume', formatShares(volume)],
      ['Reference', priceWords(reference)],
    ],
    account: accountOf(record),
    published: published.filter(({ auction }) => auction === heading.kind),
    ...linesOf(record, hasEnded),
    steps,
    participants: participantsOf(record, hasEnded),
  };
}
