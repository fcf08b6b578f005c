# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: Your own Closing D Order
summary: Join the close with an order of your own, then find your Auction Liquidity on the other side of it.
start: '15:49:30'
symbols:
  - { symbol: DORD, priorClose: 38.60, maxElectronicQty: 1000, quotingDuty: false }
flow:
  side: sell
  closingVolume: 60000
  volatility: 8
  imbalance: 36000
  offsetting: 3
  late: { imbalance: 5000, flip: true }

drill:
  lesson: 6
  teaches: ['7.31(c)(2)(C)', '7.35B(h)(3)(A)']
  positionLimit: 10000
  brief: >-
    You start short 3,000 shares, and the imbalance is to sell: a good close in which to buy them back. Enter a
    Closing D Order, with a discretionary price high enough to trade whatever happens. If the imbalance then turns
    to the buy side, your Auction Liquidity sells while your own order buys. You may not trade with yourself, so the
    two cancel share for share. As filed, DMMs may enter these orders; NYSE seems never to have adopted that.
  objectives:
    - { goal: order, type: closing-d, side: buy, shares: 3000, text: 'Enter a Closing D Order to buy 3,000.' }
    - { goal: self-trade, text: 'Leave it in, and close through self-trade prevention.' }
    - { goal: best-price, ticks: 1, text: Close within a tick of the nearest price that your position limit allows. }
  hints:
    - >-
      Press D. Set the limit below the bid, so that it does not trade early, and the discretion about 50 cents above
      the market.
    - >-
      From 15:59:50 the order cannot be changed or cancelled.
    - >-
      The least that you must supply now includes your own order. The panel shows how much self-trade prevention
      takes off, and the position that you are really left with.

# The position that you start with
script:
  - { id: inherited, by: dmm, side: sell, qty: 3000, price: 38.60 }
  - { id: earlier, side: buy, qty: 3000, price: 38.60 }
