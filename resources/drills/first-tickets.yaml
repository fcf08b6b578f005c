# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: Your first tickets
summary: Two customers want the closing price. Get their orders in before the cut-off.
start: '15:48:00'
symbols:
  - { symbol: BOOTH, priorClose: 38.40, quotingDuty: false }
flow: { closingVolume: 80000, volatility: 10, imbalance: 15000 }

drill:
  seat: broker
  lesson: 18
  teaches: ['7.31(c)']
  brief: >-
    You are a Floor broker, and the model DMM runs the close. Your customers' tickets come in on the right. Each one
    here says "get the close", so it must trade in the Closing Auction and not before. A ticket with no limit takes a
    Market-on-Close (MOC) Order, and one with a limit a Limit-on-Close (LOC) Order. Both must be in before 15:50.
  tickets:
    - { customer: Index fund, qty: 4000 to 8000 }
    - { customer: Pension fund, at: '15:48:30 to 15:49:00', qty: 2000 to 5000, through: 15 }
  objectives:
    - { goal: use, type: moc, text: Enter an MOC Order for the ticket with no limit. }
    - { goal: use, type: loc, text: Enter an LOC Order for the ticket with a limit. }
    - { goal: serve-tickets, text: Serve every ticket in full. }
    - { goal: keep-instructions, text: Keep to every customer's instructions. }
  hints:
    - >-
      Choose Work on a ticket, or press 9 and Enter. Pick the type of order, and the ticket fills in the rest.
    - >-
      Skip stops when a customer calls, and 15 seconds before a cut-off.
    - >-
      If the close passes a customer's limit, the LOC Order does not trade. That is what they asked for, and it costs
      you nothing.
