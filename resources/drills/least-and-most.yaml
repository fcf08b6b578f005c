# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: Least and most
summary: You are long, and the close wants stock. Supply more than the least, and no more than the most.
start: '15:49:30'
symbols:
  - { symbol: LMST, priorClose: 27.80, maxElectronicQty: 1000, quotingDuty: false }
flow:
  side: buy
  closingVolume: 40000
  volatility: 8
  imbalance: 12000
  offsetting: 30
  late: { imbalance: 3000, atPriced: 11000 }

drill:
  lesson: 3
  teaches: ['7.35B(g)(1)', '7.35B(a)(2)', '7.35(a)(9)(A)']
  positionLimit: 2000
  brief: >-
    You start long 10,000 shares and want to go home flat. At any price there is a least that you must supply, which
    fills every better-priced order, and a most that you may, which also fills the orders at that price. Anything
    between is yours to choose.
  objectives:
    - { goal: close, by: dmm, text: Close LMST yourself. }
    - { goal: position, shares: 500, text: End within 500 shares of flat. }
    - { goal: best-price, ticks: 0, text: Close at the reference price. }
  hints:
    - >-
      The approval panel shows Least and Most for the price that you have chosen.
    - >-
      At the reference price, buyers who are at that price may go unfilled. You may sell to them, but need not.
    - >-
      Neither end makes you flat. Press A, and type 10,000 as your Auction Liquidity.

# The position that you start with
script:
  - { id: inherited, by: dmm, side: buy, qty: 10000, price: 27.80 }
  - { id: earlier, side: sell, qty: 10000, price: 27.80 }
