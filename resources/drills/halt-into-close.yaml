# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: A halt into the close
summary: News halts the stock too late for a reopening. The close is the only price that there will be.
start: '15:48:30'
symbols:
  - { symbol: NEWS, priorClose: 24.50, maxElectronicQty: 1000, quotingDuty: false }
flow:
  closingVolume: 60000
  volatility: 10
  imbalance: 15000
  news: { at: '15:49:00', percent: 3 }

drill:
  lesson: 9
  teaches: ['7.35(d)', '7.18']
  brief: >-
    NEWS is about to be halted. A symbol that is not trading at 15:50 does not reopen: it goes straight to the
    Closing Auction. The reference price stays at the last sale before the halt, while orders move to what the news
    is worth, so the band is very wide and holding the old price would cost you dearly.
  objectives:
    - { goal: close, by: dmm, text: Close NEWS yourself. }
    - { goal: position, shares: 5000, text: 'End with a position of no more than 5,000 shares.' }
    - { goal: best-price, ticks: 1, text: Close within a tick of the nearest price that your limit allows. }
  hints:
    - >-
      Do not try to reopen. With no quote, the reference price is simply the last sale.
    - >-
      Start from the clearing price, and step back towards the reference until your limit is used.

script:
  - { at: '15:49:00', do: halt, reason: news }
