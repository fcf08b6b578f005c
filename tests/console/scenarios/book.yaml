title: A quiet book
symbols:
  - { symbol: BOOK, priorClose: 40.00, lastSale: 40.00, tier: 1, depthGuideline: { shares: 3000, move: 0.20 } }
script:
  - { at: '11:00:00', id: S0, side: sell, qty: 100, price: 40.01 }
  - { id: S1, side: sell, qty: 12000, price: 40.03 }
  - { id: S2, side: sell, qty: 2500, price: 40.05 }
  - { id: B1, side: buy, qty: 800, price: 39.97 }
  - { id: B2, side: buy, qty: 4200, price: 39.95 }
  - { do: cancel, id: S0 }
  - { at: '11:00:03', id: T1, side: sell, qty: 100, price: 39.98, tif: ioc }
