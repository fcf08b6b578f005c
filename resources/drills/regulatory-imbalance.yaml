# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: A Regulatory Imbalance
summary: A large imbalance reopens the door to one side. Warn the market, and let it come to you.
start: '15:48:00'
symbols:
  - { symbol: REGI, priorClose: 22.15, maxElectronicQty: 1000, quotingDuty: false }
flow:
  closingVolume: 150000
  volatility: 10
  imbalance: 90000
  offsetting: 130
  late: { imbalance: 16000 }

drill:
  lesson: 7
  teaches: ['7.35B(d)', '7.35B(f)']
  brief: >-
    MOC Orders in REGI are lopsided by far more than 500 round lots, so a Regulatory Imbalance will be published at
    15:50. From then on MOC and LOC Orders are taken only against it. The sooner the market knows, the more of the
    other side it brings: publish a Manual Closing Imbalance before 15:50. Then watch the figure melt, and price
    what is left.
  objectives:
    - { goal: publish, text: 'Publish a Manual Closing Imbalance before 15:50.' }
    - { goal: close, by: dmm, text: Close REGI yourself. }
    - { goal: best-price, ticks: 1, text: Close within a tick of the nearest price that your position limit allows. }
  hints:
    - >-
      Press U before you skip anywhere. A Trading Official approves it, and your reason is logged.
    - >-
      The Regulatory Imbalance is measured once. The live Total Imbalance beside it shows how much has been offset.
    - >-
      Do not price the 15:50 figure. Only the ladder at the bell counts.
