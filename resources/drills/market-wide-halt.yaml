# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: A market-wide halt
summary: The whole market stops for 15 minutes. Reopen what needs you, and leave the rest to the Exchange.
start: '15:14:30'
end: '15:36:00'
symbols:
  - { symbol: LEAD, priorClose: 72.40, maxElectronicQty: 1000, quotingDuty: false }
  - { symbol: MIDA, priorClose: 35.75, maxElectronicQty: 1000, quotingDuty: false }
  - { symbol: MIDB, priorClose: 19.30, maxElectronicQty: 1000, quotingDuty: false }
flow:
  side: sell
  volatility: 30
  news: { at: '15:15:00', percent: 4 }

drill:
  lesson: 11
  teaches: ['7.12(b)', '7.35C(a)', '7.35C(b)', '7.35C(g)']
  pace: 60
  brief: >-
    A Level 1 circuit breaker is about to halt every symbol for 15 minutes. Each stays halted until its own auction.
    From 15:30 the Exchange may reopen what a DMM has not: it uses no DMM Interest, and holds the price inside a
    collar. LEAD is the one that customers are calling about, so reopen it by hand, and hand the other two over.
  objectives:
    - { goal: open, symbol: LEAD, by: dmm, text: Reopen LEAD yourself. }
    - { goal: open, symbol: MIDA, by: exchange, text: Hand MIDA to the Exchange. }
    - { goal: open, symbol: MIDB, by: exchange, text: Hand MIDB to the Exchange. }
  hints:
    - >-
      Nothing may reopen before 15:30. In practice, N skips to that moment.
    - >-
      J and K change symbol. H shows the Exchange's price and collars before you hand over.
    - >-
      In LEAD the reference price is from before the halt. Open where the orders clear.

script:
  - { at: '15:15:00', do: halt, symbol: '*', reason: mwcb1 }
