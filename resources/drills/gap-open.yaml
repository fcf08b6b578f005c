# yaml-language-server: $schema=../scenario.schema.json
format: 1
title: A gap open
summary: Overnight news moves the stock by more than a tenth. Tell the market where it will open, then open it.
start: '09:26:00'
end: '09:36:00'
symbols:
  - { symbol: GAPS, priorClose: 48.00, maxElectronicQty: 1000, quotingDuty: false, phase: pre-open }
flow:
  volatility: 20
  news: { at: '09:26:00', percent: 13 }

drill:
  lesson: 10
  teaches: ['7.35A(d)', '7.35A(g)', '7.35A(a)', '7.35A(h)']
  brief: >-
    GAPS reported overnight, and orders are gathering far from yesterday's close. An open more than 10% away needs a
    pre-opening indication that holds the price and has stood for a minute. There is no band at an open, and the old
    price is no guide: open at 09:30 or soon after, near where the orders clear.
  objectives:
    - { goal: indicate, text: Publish an indication that holds your price for a minute. }
    - { goal: open, by: dmm, text: Open GAPS yourself. }
    - { goal: best-price, ticks: 5, text: Open within five ticks of where the orders clear. }
  hints:
    - >-
      Let orders gather for a minute or two. Publish by 09:29, and the minute's notice costs you no time.
    - >-
      Press I, and give a range of about a dollar on each side of the clearing price.
    - >-
      If the clearing price leaves your range, publish again and wait. Opening outside it is a finding.
