title: News at noon
symbols:
  - { symbol: NEWS, priorClose: 50.00, lastSale: 50.00, quotingDuty: false }
script:
  - { at: '12:00:00', do: halt, reason: news }
  - { id: B1, side: buy, qty: 1000, type: market }
  - { id: S1, side: sell, qty: 300, price: 50.10 }
  - { id: S2, side: sell, qty: 700, price: 56.00 }
