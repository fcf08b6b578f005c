# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: Second thoughts
summary: Tickets come after the MOC cut-off, and are changed or pulled in the last minutes.
start: '15:49:00'
symbols:
  - { symbol: WAVR, priorClose: 54.10, quotingDuty: false }
flow: { closingVolume: 90000, volatility: 12, imbalance: 20000 }

drill:
  seat: broker
  lesson: 19
  teaches: ['7.35B(f)', '7.31(c)(2)(C)', '7.36(f)']
  brief: >-
    From 15:50 an MOC or LOC Order cannot be taken back, and a customer's change of mind is no Legitimate Error. A
    Closing D Order can be entered, changed and cancelled until 15:59:50. Use one for a ticket that comes late, and
    for any that is marked "not firm". Its discretionary price is its limit in the close. Its limit price can trade
    on the book before then, so keep that well behind the market.
  tickets:
    - customer: Hedge fund
      qty: 6000 to 9000
      changes:
        - { at: '15:53:00 to 15:54:30', qty: 3000 to 5000 }
        - { at: '15:58:30 to 15:59:15', pull: true, chance: 50 }
    - customer: Mutual fund
      at: '15:51:00 to 15:52:30'
      qty: 3000 to 5000
      through: 60
      changes:
        - { at: '15:56:00 to 15:57:00', qty: 6000 to 8000, through: 20 }
    - { customer: Index fund, at: '15:57:20 to 15:58:10', qty: 2000 to 4000 }
  objectives:
    - { goal: use, type: closing-d, text: Work a ticket with a Closing D Order. }
    - { goal: serve-tickets, text: Serve every ticket in full. }
    - { goal: keep-instructions, text: 'Follow every change of size or limit, and trade nothing that was pulled.' }
  hints:
    - >-
      The first ticket comes in time for an MOC Order. It is not firm, so that would be a trap.
    - >-
      For a ticket with no limit, put the discretionary price far through the market. You pay the closing price, and
      not your own.
    - >-
      After a change, the ticket says whether its orders are too many, too few or past its limit. Change or cancel
      them from there.
