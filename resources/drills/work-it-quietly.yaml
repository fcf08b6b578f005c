# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: Work it quietly
summary: A ticket for the book, with little to be shown. Peg it, keep the rest in reserve, and finish by the bell.
start: '15:48:00'
symbols:
  - { symbol: HUSH, priorClose: 24.60, quotingDuty: false }
flow: { closingVolume: 60000, volatility: 8, imbalance: 10000, spread: 4 }

drill:
  seat: broker
  lesson: 21
  teaches: ['7.31(h)', '7.31(d)(1)']
  brief: >-
    One customer wants to be done before the bell, and to show the market no more than 300 shares at a time. Crossing
    the spread is dear here. A Primary Pegged Order follows the best price on your own side, and a display size keeps
    the rest in reserve. As a Floor broker you have your own turn on the parity wheel. Take what is left before 16:00.
  tickets:
    - customer: Endowment
      qty: 3000 to 4000
      instruction: work
      through: 60
      display: 300
      changes:
        - { at: '15:54:00 to 15:55:30', qty: 4500 to 5500, chance: 60 }
    - { customer: Index fund, at: '15:48:40 to 15:49:20', qty: 2000 to 4000 }
  objectives:
    - { goal: use, type: peg, text: Work a ticket with a Primary Pegged Order. }
    - { goal: use, type: reserve, text: Keep part of an order in reserve. }
    - { goal: serve-tickets, text: Serve every ticket in full. }
    - { goal: keep-instructions, text: Never show more than the customer allows. }
  hints:
    - >-
      Give the peg the customer's limit, and 300 as its display size. It trades at the quote, and not at that limit.
    - >-
      The display size counts over all of a ticket's orders. If the size goes up, change the order that you have.
    - >-
      With 15 seconds to the Closing D cut-off, look at what is left. Cancel the peg, and take the rest with a Limit
      Order.
