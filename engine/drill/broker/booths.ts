import type { Command, Source } from '../../commands.ts';
import type { EngineEvent, EventOf } from '../../events.ts';
import type { SeatName } from '../../seats/views.ts';
import type { DrillRecord } from '../grading/record.ts';
import type { Account, Standing } from './account.ts';
import type { BrokerRecord } from './record.ts';

/** The records of all the brokers who have tickets. An order's event goes to its owner alone, however many there are. */
export class Booths {
  readonly records: ReadonlyMap<SeatName, BrokerRecord>;
  private readonly drill: DrillRecord;
  private readonly published = new Map<string, EventOf<'imbalance'>>();

  constructor(records: ReadonlyMap<SeatName, BrokerRecord>, drill: DrillRecord) {
    this.records = records;
    this.drill = drill;
  }

  /** It comes before the drill's own record takes the events, so that the midpoints are those of before the command. */
  after(command: Command, source: Source, events: EngineEvent[]): void {
    const { marks, end } = this.drill;
    const sent = source === 'person' || source === 'algorithm' ? command : null;
    // An auction is reported after its fills.
    const auctions = command.do === 'auction' ? events.filter((event) => event.event === 'auction') : [];
    let sender: BrokerRecord | undefined;
    for (const event of events) {
      if (event.at > end) break;
      if (event.event === 'imbalance') this.published.set(event.symbol, event);
      else if (event.event === 'cut-off' && event.cutOff === 'bell') this.ringBell(event);
      if (event.at === command.at && event.event !== 'imbalance')
        for (const auction of auctions.splice(0)) this.settle(auction);
      const record = 'id' in event && this.records.get(event.by as SeatName);
      if (!record) continue;
      record.note(event, sent, marks.get(event.symbol));
      if (sent && 'id' in sent && sent.id === event.id) sender = record;
    }
    if (command.do === 'order' || command.do === 'replace') sender?.checkDisplay(command.id);
  }

  private ringBell({ at }: EngineEvent): void {
    for (const record of this.records.values()) {
      for (const { symbol } of record.accounts.map(({ ticket }) => ticket)) {
        record.settle(symbol, ['work'], () => ({ at, price: this.drill.marks.get(symbol) ?? null, against: 0 }));
      }
    }
  }

  private settle({ at, symbol, kind, price }: EventOf<'auction'>): void {
    const { side, total = 0 } = this.published.get(symbol) ?? {};
    const standing = ({ ticket }: Account): Omit<Standing, 'orders'> => ({
      at,
      price,
      against: side === ticket.side ? -total : total,
    });
    for (const record of this.records.values()) {
      record.settle(symbol, kind === 'close' ? ['close', 'offset'] : ['open'], standing);
    }
  }
}
