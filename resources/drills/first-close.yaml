# Every name and order here is made up.
format: 1
title: Your first close
summary: Watch a buy imbalance build in the last ten minutes, then choose a legal closing price and approve it.
start: '15:49:30'
end: '16:00:00'
symbols:
  - { symbol: DEMO, priorClose: 42.05, lastSale: 42.20, quotingDuty: false }

guide:
  - from: '15:49:30'
    text: >-
      You are the Designated Market Maker in DEMO, and at 16:00 you set its closing price. Nothing is asked of you
      yet. Let the clock run, speed it up, or skip to the next cut-off.
  - from: '15:50:00'
    text: >-
      The Exchange now publishes the imbalance: more shares want to buy at the close than to sell. The clearing price
      is how far the price must rise to find enough sellers.
  - from: '15:52:00'
    text: >-
      Read the ladder. Each row is a price at which you might close, with the shares that would be left for you to
      sell there. The higher the price, the fewer.
  - from: '15:55:00'
    text: >-
      Closing D Orders now count at their discretionary prices, so the figures jump. Floor brokers can send more until
      15:59:50, and any of them can move the clearing price.
  - from: '15:58:00'
    text: >-
      MOC and LOC Orders can no longer be cancelled. Watch the reference price and the clearing price: at the bell
      they become the two ends of your band.
  - from: '15:59:50'
    text: Closing D Orders are now locked too. Trading stops in ten seconds.
  - from: '16:00:00'
    text: >-
      The bell. Pick a price inside the band, sell at least enough to fill every better-priced buyer, and approve.
      Try a price outside the band first, to see which rule stops you.

