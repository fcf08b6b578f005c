import type { InboxSession, ReviewState, Screening } from '../../main/review/api.ts';
import { AUCTION_WORDS, counted, priceText } from '../parts/words.ts';

export interface Filter {
  unit: 'sessions' | 'auctions';
  search: string;
  operator: string;
  title: string;
  state: ReviewState | '';
  flagged: '' | 'findings' | 'refused' | 'failed' | 'none';
  /** Local days, as YYYY-MM-DD. */
  from: string;
  to: string;
}

export const NO_FILTER = { search: '', operator: '', title: '', state: '', flagged: '', from: '', to: '' } as const;

export interface InboxRow {
  id: string;
  session: InboxSession;
  auction: InboxSession['auctions'][number] | null;
  symbols: string[];
  outcome: string;
  findings: number;
  refused: number;
  /** It does not verify. */
  failed: boolean;
}

function localDay(iso: string): string {
  const date = new Date(iso);
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((part) => String(part).padStart(2, '0'))
    .join('-');
}

function outcomeOf(auctions: InboxSession['auctions']): string {
  const [only] = auctions;
  if (!only || auctions.length > 1) return only ? counted(auctions.length, 'auction') : 'No auction';
  return `${AUCTION_WORDS[only.kind].verb}, ${only.price === null ? 'no trade' : priceText(only.price)}`;
}

function rowOf(session: InboxSession, auction: InboxRow['auction'], screening?: Screening): InboxRow {
  const patterns = screening?.patterns.filter((symbol) => !auction || symbol === auction.symbol) ?? [];
  const flags = session.flags.filter(({ symbol }) => !auction || symbol === auction.symbol);
  return {
    id: `${auction?.seq ?? 0} ${session.path}`,
    session,
    auction,
    symbols: auction ? [auction.symbol] : session.symbols,
    outcome: outcomeOf(auction ? [auction] : session.auctions),
    findings: flags.reduce((total, { findings }) => total + findings, patterns.length),
    refused: flags.reduce((total, { refused }) => total + refused, 0),
    failed: screening?.result === 'failed',
  };
}

function wordsOf(search: string): string[] {
  return search.toLowerCase().split(/\s+/).filter(Boolean);
}

/** The symbol that the person searched for, to open the session on. */
export function soughtSymbol({ symbols }: InboxRow, search: string): string | undefined {
  return symbols.find((symbol) => wordsOf(search).includes(symbol.toLowerCase()));
}

export function inboxRows(
  sessions: InboxSession[],
  screenings: Map<string, Screening>,
  filter: Filter,
  stateName: (state: ReviewState) => string,
): InboxRow[] {
  const words = wordsOf(filter.search);
  const isFlagged = ({ findings, refused, failed }: InboxRow): boolean =>
    ({ '': true, findings: findings > 0, refused: refused > 0, failed, none: findings + refused === 0 && !failed })[
      filter.flagged
    ];
  return sessions
    .filter((session) =>
      (['operator', 'title', 'state'] as const).every((key) => !filter[key] || filter[key] === session[key]),
    )
    .filter(({ createdAt }) => localDay(createdAt) >= filter.from && (!filter.to || localDay(createdAt) <= filter.to))
    .flatMap((session) =>
      (filter.unit === 'sessions' ? [null] : session.auctions).map((each) =>
        rowOf(session, each, screenings.get(session.path)),
      ),
    )
    .filter(isFlagged)
    .filter(({ session: { operator, title, path, rulebook, mode, createdAt, state }, symbols, outcome }) => {
      const file = path.split(/[\\/]/).at(-1);
      const text = [operator, title, file, rulebook, mode, localDay(createdAt), stateName(state), outcome, symbols];
      return words.every((word) => text.join(' ').toLowerCase().includes(word));
    });
}
