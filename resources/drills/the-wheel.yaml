# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: Reserve, peg and setter
summary: Pegged orders follow you to any price. Be the one who set it, and keep size behind your quote.
start: '15:49:30'
symbols:
  - { symbol: WHEL, priorClose: 33.00, maxElectronicQty: 1000 }
flow:
  closingVolume: 40000
  volatility: 15
  spread: 5
  late: { imbalance: 4000 }

drill:
  lesson: 14
  teaches: ['7.36(h)', '7.31(d)(1)', '7.31(h)', '7.37(b)']
  brief: >-
    At one price the DMM, each Floor broker and the Book take turns, a round lot at a time. Whoever sets a new best
    price is served first, with 15% of each incoming order. Brokers' Primary Pegged Orders will join any price that
    you set, but they set none themselves. A Reserve Order shows a little and refills from what it hides, so you
    keep a turn without showing your size.
  objectives:
    - { goal: fill, reason: setter, shares: 500, text: Trade 500 shares with Setter Priority. }
    - { goal: replenish, times: 3, text: Have a Reserve Order refill three times. }
    - { goal: quote, percent: 20, text: Be at the NBBO for 20% of the time. }
    - { goal: close, by: dmm, text: Close WHEL yourself. }
  hints:
    - >-
      The spread is wide. Bid or offer a tick inside it, and your order is marked as the setter.
    - >-
      Press O, and give 800 shares with 100 displayed.
    - >-
      Press 2 for your fills: each says why it was yours. Let the clock run, and move your quote as the market
      moves.
