# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: A late flip
summary: Floor brokers turn the imbalance around with seconds to go. Throw your plan away in time.
start: '15:49:30'
symbols:
  - { symbol: FLIP, priorClose: 63.25, maxElectronicQty: 1000, quotingDuty: false }
flow:
  closingVolume: 70000
  volatility: 10
  imbalance: 38000
  offsetting: 3
  late: { imbalance: 13000, flip: true }

drill:
  lesson: 5
  teaches: ['7.35B(e)', '7.35(b)(1)(C)']
  pace: 20
  brief: >-
    For nine minutes the imbalance will point one way. Floor brokers may send Closing D Orders until ten seconds
    before the bell, and most of their volume comes late. Whatever you planned, read the figures again at the bell:
    the side, the band and the side of your own liquidity may all have changed. You have 20 seconds.
  objectives:
    - { goal: close, by: dmm, text: Close FLIP yourself. }
    - { goal: best-price, ticks: 1, text: Close within a tick of the nearest price that your position limit allows. }
  hints:
    - >-
      Nothing is settled until the Closing D cut-off at 15:59:50.
    - >-
      A price that you typed earlier stays in the panel. After a flip it lies on the wrong side of the reference
      price, and would be refused.
    - >-
      Go back to the reference price, and step the other way until your position fits the limit.
