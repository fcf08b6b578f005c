title: A moving market
desk: { positionLimit: 4000 }
symbols:
  - { symbol: MOVE, priorClose: 88.20, quotingDuty: false }
script:
  - { at: '15:49:00', do: away, bid: 88.20, ask: 88.22 }
  - { at: '15:49:30', do: away, bid: 88.32, ask: 88.34 }
  - { at: '15:54:00', do: away, bid: 88.40, ask: 88.42 }
