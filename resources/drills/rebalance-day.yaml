# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: Rebalance day
summary: Twelve symbols close at once on eight times the usual volume. Let the algorithm take all that it may.
start: '15:49:30'
symbols:
  - { symbol: ATLS, priorClose: 88.20, maxElectronicQty: 300000, quotingDuty: false, flow: { closingVolume: 70000 } }
  - { symbol: BRNE, priorClose: 41.75, maxElectronicQty: 300000, quotingDuty: false, flow: { closingVolume: 70000 } }
  - { symbol: CRUX, priorClose: 27.30, maxElectronicQty: 300000, quotingDuty: false, flow: { closingVolume: 70000 } }
  - { symbol: DYNE, priorClose: 56.10, maxElectronicQty: 300000, quotingDuty: false, flow: { closingVolume: 70000 } }
  - { symbol: ELMS, priorClose: 14.85, maxElectronicQty: 300000, quotingDuty: false }
  - { symbol: FJRD, priorClose: 33.40, maxElectronicQty: 300000, quotingDuty: false }
  - { symbol: GLEN, priorClose: 21.05, maxElectronicQty: 300000, quotingDuty: false }
  - { symbol: HOLT, priorClose: 47.90, maxElectronicQty: 300000, quotingDuty: false }
  - { symbol: IRIS, priorClose: 9.65, maxElectronicQty: 300000, quotingDuty: false }
  - { symbol: JUNO, priorClose: 62.35, maxElectronicQty: 300000, quotingDuty: false }
  - { symbol: KELP, priorClose: 18.20, maxElectronicQty: 300000, quotingDuty: false }
  - { symbol: LOAM, priorClose: 29.55, maxElectronicQty: 300000, quotingDuty: false }
flow:
  day: rebalance
  closingVolume: 12000
  depth: 1500

drill:
  lesson: 16
  teaches: ['7.35B(c)']
  positionLimit: 20000
  pace: 120
  brief: >-
    An index rebalances today, and all twelve of your symbols close at the same bell. Your algorithm may close a
    symbol electronically up to 300,000 shares. Four are larger than that, and take a person. Switch the algorithm
    on, watch the four, and have everything closed within two minutes, carrying no more than 20,000 shares in any.
  objectives:
    - { goal: close, by: dmm, text: 'Close all twelve, with none left to the Exchange.' }
    - { goal: position, shares: 20000, text: 'Carry no more than 20,000 shares in any symbol.' }
    - { goal: best-price, ticks: 3, text: Price those that you close by hand within three ticks of the best. }
  hints:
    - >-
      The Algorithm switch is above the symbol panel.
    - >-
      After the bell, the symbols that wait for you rise to the top of the panel, largest imbalance first.
    - >-
      J moves to the next symbol. The approval panel says why each takes a person.
