/** The one glossary. Each entry is a definition and, where a rule gives it, the citation. */
export const GLOSSARY = {
  'Aggressing Transaction': [
    'A DMM trade that reaches across the market and moves the price. It must be followed by a re-entry.',
    '104(d)(1)(A)',
  ],
  'After-Auction Order': [
    'A DMM order that sits out the open or reopening, and enters the book right after it.',
    '7.35(a)(9)(C)',
  ],
  Algorithm: [
    "The DMM's program. It runs the auctions that are within the electronic limits, and leaves the rest to you.",
    '104(b)(3)',
  ],
  Allocation: [
    'Better-priced orders fill first. Orders at the Auction Price then share the rest, step by step.',
    '7.35B(h)(2)',
  ],
  'Auction Liquidity': [
    'Shares that the DMM adds, with the Auction Price, to trade in that auction alone.',
    '7.35(a)(9)(A)',
  ],
  'Auction Price': ['The one price at which everything in the auction trades. The DMM chooses it.', '7.35B(g)'],
  Band: [
    'The prices at which the DMM may close: from the Imbalance Reference Price to the last published clearing price.',
    '7.35B(g)(2)',
  ],
  'Better-priced': [
    'Market orders, buys above the Auction Price and sells below it. A DMM must fill them all.',
    '7.35B(h)(1)',
  ],
  'Book clearing': [
    'Continuous Book Clearing Price: the price nearest the reference at which all better-priced orders can trade.',
    '7.35(a)(4)',
  ],
  Capital: ['The value of the shares, long or short.'],
  'Closing D Order': [
    'A Limit Order until the close, when it may trade as far as its discretionary price.',
    '7.31(c)(2)(C)',
  ],
  'Closing IO': [
    'A Closing Imbalance Offset Order. It trades in the close only, against the Unpaired Quantity.',
    '7.35B(h)(2)(D)',
  ],
  'Closing only': [
    'Closing Interest Only Clearing Price: where MOC, LOC and Closing IO Orders alone would clear.',
    '7.35(a)(4)(D)',
  ],
  Collars: ['The lowest and highest price at which the Exchange itself will run the auction.', '7.35C(b)(3)(A)'],
  'Depth Guideline': [
    'The largest price move expected over a run of so many shares. The real ones are not public: this is illustrative.',
    '104(c)(3)',
  ],
  Discretion: [
    'The furthest price at which a D Order will trade in its auction. It is never displayed.',
    '7.31(c)(2)(C)',
  ],
  'Display size': [
    'Makes a Reserve Order: this many shares are shown, and refilled from the hidden rest.',
    '7.31(d)(1)',
  ],
  Displayed: [
    'Shares on show in the book at the Auction Price. They share on parity, with D Orders.',
    '7.35B(h)(2)(A)',
  ],
  DMM: ['Designated Market Maker: the member that quotes a symbol all day and runs its auctions.', '104'],
  'Eligible interest': ['All shares that would trade at this price, hidden reserve included, Closing IO Orders apart.'],
  Finding: ["A breach of a DMM's duty. It is not refused: it is logged for a supervisor."],
  Imbalance: ['Better-priced shares that could not trade at this price, counting every eligible order.'],
  Indication: [
    'A published range in which the DMM expects to open. A large move or a late open needs one.',
    '7.35A(d)',
  ],
  'Indicative Match Price': ['The price at which the most shares would trade, held inside the collars.', '7.35C(b)(2)'],
  IOC: ['Immediate or Cancel: what does not trade on arrival is cancelled, and nothing is routed.', '7.31(b)(2)'],
  'Ladder Unpaired': [
    'Shares at this price or better that could not trade, counting every eligible order. It caps what you may ' +
      'supply at the close. The published figure counts closing orders only.',
  ],
  'Last sale': ["The Exchange's latest trade of a round lot or more, or failing that the prior close.", '7.35(a)(12)'],
  Least: ['The least Auction Liquidity with which every better-priced order fills at this price.', '7.35B(g)(1)'],
  'Legitimate Error': [
    'A mistake in a term of an order. After the freeze it is the only ground to cancel some orders.',
    '7.35(a)(13)',
  ],
  'Limit price': ['The highest price that a buy will pay, or the lowest that a sell will take.'],
  LOC: [
    'Limit-on-Close: an order for the close only, with a limit. Those at the Auction Price fill by time.',
    '7.31(c)(2)(A)',
  ],
  LULD: [
    'Limit Up-Limit Down: nothing trades outside these prices, and a stay at either one pauses trading.',
    '7.11(a)',
  ],
  'Manual Imbalance': [
    "An imbalance that the DMM publishes before the freeze, with a Trading Official's approval.",
    '7.35B(d)(2)',
  ],
  Most: [
    'The most Auction Liquidity at this price. At the close it may only offset the Unpaired Quantity.',
    '7.35B(a)(2)',
  ],
  Move: ['The Auction Price less the last sale. A basis point (bp) is a hundredth of one percent.'],
  NBBO: ['National Best Bid and Offer: the best quote on any market, this one included.', '1.1'],
  'Non-Display Remove': [
    'Lets a resting order take an ALO Order that would lock its hidden price.',
    '7.31E(e)(2)(B)(iii)(b)',
  ],
  'NYSE quote': ["This Exchange's own best bid and offer, each of a round lot or more."],
  'Official Closing Price': [
    'The Auction Price if a round lot traded in the close; otherwise the last sale anywhere.',
    '1.1(s)',
  ],
  'Oral interest': [
    'An order that a Floor broker voiced before the bell. It counts only once the DMM accepts it.',
    '7.35(a)(10)',
  ],
  Paired: ['Shares that can be matched, buyer with seller, at the price.'],
  'Position limit': [
    "The desk's own limit on a position, long or short. It is no rule: going past it is allowed, and logged.",
  ],
  Position: ['Shares bought less shares sold, in this symbol and at this seat.'],
  PPP: [
    'Price Participation Point: how far from its trade a DMM may re-enter. The real ones are not public: this is ' +
      'illustrative.',
    '104(d)(3)(A)',
  ],
  'Pre-Auction Freeze': ['Holds new orders and cancellations while the DMM works out a manual open.', '7.35(a)(7)'],
  Profit: ['Marked at the Official Closing Price, or until there is one, at the last sale.'],
  'Re-entry': [
    'After an Aggressing Transaction the DMM must show as many shares on the other side, in time and within the PPP.',
    '104(d)(2)',
  ],
  Reference: [
    'Imbalance Reference Price: the last sale, held inside the quote or a published indication.',
    '7.35(a)(11)',
  ],
  'Regulatory Imbalance': [
    'A large MOC and LOC imbalance, published at the freeze. New MOC and LOC Orders may only offset it. ' +
      'Under nyse-2026 it is the Significant Imbalance.',
    '7.35B(d)',
  ],
  Reserve: ['The hidden shares of Reserve Orders. They trade after displayed ones.', '7.31(d)(1)'],
  'Route as': [
    'In a symbol listed elsewhere, the order type in which a Closing D Order goes to the listing market.',
    '7.31(c)(2)(C)(iv)',
  ],
  'Self-trade prevention': ["Cancels shares rather than let one firm's orders trade with each other.", '7.31(i)(2)'],
  Setter: [
    'Setter Priority: the order that set the best price gets a share of each trade before the parity wheel.',
    '7.36(h)',
  ],
  'Short Sale Period': [
    'After a steep fall, a short sale may not trade or be shown at or below the best bid.',
    '7.16(f)(2)',
  ],
  'Solicitation Period': [
    'Time after the bell in which the Exchange takes orders that offset the imbalance.',
    '7.35B(j)(2)',
  ],
  'Time at NBBO': [
    "The share of time that the DMM's quote stood at the NBBO. The real test is monthly.",
    '104(a)(1)(A)',
  ],
  'Total Imbalance': [
    'Better-priced shares that cannot trade at the reference price, as last published.',
    '7.35(a)(4)',
  ],
  'Trading Official': ['An Exchange official who approves unusual steps. The approval is logged with its reason.'],
  'Unpaired Quantity': [
    'As published: shares at the reference price or better that cannot trade. For the close it counts closing ' +
      "orders only, so it differs from the ladder's.",
    '7.35(a)(4)',
  ],
  'Your offset': ['Your own DMM Orders, net of each other, as far as they offset the heavier side.'],
  Yielding: ["A Floor broker's order that lets all others at its price go first, the DMM's too.", '7.31(i)(5)'],
} satisfies Record<string, [definition: string, rule?: string]>;

export type TermName = keyof typeof GLOSSARY;
