import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const ALL = '{engine,db,main,renderer,bench,tests}/**/*.test.ts';
/** It mocks a module, which no other file may see. */
const APART = 'tests/rule-reference.test.ts';
/** Node runs the source as it is. Vite's runner would transform every file, and make each use of an import a getter. */
const NATIVE = { viteModuleRunner: false, nodeLoader: false };

export default defineConfig({
  test: {
    projects: [
      // Files share a process, so the engine is loaded and optimised once, not once a file.
      {
        extends: true,
        test: { name: 'shared', include: [ALL], exclude: [APART], isolate: false, experimental: NATIVE },
      },
      { extends: true, test: { name: 'apart', include: [APART] } },
    ],
    // A worker thread runs from source, and would strip its types again at every start.
    env: { NODE_COMPILE_CACHE: join(import.meta.dirname, 'node_modules', '.cache', 'node') },
    // Many tests wait for a process or a timer, so one worker more than the cores keeps them all busy.
    maxWorkers: availableParallelism() + 1,
    // Generous, because no test is a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
