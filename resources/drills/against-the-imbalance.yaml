# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: Only against the imbalance
summary: Customers will trade only to offset the imbalance, and it may turn at the last moment.
start: '15:49:00'
symbols:
  - { symbol: TURN, priorClose: 47.80, quotingDuty: false }
  - { symbol: STAY, priorClose: 29.35, quotingDuty: false, flow: { late: { imbalance: 9000 } } }
flow:
  closingVolume: 70000
  volatility: 8
  imbalance: 30000
  offsetting: 3
  late: { imbalance: 12000, flip: true }

drill:
  seat: broker
  lesson: 20
  teaches: ['7.35B(h)(2)(D)']
  positionLimit: 10000
  brief: >-
    Some customers supply liquidity: they take part in the close only if the imbalance is on the other side. The
    published side can change as Closing D entry ends, too late for you to take an order back. A Closing Imbalance
    Offset (IO) Order settles that for you: it trades only against what is left unpaired, and is taken until the bell.
  tickets:
    - { customer: Index fund, symbol: STAY, side: heavy, qty: 2000 to 4000 }
    - {
        customer: Arbitrage desk,
        symbol: TURN,
        at: '15:51:00 to 15:52:00',
        side: light,
        qty: 3000 to 5000,
        instruction: offset,
        through: 80,
      }
    - {
        customer: Hedge fund,
        symbol: STAY,
        at: '15:53:00 to 15:54:00',
        side: light,
        qty: 2000 to 4000,
        instruction: offset,
        through: 80,
      }
    - {
        customer: Insurer,
        symbol: TURN,
        at: '15:56:00 to 15:57:30',
        side: heavy,
        qty: 2000 to 4000,
        instruction: offset,
        through: 80,
      }
  objectives:
    - { goal: use, type: closing-io, text: Work a ticket with a Closing IO Order. }
    - { goal: serve-tickets, text: Serve every ticket in full. }
    - { goal: keep-instructions, text: Never add to an imbalance for a customer who would only offset it. }
  hints:
    - >-
      The first ticket is an ordinary one, and needs its MOC Order before 15:50.
    - >-
      Enter a Closing IO Order even while the imbalance is on its own side. It stays out unless the side changes.
    - >-
      Closing IO Orders fill by time, so enter each as its ticket comes.
