title: A gap open
symbols:
  - { symbol: GAP, priorClose: 20.00, phase: pre-open, quotingDuty: false }
script:
  - { at: '09:28:00', id: B1, side: buy, qty: 5000, type: moo }
  - { id: S1, side: sell, qty: 3000, price: 22.50 }
  - { id: S2, side: sell, qty: 4000, price: 22.60 }
  - { id: B2, side: buy, qty: 700, price: 22.40 }
