# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: The band
summary: The imbalance is more than you can carry. Find the price in the band where your limit and the market meet.
start: '15:49:30'
symbols:
  - { symbol: BAND, priorClose: 31.40, maxElectronicQty: 1000, quotingDuty: false }
flow:
  closingVolume: 35000
  farInterest: 60
  volatility: 10
  imbalance: 19000
  offsetting: 20
  late: { imbalance: 11000 }

drill:
  lesson: 2
  teaches: ['7.35B(g)(2)']
  brief: >-
    The closing price must lie in a band that runs from the reference price to the last published clearing price. At
    the reference price the stock does not move, but the whole imbalance is yours. At the clearing price you take
    nothing, and investors pay for the whole move. Your desk lets you carry 5,000 shares: use them to hold the price
    as near the reference as you can.
  objectives:
    - { goal: close, by: dmm, text: Close BAND yourself. }
    - { goal: best-price, ticks: 1, text: Close within a tick of the nearest price that your position limit allows. }
  hints:
    - >-
      The band is shaded on the auction ladder. It is provisional until the bell.
    - >-
      Start at the reference price and step towards the clearing price. Stop at the first row where the least that
      you must supply is 5,000 or less.
    - >-
      Suggest (M) gives the price that leaves you the least. It is legal, but it moves the stock furthest.
