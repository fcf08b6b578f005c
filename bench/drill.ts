// The `late-flip` drill, played by the model DMM and graded, seed after seed, in a new process with no warm-up.
import { deepStrictEqual } from 'node:assert';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { bundled } from './bundled.ts';
import { alone } from './measure.ts';
import { againstRelease, releasedBuild, ROOT } from './released.ts';

const SEEDS = 1000;
const SCRIPT = join('bench', 'drill', 'seeds.ts');
/** Each is bundled as its own build is. */
const RELEASED_BUNDLE = { bundle: true, platform: 'node', target: 'node18' } as const;

export function benchDrill(): object {
  cpSync(join(ROOT, SCRIPT), join(releasedBuild(), SCRIPT));
  let firstScores: number[] | undefined;
  const figures = againstRelease((root) => {
    const script = bundled(root, SCRIPT, root === ROOT ? undefined : RELEASED_BUNDLE);
    const drill = join(ROOT, 'resources', 'drills', 'late-flip.yaml');
    const { seconds, scores } = alone<{ seconds: number; scores: number[] }>(script, drill, SEEDS);
    deepStrictEqual(scores, (firstScores ??= scores), 'The two builds gave different scores.');
    return seconds;
  });
  return { seeds: SEEDS, ...figures, perSecond: SEEDS / figures.seconds };
}
