# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: Your first close
summary: Watch a buy imbalance build in the last ten minutes, then choose a legal closing price and approve it.
start: '15:49:30'
symbols:
  - { symbol: DEMO, priorClose: 42.05, lastSale: 42.20, maxElectronicQty: 1000, quotingDuty: false }
flow:
  side: buy
  closingVolume: 50000
  volatility: 6
  imbalance: 18000
  offsetting: 20
  late: { imbalance: 6000 }

drill:
  lesson: 1
  teaches: ['7.35B(a)', '7.35(a)(4)', '7.35(a)(11)', '7.34(a)', '7.35B(h)(1)']
  positionLimit: 8000
  brief: >-
    You are the Designated Market Maker in DEMO. Orders for the close gather until 16:00, and more shares want to
    buy than to sell. At the bell you choose the one price at which they all trade, and you sell what nobody else
    will. A guide at the top of the console says what to look at as the clock runs.
  objectives:
    - { goal: close, by: dmm, text: Close DEMO yourself. }
    - { goal: position, shares: 8000, text: 'End with a position of no more than 8,000 shares.' }
  hints:
    - >-
      Press N to skip from cut-off to cut-off until the clock reads 16:00:00.
    - >-
      The arrow keys move your price along the ladder, and your Auction Liquidity follows at the least that is
      legal. Ctrl+Enter approves, and Y confirms.
    - >-
      The lowest price in the band moves the stock least. Take it if the shares that you must sell there fit your
      limit.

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
      The bell. Pick a price inside the band, sell enough to fill every better-priced buyer, and approve. The nearer
      the reference price the better, so long as you stay inside your position limit.
