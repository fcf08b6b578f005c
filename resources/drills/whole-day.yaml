# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: A whole day
summary: Three symbols from the open, through a halt, to the close, in half an hour. No two seeds bring the same day.
start: '09:27:30'
close: '10:00:00'
symbols:
  - { symbol: MAIN, priorClose: 54.20, maxElectronicQty: 1000, phase: pre-open }
  - { symbol: NOVA, priorClose: 31.65, maxElectronicQty: 1000, phase: pre-open, quotingDuty: false }
  - { symbol: OPAL, priorClose: 18.90, maxElectronicQty: 1000, phase: pre-open, quotingDuty: false }
flow:
  closingVolume: 60000
  volatility: 20

events:
  # Overnight.
  - oneOf: [{ move: [1, 4] }, { move: [11, 14] }]
  - between: ['09:34:00', '09:41:00']
    oneOf: [{ halt: news, move: [2, 7] }, { halt: luld, move: [5, 8] }]
  # At the close.
  - oneOf:
      - flow: { imbalance: 20000, late: { imbalance: 12000, flip: true } }
      - flow: { imbalance: 30000, late: { imbalance: 14000 } }
      - flow: { imbalance: 70000, late: { imbalance: 9000, closingIo: 3000, yielding: 2000 } }

drill:
  lesson: 17
  teaches: ['104(a)(2)', '104(a)(3)', '7.11(b)', '7.35A(c)']
  pace: 90
  brief: >-
    Today's bell is at 10:00, so the whole day takes half an hour, and the MOC cut-off is at 09:50. Open all three
    symbols at 09:30: one has moved overnight, perhaps far enough to need an indication. Keep a two-sided quote in MAIN
    whenever it trades. One symbol will halt, and is yours to reopen five minutes later. Then close all three. What you
    take on in one auction, you carry into the next.
  objectives:
    - { goal: open, by: dmm, text: 'Open all three yourself, and reopen the one that halts.' }
    - {
        goal: fill,
        type: limit,
        shares: 1000,
        text: 'Trade 1,000 shares with your Limit Orders, as your quote in MAIN will.',
      }
    - { goal: close, by: dmm, text: Close all three yourself. }
    - { goal: best-price, ticks: 2, text: Price every auction within two ticks of the best that your limit allows. }
    - { goal: position, shares: 5000, text: 'Carry no more than 5,000 shares of any symbol into the night.' }
  hints:
    - >-
      Look at all three before 09:29. A price over 10% from the prior close needs an indication that has stood a minute.
    - >-
      Once MAIN is open, press Q. Thirty seconds without a quote is a finding, after a reopening too.
    - >-
      In practice, run the quiet stretches at 10×. N stops at the halt and at each auction, but your quote may be
      traded away meanwhile.
    - >-
      The close is your last chance to shed a position. The debrief shows what the night could do to what is left.
