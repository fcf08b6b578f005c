import { Register } from './register/register.ts';
import type { Market } from './scenario.ts';
import { Security } from './security.ts';
import { Venue } from './venue.ts';

/** The venue with its symbols and its orders. */
export class Exchange extends Venue {
  readonly securities = new Map<string, Security>();
  readonly orders = new Register();

  constructor(market: Market) {
    super(market);
    for (const settings of market.symbols) this.securities.set(settings.symbol, new Security(this, settings));
  }

  /** The symbol of an order that is open or held. */
  securityOf(id: string): Security | undefined {
    const order = this.orders.get(id);
    if (order) return order.security as Security;
    const held = this.orders.unentered.get(id);
    return held?.status === 'open' ? this.securities.get(held.symbol) : undefined;
  }
}
