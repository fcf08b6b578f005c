# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: No clearing price
summary: No price brings enough of the other side. Ask the Floor for more before you close.
start: '15:49:30'
end: '16:10:00'
symbols:
  - { symbol: THIN, priorClose: 18.90, maxElectronicQty: 1000, quotingDuty: false }
flow:
  closingVolume: 20000
  volatility: 10
  depth: 300
  imbalance: 42000
  offsetting: 0
  farInterest: 0

drill:
  lesson: 8
  teaches: ['7.35B(j)(2)']
  brief: >-
    THIN has more shares on one side than every order on the other could fill, so no clearing price is published and
    the band has no far end. You could take the rest yourself, at many times your limit. Instead ask for a
    Solicitation Period after the bell. It takes only Limit Orders on the side that is wanted, and the further from
    the last sale, the more of them come.
  objectives:
    - { goal: solicit, text: Ask for a Solicitation Period. }
    - { goal: position, shares: 5000, text: 'End with a position of no more than 5,000 shares.' }
    - { goal: best-price, ticks: 1, text: Close within a tick of the nearest price that your position limit allows. }
  hints:
    - >-
      After the bell, press R and give your reason.
    - >-
      Let the clock run. Orders arrive for about a minute, and you are allowed three more than usual.
    - >-
      Once a clearing price is published the band has its far end. Price it as you would any other close.
