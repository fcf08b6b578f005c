title: Bands of every width
desk: { positionLimit: 4000 }
symbols:
  - { symbol: WIDE, priorClose: 88.00, maxElectronicQty: 1000, quotingDuty: false }
  - { symbol: VAST, priorClose: 1200.00, quotingDuty: false }
  - { symbol: ONE, priorClose: 0.5012, quotingDuty: false }
  - { symbol: OPEN, priorClose: 10.00, quotingDuty: false }
script:
  - { at: '15:45:00', symbol: WIDE, id: W1, side: buy, qty: 51000, type: moc }
  - { symbol: WIDE, id: W2, side: buy, qty: 4300, type: loc, price: 88.60 }
  - { symbol: WIDE, id: W3, side: sell, qty: 43000, type: moc }
  - { symbol: WIDE, id: W4, side: sell, qty: 5800, type: closing-io, price: 87.90 }
  - { symbol: WIDE, id: W5, side: sell, qty: 1500, type: loc, price: 88.20 }
  - { symbol: WIDE, id: W6, side: sell, qty: 100, type: loc, price: 88.50 }
  - { symbol: WIDE, id: W7, side: sell, qty: 4000, type: loc, price: 88.80 }
  - { symbol: VAST, id: V1, side: sell, qty: 2409000, type: moc }
  - { symbol: VAST, id: V2, side: buy, qty: 1200000, type: moc }
  - { symbol: VAST, id: V3, side: buy, qty: 1206000, type: loc, price: 1177.77 }
  - { symbol: VAST, id: V4, side: buy, qty: 3000, type: loc, price: 1150.00 }
  - { symbol: ONE, id: N1, side: buy, qty: 900, type: loc, price: 0.5012 }
  - { symbol: ONE, id: N2, side: sell, qty: 500, type: moc }
  - { symbol: OPEN, id: P1, side: buy, qty: 9000, type: moc }
  - { symbol: OPEN, id: P2, side: sell, qty: 2000, type: loc, price: 10.25 }
