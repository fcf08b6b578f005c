title: A panel of three
symbols:
  - { symbol: EASY, priorClose: 30.00, quotingDuty: false }
  - { symbol: BIG, priorClose: 80.00, maxElectronicQty: 1000, quotingDuty: false }
  - { symbol: HUGE, priorClose: 250.00, maxElectronicQty: 1000, quotingDuty: false }
script:
  - { at: '15:49:00', symbol: EASY, id: E1, side: buy, qty: 500, type: moc }
  - { symbol: EASY, id: E2, side: sell, qty: 500, type: moc }
  - { symbol: BIG, id: B1, side: buy, qty: 9000, type: moc }
  - { symbol: BIG, id: B2, side: sell, qty: 9000, type: loc, price: 80.05 }
  - { symbol: HUGE, id: H1, side: sell, qty: 1250000, type: moc }
  - { symbol: HUGE, id: H2, side: buy, qty: 1250000, type: loc, price: 249.90 }
