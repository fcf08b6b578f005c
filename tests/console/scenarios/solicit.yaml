title: No clearing price
symbols:
  - { symbol: HARD, priorClose: 10.00, lastSale: 10.00, quotingDuty: false }
script:
  - { at: '15:49:00', id: M1, side: buy, qty: 100000, type: moc }
  - { id: S1, side: sell, qty: 1000, price: 10.05 }
