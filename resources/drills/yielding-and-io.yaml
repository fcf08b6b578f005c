# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: Yielding and Closing IO
summary: One kind of seller trades ahead of you, and another gives way. Work out how much room you have.
start: '15:49:30'
symbols:
  - { symbol: YLDG, priorClose: 54.10, maxElectronicQty: 1000, quotingDuty: false }
flow:
  side: buy
  closingVolume: 30000
  volatility: 8
  imbalance: 10000
  offsetting: 30
  late: { imbalance: 1000, atPriced: 3000, yielding: 12000, closingIo: 4000 }

drill:
  lesson: 4
  teaches: ['7.35B(h)(2)', '7.31(i)(5)']
  positionLimit: 2000
  brief: >-
    You start long 12,000 shares, and at the bell the Unpaired Quantity will look too small to sell them into. Look
    at who the sellers are. Closing IO Orders trade before your Auction Liquidity, so they shrink what you may
    supply. Yielding Orders at the closing price trade after it, so they do not.
  objectives:
    - { goal: close, by: dmm, text: Close YLDG yourself. }
    - { goal: position, shares: 500, text: End within 500 shares of flat. }
    - { goal: best-price, ticks: 0, text: Close at the reference price. }
  hints:
    - >-
      At the reference price, compare the ladder's Unpaired Quantity with the most that you may supply. The
      difference is Yielding interest.
    - >-
      Raise your Auction Liquidity and watch Who would trade: step F shrinks as step E grows, while step D stays
      whole.
    - >-
      Sell 12,000 at the reference price.

# The position that you start with
script:
  - { id: inherited, by: dmm, side: buy, qty: 12000, price: 54.10 }
  - { id: earlier, side: sell, qty: 12000, price: 54.10 }
