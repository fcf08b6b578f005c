import type { AuctionKind } from '../events.ts';
import { formatPrice, formatTime } from '../format.ts';
import { clamp, type Price } from '../price.ts';
import { SECOND } from '../time.ts';
import type { Security } from './conduct.ts';
import type { Breach } from './findings.ts';

function whyRequired(security: Security, auction: AuctionKind, price: Price | null): string | null {
  const { rules, exchange } = security;
  const { consolidatedLastSale: last } = security.book;
  const most = last <= rules.indicationLowPrice ? 100 * rules.indicationLowMove : rules.indicationPercent * last;
  if (price !== null && 100 * Math.abs(price - last) > most) {
    return `$${formatPrice(price)} is far from the last sale of $${formatPrice(last)}`;
  }
  const isLate = auction === 'open' && exchange.now > rules.indicationRequiredFrom;
  return isLate ? `It is past ${formatTime(rules.indicationRequiredFrom)}` : null;
}

function shortfall({ exchange, rules, day }: Security, price: Price | null): string | null {
  if (!day.indication) return 'none was published';
  if (price !== null && clamp(price, day.indication.low, day.indication.high) !== price)
    return 'the price is outside it';
  const isHasty = exchange.now - day.indication.at < rules.indicationNotice;
  return isHasty ? `it stood for under ${rules.indicationNotice / SECOND} s` : null;
}

/** 7.35A(d): the finding that opening at this price now would bring, if any. */
export function missingIndication(security: Security, auction: AuctionKind, price: Price | null): Breach | null {
  const required = security.assigned ? whyRequired(security, auction, price) : null;
  const fault = required && shortfall(security, price);
  if (!fault) return null;
  const evidence = { price: price === null ? 'a quote' : formatPrice(price), indication: fault };
  return { rule: '7.35A(d)', message: `${required}, so a pre-opening indication is required, but ${fault}.`, evidence };
}
