import type { Command } from '../commands.ts';
import type { Engine } from '../engine.ts';
import type { Market } from '../scenario.ts';
import { Chronicle, type AuctionRecord } from './chronicle.ts';
import { auctionPage, linesOf } from './page.ts';
import { questionsOf } from './questions.ts';
import type { Recorded } from './recorded.ts';
import type { AuctionPage, Line, Question } from './views.ts';

/** A session's auctions and questions, gathered in one pass over its record. */
export class Dossier {
  /** Null if this version cannot read the session's scenario. */
  readonly market: Market | null;
  readonly hasEnded: boolean;
  private readonly chronicles: Map<string, Chronicle>;
  /** For a refusal that is about all symbols, or none that the session has. */
  private readonly elsewhere = new Chronicle(null);

  constructor(symbols: string[], market: Market | null, hasEnded: boolean) {
    this.market = market;
    this.hasEnded = hasEnded;
    this.chronicles = new Map(symbols.map((symbol) => [symbol, new Chronicle(market)]));
  }

  /** Just before a command that runs the auctions of these symbols. */
  measure(engine: Engine, command: Command, symbols: string[]): void {
    for (const symbol of symbols) this.chronicles.get(symbol)?.measure(engine.security(symbol), command);
  }

  add({ seq, command, events }: Recorded): void {
    events.forEach((event, index) =>
      (this.chronicles.get(event.symbol) ?? this.elsewhere).note(event, seq + 1 + index, command),
    );
  }

  /** In the order that they ran. */
  auctions(): AuctionRecord[] {
    return [...this.chronicles.values()]
      .flatMap(({ auctions }) => auctions)
      .sort((a, b) => a.heading.seq - b.heading.seq);
  }

  page(record: AuctionRecord): AuctionPage {
    return auctionPage(record, this.market, this.hasEnded);
  }

  /** Refusals and approvals that no auction has followed. */
  loose(): Line[] {
    return [...this.chronicles.values(), this.elsewhere]
      .flatMap(({ approach }) => Object.values(linesOf(approach, this.hasEnded)).flat())
      .sort((a, b) => a.seq - b.seq);
  }

  questions(): Question[] {
    return [...this.chronicles.values()].flatMap(questionsOf).sort((a, b) => a.seq - b.seq);
  }
}
