# A close with something of everything that a supervisor asks about.
format: 1
title: A marked close
symbols:
  - { symbol: XYZ, priorClose: 10, quotingDuty: false }
  - { symbol: ABC, priorClose: 20, quotingDuty: false }
script:
  - { at: '15:45:00', symbol: XYZ, id: MOC, side: buy, qty: 2000, type: moc }
  - { symbol: XYZ, id: LOW, side: buy, qty: 300, type: loc, price: 9.95 }
  - { symbol: XYZ, id: LOC, side: sell, qty: 500, type: loc, price: 10.00 }
  - { symbol: XYZ, id: S1, side: sell, qty: 1500, price: 10.02 }
  - { symbol: XYZ, id: S2, side: sell, qty: 400, price: 10.05 }
  - { symbol: XYZ, id: S3, side: sell, qty: 400, price: 10.05, by: 'broker:north' }
  - { symbol: XYZ, id: S4, side: sell, qty: 200, type: loc, price: 10.05 }
  - { symbol: XYZ, id: HID, side: sell, qty: 200, type: hidden, price: 10.04 }
  - { symbol: ABC, id: '=A1+1', side: buy, qty: 900, type: moc }
  - { symbol: ABC, id: '<script>alert(1)</script>', side: sell, qty: 500, type: loc, price: 20.03 }
  - { symbol: ABC, id: A2, side: sell, qty: 100, price: 19.99 }
  - { do: cancel, id: A2 }
  - { at: '15:46:00', symbol: ABC, id: A3, side: sell, qty: 100, price: 20.01 }
  - { symbol: ABC, id: TAKE, side: buy, qty: 100, price: 20.01, by: dmm }
  - { at: '15:47:00', symbol: ABC, id: A4, side: sell, qty: 400, price: 20.03 }
  - { at: '15:48:00', symbol: ABC, do: publish }
  - { at: '15:52:00', symbol: XYZ, id: TARDY, side: buy, qty: 100, type: moc }
  - {
      at: '15:59:40',
      symbol: XYZ,
      id: D1,
      side: buy,
      qty: 500,
      type: closing-d,
      price: 9.90,
      discretion: 10.06,
      by: dmm,
    }
  - { at: '16:00:02', symbol: XYZ, do: auction, price: 10.06 }
  - { at: '16:00:04', symbol: XYZ, do: auction, price: 10.01 }
  - { at: '16:00:06', symbol: XYZ, do: auction, price: 10.05, side: sell, qty: 5000 }
  - { at: '16:00:09', symbol: XYZ, do: auction, price: 10.05 }
  - { at: '16:00:20', symbol: ABC, do: auction, price: 20.01, side: sell, qty: 900 }
