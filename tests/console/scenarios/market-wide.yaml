title: A market-wide halt
# A late and short halt, so that the journey need not wait a quarter of an hour.
settings: { mwcbHalt: 8, mwcbLatestBeforeClose: 1 }
symbols:
  - { symbol: AAA, priorClose: 50.00, quotingDuty: false }
  - { symbol: BBB, priorClose: 20.00, quotingDuty: false }
script:
  - { at: '15:29:50', do: halt, symbol: '*', reason: mwcb1 }
  - { symbol: AAA, id: B1, side: buy, qty: 500, price: 46.00 }
  - { symbol: AAA, id: S1, side: sell, qty: 500, type: market }
