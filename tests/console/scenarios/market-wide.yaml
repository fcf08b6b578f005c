title: A market-wide halt
symbols:
  - { symbol: AAA, priorClose: 50.00, quotingDuty: false }
  - { symbol: BBB, priorClose: 20.00, quotingDuty: false }
script:
  - { at: '15:14:58', do: halt, symbol: '*', reason: mwcb1 }
  - { symbol: AAA, id: B1, side: buy, qty: 500, price: 46.00 }
  - { symbol: AAA, id: S1, side: sell, qty: 500, type: market }
