# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: Keep a quote
summary: Until the bell you owe the market a bid and an offer. Keep them there as they are hit and as the price moves.
start: '15:49:30'
symbols:
  - { symbol: QUOT, priorClose: 26.40, maxElectronicQty: 1000 }
flow:
  closingVolume: 40000
  volatility: 20
  spread: 3
  late: { imbalance: 4000 }

drill:
  lesson: 12
  teaches: ['104(a)(1)(A)', '104(a)(1)(B)', '7.31(a)(2)', '7.37(a)']
  brief: >-
    So far you have been excused from quoting. A DMM must show a round lot on both sides whenever its symbol is
    trading, and be at the national best bid or offer for a part of the day. A quote that is any good gets hit, and
    then it has to be put back: 30 seconds without one is a finding. Watch your position as the fills add up, because
    you carry it into the close.
  objectives:
    - { goal: quote, percent: 20, text: Be at the NBBO for 20% of the time. }
    - { goal: fill, type: limit, shares: 1000, text: 'Trade 1,000 shares with Limit Orders.' }
    - { goal: close, by: dmm, text: Close QUOT yourself. }
  hints:
    - Press Q, and send the quote that the ticket offers. Then let the clock run, and do not skip.
    - A round lot a few cents back on each side keeps you in line while your best orders are being hit.
    - If your position grows on one side, step that side back and leave the other at the NBBO.
