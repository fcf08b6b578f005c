# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: Re-entry after aggressing
summary: Take liquidity at a rising price, and you owe the market an offer. Pay it back in time.
start: '15:49:30'
symbols:
  - { symbol: RENT, priorClose: 45.30, maxElectronicQty: 1000 }
flow:
  closingVolume: 40000
  volatility: 15
  depth: 500
  late: { imbalance: 4000 }

drill:
  lesson: 13
  teaches: ['104(d)(2)', '104(d)(1)']
  brief: >-
    You start short 4,000 shares, and your desk wants some bought back before the close. Buying from the offer at a
    price above the last different trade and offer is an Aggressing Transaction. It is allowed, but within 30
    seconds you must offer as many shares, no further from your price than the Price Participation Point. Keep a
    two-sided quote throughout.
  objectives:
    - { goal: re-enter, times: 2, text: 'Aggress twice, and re-enter in time after each.' }
    - { goal: fill, reason: taker, shares: 400, text: Take at least 400 shares from the book. }
    - { goal: close, by: dmm, text: Close RENT yourself. }
  hints:
    - >-
      Press Q to quote first. A gap of 30 seconds is a finding.
    - >-
      Press O, and buy a little more than the best offer shows, with a limit one price higher. The console warns you
      before it sends.
    - >-
      An alert counts down what you owe, and its button enters exactly that. Skipping ahead while you owe it is a
      finding.

# The position that you start with
script:
  - { id: inherited, by: dmm, side: sell, qty: 4000, price: 45.30 }
  - { id: earlier, side: buy, qty: 4000, price: 45.30 }
