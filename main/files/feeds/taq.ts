import { parseTime } from '../../../engine/format.ts';
import { quoted } from '../input-error.ts';
import { count, dollarPrice, type RowReader } from './cells.ts';
import { closingMessage, Damage, type Feed, feedShares } from './feed.ts';
import { IMBALANCE_MESSAGE, noteClose, NYSE_SIDES, SYMBOL_MESSAGE } from './xdp.ts';

function symbolRow(feed: Feed, [, , symbol = '', , , , , roundLot, priorClose]: string[]): void {
  const entry = feed.of(symbol);
  entry.roundLot = feedShares(count(roundLot, 'round lot')) || undefined;
  entry.priorClose = dollarPrice(priorClose, 'prior close') ?? undefined;
}

function imbalanceRow(feed: Feed, cells: string[]): void {
  const [, , time = '', symbol = '', , reference, paired, total, , auctionTime, auction, side, clearing] = cells;
  if (clearing === undefined) throw new Damage('the row is truncated');
  if (auction?.toUpperCase() !== 'C') return void feed.otherAuctions++;
  const at = parseTime(time);
  if (at === null) throw new Damage(`the time is ${quoted(time)}, not HH:MM:SS`);
  const message = closingMessage({
    at,
    reference: dollarPrice(reference, 'reference price'),
    paired: count(paired, 'paired quantity'),
    total: count(total, 'total imbalance'),
    side: NYSE_SIDES[side?.toUpperCase() ?? ''] ?? null,
    clearing: dollarPrice(clearing, 'clearing price'),
  });
  feed.admit(null);
  noteClose(feed, count(auctionTime, 'auction time'));
  if (message) feed.of(symbol).closing.push(message);
}

/** NYSE TAQ: the binary feed's messages as rows, each led by its type. */
export function taqReader(feed: Feed): RowReader {
  return (cells) => {
    if (Number(cells[0]) === SYMBOL_MESSAGE) symbolRow(feed, cells);
    if (Number(cells[0]) === IMBALANCE_MESSAGE) imbalanceRow(feed, cells);
  };
}