# A step with no `do` is an order.
script:
  # The continuous book
  - { id: B1, side: buy, qty: 900, price: 42.19 }
  - { id: B2, side: buy, qty: 1400, price: 42.18 }
  - { id: B3, side: buy, qty: 1100, price: 42.17 }
  - { id: B4, side: buy, qty: 1800, price: 42.16 }
  - { id: B5, side: buy, qty: 2200, price: 42.15 }
  - { id: B6, side: buy, qty: 1500, price: 42.13 }
  - { id: B7, side: buy, qty: 2600, price: 42.11 }
  - { id: S1, side: sell, qty: 800, price: 42.21 }
  - { id: S2, side: sell, qty: 1100, price: 42.22 }
  - { id: S3, side: sell, qty: 900, price: 42.23 }
  - { id: S4, side: sell, qty: 1300, price: 42.24 }
  - { id: S5, side: sell, qty: 2400, price: 42.25, display: 400 }
  - { id: S6, side: sell, qty: 1700, price: 42.27 }
  - { id: S7, side: sell, qty: 2500, price: 42.29 }
  # Orders for the close, all in before 15:50
  - { id: M1, side: buy, qty: 26000, type: moc }
  - { id: M2, side: sell, qty: 14500, type: moc }
  - { id: M3, side: buy, qty: 15300, type: moc }
  - { id: M4, side: sell, qty: 7500, type: moc }
  - { id: L1, side: buy, qty: 6000, type: loc, price: 42.32 }
  - { id: L2, side: buy, qty: 3000, type: loc, price: 42.22 }
  - { id: L3, side: buy, qty: 2000, type: loc, price: 42.18 }
  - { id: L4, side: sell, qty: 4000, type: loc, price: 42.15 }
  - { id: L5, side: sell, qty: 3000, type: loc, price: 42.20 }
  - { id: L6, side: sell, qty: 2500, type: loc, price: 42.22 }
  - { id: L7, side: sell, qty: 2200, type: loc, price: 42.24 }
  - { id: L8, side: sell, qty: 4000, type: loc, price: 42.25 }
  - { id: L9, side: sell, qty: 3500, type: loc, price: 42.27 }
  - { id: L10, side: sell, qty: 6000, type: loc, price: 42.30 }
  # Trading goes on. Floor brokers bring their Closing D Orders late
  - { at: '15:49:34', id: T1, side: buy, qty: 200, price: 42.21, tif: ioc }
  - { at: '15:49:41', id: T2, side: sell, qty: 300, price: 42.19, tif: ioc }
  - { at: '15:49:47', id: S8, side: sell, qty: 400, price: 42.20 }
  - { at: '15:49:54', id: T3, side: buy, qty: 200, price: 42.20, tif: ioc }
  - { at: '15:50:08', id: T4, side: buy, qty: 200, price: 42.20, tif: ioc }
  - { at: '15:50:15', id: B8, side: buy, qty: 500, price: 42.20 }
  - { at: '15:50:27', id: T5, side: buy, qty: 300, price: 42.21, tif: ioc }
  - { at: '15:50:44', id: T6, side: sell, qty: 200, price: 42.20, tif: ioc }
  - { at: '15:50:58', id: S9, side: sell, qty: 600, price: 42.22 }
  - { at: '15:51:12', id: T7, side: buy, qty: 300, price: 42.21, tif: ioc }
  - { at: '15:51:25', id: B9, side: buy, qty: 400, price: 42.21 }
  - { at: '15:51:40', id: T8, side: buy, qty: 500, price: 42.22, tif: ioc }
  - { at: '15:51:55', id: I1, side: sell, qty: 2000, type: closing-io, price: 42.19 }
  - { at: '15:52:10', id: T9, side: sell, qty: 400, price: 42.21, tif: ioc }
  - { at: '15:52:24', id: S10, side: sell, qty: 700, price: 42.21 }
  - { at: '15:52:41', id: T10, side: sell, qty: 300, price: 42.20, tif: ioc }
  - { at: '15:52:56', do: cancel, id: B6 }
  - { at: '15:53:08', id: B10, side: buy, qty: 600, price: 42.18 }
  - {
      at: '15:53:20',
      id: D1,
      side: sell,
      qty: 6000,
      type: closing-d,
      price: 42.31,
      discretion: 42.18,
      by: 'broker:alder',
    }
  - { at: '15:53:37', id: T11, side: buy, qty: 200, price: 42.21, tif: ioc }
  - { at: '15:53:52', id: S11, side: sell, qty: 500, price: 42.23 }
  - { at: '15:54:09', id: T12, side: sell, qty: 400, price: 42.19, tif: ioc }
  - {
      at: '15:54:26',
      id: D2,
      side: buy,
      qty: 2500,
      type: closing-d,
      price: 42.12,
      discretion: 42.27,
      by: 'broker:birch',
    }
  - { at: '15:54:40', id: S12, side: sell, qty: 300, price: 42.20 }
  - { at: '15:54:53', id: T13, side: buy, qty: 300, price: 42.20, tif: ioc }
  - { at: '15:55:11', id: B11, side: buy, qty: 700, price: 42.19 }
  - { at: '15:55:28', id: T14, side: sell, qty: 500, price: 42.19, tif: ioc }
  - {
      at: '15:55:45',
      id: D3,
      side: sell,
      qty: 3500,
      type: closing-d,
      price: 42.33,
      discretion: 42.23,
      by: 'broker:cedar',
    }
  - { at: '15:56:02', id: T15, side: buy, qty: 300, price: 42.21, tif: ioc }
  - { at: '15:56:19', do: reduce, id: S2, qty: 400 }
  - {
      at: '15:56:36',
      id: D4,
      side: buy,
      qty: 5200,
      type: closing-d,
      price: 42.11,
      discretion: 42.30,
      by: 'broker:birch',
    }
  - { at: '15:56:50', id: B12, side: buy, qty: 600, price: 42.20 }
  - { at: '15:57:07', id: T16, side: sell, qty: 200, price: 42.20, tif: ioc }
  - { at: '15:57:23', id: S13, side: sell, qty: 900, price: 42.21 }
  - { at: '15:57:41', id: T17, side: buy, qty: 400, price: 42.21, tif: ioc }
  - {
      at: '15:57:58',
      id: D5,
      side: sell,
      qty: 1800,
      type: closing-d,
      price: 42.32,
      discretion: 42.20,
      by: 'broker:alder',
    }
  - { at: '15:58:14', id: B13, side: buy, qty: 800, price: 42.19 }
  - { at: '15:58:31', id: I2, side: sell, qty: 1500, type: closing-io, price: 42.22 }
  - { at: '15:58:46', id: T18, side: buy, qty: 200, price: 42.21, tif: ioc }
  - {
      at: '15:59:04',
      id: D6,
      side: buy,
      qty: 1400,
      type: closing-d,
      price: 42.13,
      discretion: 42.24,
      by: 'broker:cedar',
    }
  - { at: '15:59:18', id: B14, side: buy, qty: 500, price: 42.20 }
  - {
      at: '15:59:33',
      id: D7,
      side: sell,
      qty: 1200,
      type: closing-d,
      price: 42.31,
      discretion: 42.25,
      by: 'broker:birch',
    }
  - { at: '15:59:44', id: T19, side: buy, qty: 100, price: 42.21, tif: ioc }
  - { at: '15:59:55', id: T20, side: sell, qty: 200, price: 42.20, tif: ioc }
