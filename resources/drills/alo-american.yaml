# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: ALO on NYSE American
summary: Quote with orders that only add liquidity, on a book where time is all that counts.
rulebook: nyse-american
start: '15:49:30'
symbols:
  - { symbol: ADDS, priorClose: 12.40 }
flow:
  closingVolume: 30000
  volatility: 25
  spread: 2
  depth: 600

drill:
  lesson: 15
  teaches: ['7.31E(e)(2)']
  brief: >-
    NYSE American has no wheel: at one price, the earlier order trades first. An ALO Order rests rather than take at
    its limit, so your quote cannot lift someone by accident. Here an ALO that would lock a displayed order is
    cancelled, where NYSE would move it back a tick. The Exchange runs every auction, so at the bell you hand over.
  objectives:
    - { goal: fill, type: alo, shares: 1000, text: 'Trade 1,000 shares with ALO Orders.' }
    - { goal: alo-lock, text: 'Price one ALO at the best order on the other side, and see it cancelled.' }
    - { goal: close, by: exchange, text: Hand the close to the Exchange. }
  hints:
    - >-
      Press O, and choose the type ALO. Show a round lot on both sides within 30 seconds.
    - >-
      Every change of price sends you to the back of the queue. A tick inside the spread puts you in front.
    - >-
      A cancelled ALO leaves you without that side of your quote. After the bell, press H.
