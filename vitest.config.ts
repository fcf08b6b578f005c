import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{engine,db,main,renderer,bench,tests}/**/*.test.{ts,tsx}'],
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    // Generous, because no test is a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
