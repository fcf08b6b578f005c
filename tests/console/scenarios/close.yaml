title: A thin close
symbols:
  - { symbol: XYZ, priorClose: 10.00, lastSale: 10.00, quotingDuty: false }
script:
  - { at: '15:45:00', id: B1, side: buy, qty: 1000, type: loc, price: 10.04 }
  - { id: B2, side: buy, qty: 1000, type: loc, price: 10.00 }
  - { id: S1, side: sell, qty: 300, type: loc, price: 9.99 }
