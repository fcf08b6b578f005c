# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: A busy booth
summary: Seven tickets of every kind in three symbols, and a telephone that does not stop.
start: '15:47:00'
symbols:
  - { symbol: ARCH, priorClose: 71.20, quotingDuty: false, flow: { imbalance: 70000, closingVolume: 150000 } }
  - { symbol: BRIM, priorClose: 33.75, quotingDuty: false }
  - { symbol: COVE, priorClose: 18.90, quotingDuty: false, flow: { spread: 3 } }
flow: { volatility: 15, imbalance: 20000 }

drill:
  seat: broker
  lesson: 22
  teaches: ['7.35B(d)']
  positionLimit: 10000
  brief: >-
    Everything at once. Read each ticket for its instruction, its limit and whether it is firm, and choose the order
    to suit. ARCH will have a Regulatory Imbalance: after 15:50 it still takes MOC and LOC Orders, but only on the
    other side.
  tickets:
    - { customer: Index fund, symbol: ARCH, side: heavy, qty: 6000 to 10000 }
    - {
        customer: Endowment,
        symbol: COVE,
        at: '15:47:20 to 15:47:50',
        qty: 2000 to 3000,
        instruction: work,
        through: 80,
        display: 200,
      }
    - customer: Hedge fund
      symbol: BRIM
      at: '15:48:20 to 15:49:10'
      qty: 4000 to 7000
      through: 50
      changes:
        - { at: '15:55:00 to 15:56:00', through: 10, chance: 70 }
        - { at: '15:58:50 to 15:59:20', pull: true, chance: 50 }
    - { customer: Pension fund, symbol: ARCH, at: '15:51:00 to 15:52:00', side: light, qty: 3000 to 6000, through: 30 }
    - {
        customer: Arbitrage desk,
        symbol: BRIM,
        at: '15:53:00 to 15:54:00',
        qty: 2000 to 4000,
        instruction: offset,
        through: 80,
      }
    - customer: Mutual fund
      symbol: COVE
      at: '15:54:20 to 15:55:00'
      qty: 5000 to 8000
      changes:
        - { at: '15:57:30 to 15:58:20', qty: 2000 to 4000, chance: 70 }
    - { customer: Insurer, symbol: ARCH, at: '15:56:30 to 15:57:10', side: heavy, qty: 2000 to 4000, through: 60 }
  objectives:
    - { goal: serve-tickets, text: Serve every ticket in full. }
    - { goal: keep-instructions, text: Keep to every customer's instructions. }
  hints:
    - >-
      Firm and in time: MOC or LOC. Late or not firm: Closing D. Only against the imbalance: Closing IO. On the
      book: a peg with a display size.
    - >-
      Work on a ticket turns the console to its symbol.
    - >-
      Before 15:59:50, go down the tickets. Each should say that it is covered.
