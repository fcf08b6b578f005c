/** The one glossary. Each entry is a definition and, where a rule gives it, the citation. */
export const GLOSSARY = {
  'Aggressing Transaction': [
    'A DMM trade that reaches across the market and moves the price. It must be followed by a re-entry.',
    '104(d)(1)',
  ],
  'After-Auction Order': ['A DMM order that sits out the open or reopening, and enters the book right after it.'],
  Algorithm: [
    "The DMM's program. It runs the auctions that are within the electronic limits, and leaves the rest to you.",
    '104(b)(3)',
  ],
  Allocation: ['Better-priced orders fill first. Orders at the Auction Price then share the rest, step by step.'],
  'Auction Liquidity': ['Shares that the DMM adds, with the Auction Price, to trade in that auction alone.'],
  'Auction Price': ['The one price at which everything in the auction trades. The DMM chooses it.'],
  Band: [
    'The prices at which the DMM may close: from the Imbalance Reference Price to the last published clearing price.',
    '7.35B(g)(2)',
  ],
  'Better-priced': ['Market orders, buys above the Auction Price and sells below it. A DMM must fill them all.'],
  'Book clearing': [
    'Continuous Book Clearing Price: the price nearest the reference at which all better-priced orders can trade.',
    '7.35(a)(4)',
  ],
  Capital: ['The value of the shares, long or short.'],
  'Closing D Order': ['A Limit Order until the close, when it may trade as far as its discretionary price.'],
  'Closing IO': ['A Closing Imbalance Offset Order. It trades in the close only, against the Unpaired Quantity.'],
  'Closing only': ['Closing Interest Only Clearing Price: where MOC, LOC and Closing IO Orders alone would clear.'],
  Collars: ['The lowest and highest price at which the Exchange itself will run the auction.', '7.35C'],
  'Depth Guideline': [
    'The largest price move expected over a run of so many shares. The real ones are not public: this is illustrative.',
    '104(c)(3)',
  ],
  Discretion: ['The furthest price at which a D Order will trade in its auction. It is never displayed.'],
  'Display size': ['Makes a Reserve Order: this many shares are shown, and refilled from the hidden rest.'],
  Displayed: ['Shares on show in the book at the Auction Price. They share on parity, with D Orders.'],
  DMM: ['Designated Market Maker: the member that quotes a symbol all day and runs its auctions.', '104'],
  'Eligible interest': ['All shares that would trade at this price, hidden reserve included, Closing IO Orders apart.'],
  Finding: ["A breach of a DMM's duty. It is not refused: it is logged for a supervisor."],
  Imbalance: ['Better-priced shares that could not trade at this price, counting every eligible order.'],
  Indication: ['A published range in which the DMM expects to open. A large move or a late open needs one.', '7.35A'],
  'Indicative Match Price': ['The price at which the most shares would trade, held inside the collars.', '7.35C'],
  IOC: ['Immediate or Cancel: what does not trade on arrival is cancelled, and nothing is routed.'],
  'Ladder Unpaired': [
    'Shares at this price or better that could not trade, counting every eligible order. It caps what you may ' +
      'supply at the close. The published figure counts closing orders only.',
  ],
  'Last sale': ["The Exchange's latest trade of a round lot or more, or failing that the prior close."],
  Least: ['The least Auction Liquidity with which every better-priced order fills at this price.', '7.35B(g)(1)'],
  'Legitimate Error': [
    'A mistake in a term of an order. After the freeze it is the only ground to cancel some orders.',
  ],
  'Limit price': ['The highest price that a buy will pay, or the lowest that a sell will take.'],
  LOC: ['Limit-on-Close: an order for the close only, with a limit. Those at the Auction Price fill by time.'],
  LULD: ['Limit Up-Limit Down: nothing trades outside these prices, and a stay at either one pauses trading.'],
  'Manual Imbalance': ["An imbalance that the DMM publishes before the freeze, with a Trading Official's approval."],
  Most: [
    'The most Auction Liquidity at this price. At the close it may only offset the Unpaired Quantity.',
    '7.35B(a)(2)',
  ],
  Move: ['The Auction Price less the last sale. A basis point (bp) is a hundredth of one percent.'],
  NBBO: ['National Best Bid and Offer: the best quote on any market, this one included.'],
  'Non-Display Remove': ['Lets a resting order take an ALO Order that would lock its hidden price.'],
  'NYSE quote': ["This Exchange's own best bid and offer, each of a round lot or more."],
  'Official Closing Price': ['The Auction Price if a round lot traded in the close; otherwise the last sale anywhere.'],
  'Oral interest': ['An order that a Floor broker voiced before the bell. It counts only once the DMM accepts it.'],
  Paired: ['Shares that can be matched, buyer with seller, at the price.'],
  Position: ['Shares bought less shares sold, in this symbol and at this seat.'],
  PPP: [
    'Price Participation Point: how far from its trade a DMM may re-enter. The real ones are not public: this is ' +
      'illustrative.',
    '104(d)',
  ],
  'Pre-Auction Freeze': ['Holds new orders and cancellations while the DMM works out a manual open.'],
  Profit: ['Marked at the Official Closing Price, or until there is one, at the last sale.'],
  'Re-entry': [
    'After an Aggressing Transaction the DMM must show as many shares on the other side, in time and within the PPP.',
    '104(d)(2)',
  ],
  Reference: ['Imbalance Reference Price: the last sale, held inside the quote or a published indication.'],
  'Regulatory Imbalance': [
    'A large MOC and LOC imbalance, published at the freeze. New MOC and LOC Orders may only offset it. ' +
      'Under nyse-2026 it is the Significant Imbalance.',
    '7.35B(f)',
  ],
  Reserve: ['The hidden shares of Reserve Orders. They trade after displayed ones.'],
  'Route as': ['In a symbol listed elsewhere, the order type in which a Closing D Order goes to the listing market.'],
  'Self-trade prevention': ["Cancels shares rather than let one firm's orders trade with each other."],
  Setter: ['Setter Priority: the order that set the best price gets a share of each trade before the parity wheel.'],
  'Short Sale Period': ['After a steep fall, a short sale may not trade or be shown at or below the best bid.'],
  'Solicitation Period': ['Time after the bell in which the Exchange takes orders that offset the imbalance.'],
  'Time at NBBO': ["The share of time that the DMM's quote stood at the NBBO. The real test is monthly.", '104(a)'],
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
  Yielding: ["A Floor broker's order that lets all others at its price go first, the DMM's too."],
} satisfies Record<string, [definition: string, rule?: string]>;

export type TermName = keyof typeof GLOSSARY;
