import { parseTime } from '../../../engine/format.ts';
import { quoted } from '../input-error.ts';
import { count, dollarPrice, type RowReader } from './cells.ts';
import { closingMessage, Damage, type Feed } from './feed.ts';
import { noteClose, NYSE_SIDES } from './xdp.ts';

/** NYSE TAQ: the binary feed's messages as rows, each led by its type. */
export function taqReader(feed: Feed): RowReader {
  return ([type, , time = '', symbol = '', , reference, paired, total, , auctionTime, auction, side, clearing]) => {
    if (type !== '105') return;
    if (clearing === undefined) throw new Damage('the row is truncated');
    if (auction !== 'C') return;
    const at = parseTime(time);
    if (at === null) throw new Damage(`the time is ${quoted(time)}, not HH:MM:SS`);
    const message = closingMessage({
      at,
      reference: dollarPrice(reference, 'reference price'),
      paired: count(paired, 'paired quantity'),
      total: count(total, 'total imbalance'),
      side: NYSE_SIDES[side ?? ''] ?? null,
      clearing: dollarPrice(clearing, 'clearing price'),
    });
    feed.admit(null);
    noteClose(feed, count(auctionTime, 'auction time'));
    if (message) feed.of(symbol).closing.push(message);
  };
}
