import { expect, test } from 'vitest';
import { calibrate } from '../../bench/calibration.ts';
import { IS_LONG_RUN } from '../testing/seeds.ts';

function expectWithin(value, low, high) {
  expect(value).toBeGreaterThanOrEqual(low);
  expect(value).toBeLessThanOrEqual(high);
}

// The ranges lie around NYSE's figures, and are as wide as a sample of this size needs.
test.runIf(IS_LONG_RUN)("the living market's closes resemble NYSE's", () => {
  const figures = calibrate(64);
  expectWithin(figures.percentOfExecuted.closingD, 42, 54);
  expectWithin(figures.percentOfExecuted.closingD - figures.percentOfExecuted.moc, 3, 16);
  expectWithin(figures.percentOfClosingDEntered.after1530, 90, 100);
  expectWithin(figures.percentOfClosingDEntered.from1555, 67, 85);
  expectWithin(figures.rebalanceMultiple, 7, 9);
  expectWithin(figures.firstImbalanceOverPaired.p50, 0.22, 0.42);
  expectWithin(figures.lastImbalanceOverPaired.p50, 0.02, 0.13);
  expectWithin(figures.referenceMoveBasisPoints.p50, 5, 16);
  expectWithin(figures.percentChangedSide, 68, 94);
});
