/** Our own summaries of the rules that a score can be lost on. */
const RULES: Record<string, string> = {
  '7.6': 'Prices are in whole cents from $1.00 up, and in hundredths of a cent below.',
  '7.11': 'A stock that stays at its Limit Up-Limit Down band pauses for five minutes, and reopens by auction.',
  '7.12': 'A Level 1 or Level 2 market-wide halt lasts 15 minutes. No symbol may reopen before it ends.',
  '7.18': 'In a halt nothing trades. Orders that must trade at once, or are never shown, are not taken.',
  '7.31': 'Each order type has its own terms, and some are open only to Floor brokers or closed to DMMs.',
  '7.31(a)(2)(B)': 'A limit that is too far through the best price on the other side is refused as a likely error.',
  '7.31(c)(2)(C)': 'A Closing D Order rests at its limit, and joins the close at its discretionary price.',
  '7.31(d)(1)':
    'A Reserve Order shows part of its size. Once less than a round lot is shown, it refills from the rest.',
  '7.31E(e)': 'An ALO Order adds liquidity. On NYSE American one that would lock a displayed order is cancelled.',
  '7.35A(a)': 'The DMM opens each symbol as near to 09:30 as it can, and reopens it promptly once a halt ends.',
  '7.35A(d)': 'An open far from the last sale needs an indication that holds the price and has stood for a minute.',
  '7.35A(g)': 'An open has no band, but every better-priced order must be filled at the price that the DMM chooses.',
  '7.35B(a)': 'The DMM closes each symbol as soon after the bell as it can, and never before it.',
  '7.35B(a)(2)':
    'DMM Auction Liquidity may only offset the Unpaired Quantity at the price. Up to that, the size is yours.',
  '7.35B(c)': 'The algorithm may close a symbol only near the last sale and within a size limit. Others take a person.',
  '7.35B(d)': 'A large imbalance is published ten minutes before the bell. The DMM may publish one in the hour before.',
  '7.35B(f)':
    'Closing orders have cut-offs: MOC and LOC ten minutes before the bell, and Closing D ten seconds before.',
  '7.35B(g)(1)': 'Every better-priced order must be filled. The DMM supplies whatever the other side does not.',
  '7.35B(g)(2)': 'The closing price lies between the reference price and the last published clearing price.',
  '7.35B(h)(3)':
    "DMM Auction Liquidity and the DMM's own opposite Closing D Orders cancel each other, share for share.",
  '7.35B(j)':
    'After the bell the DMM may solicit Limit Orders against an imbalance, with a Trading Official’s approval.',
  '7.35C': 'The Exchange runs an auction that the DMM does not. It uses no DMM Interest, and keeps within a collar.',
  '7.36(f)': 'Only an open order can be changed. A reduction keeps its place; a new price or a larger size does not.',
  '7.36(h)': 'The order that sets a new best price is served ahead of the wheel, for a part of each incoming order.',
  '104(a)': 'The DMM keeps a fair and orderly market, trading for its own account where that is needed.',
  '104(a)(1)(A)': 'The DMM must be at the national best bid or offer for a set part of the day.',
  '104(a)(1)(B)': 'The DMM must show a round lot on both sides, near the market, whenever the symbol is trading.',
  '104(c)': 'The DMM keeps prices continuous: a small run of shares should not move the stock far.',
  '104(d)(1)': 'Where the rulebook keeps it, a DMM may not aggress to a new high or low in the last ten minutes.',
  '104(d)(2)': 'After an Aggressing Transaction the DMM must promptly show the same size on the other side.',
};

/** Of this paragraph, or of the nearest one above it. */
export function summaryOf(rule: string): string | null {
  if (Object.hasOwn(RULES, rule)) return RULES[rule] ?? null;
  const above = rule.replace(/\([^()]*\)$/, '');
  return above === rule ? null : summaryOf(above);
}
