// `bellpost trial late-flip`, from the start of its process to its end.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder, median } from './measure.ts';
import { built, ROOT, ROUNDS, timeCommand } from './released.ts';

const SEEDS = 1000;
const PYTHON_SEEDS = 100;
const PYTHON = `import json, sys
for line in sys.stdin:
    due = [(symbol, each["auction"]["prices"][0]) for symbol, each in json.loads(line)["symbols"].items() if each["auction"]]
    print(json.dumps([{"do": "auction", "symbol": symbol, "price": at["price"], **(at["least"] or {})} for symbol, at in due]))
`;
/** Has the process say its peak memory as it exits. */
const WEIGH = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

function trial(seeds: number, workers: number, ...args: string[]): string[] {
  return ['trial', 'late-flip', '--seeds', `1-${seeds}`, '--workers', String(workers), '--json', ...args];
}

function peakMegabytes(args: string[]): number {
  const command = ['--import', WEIGH, join(ROOT, 'bin', 'bellpost.js'), ...args];
  const { stderr } = spawnSync(process.execPath, command, { encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] });
  return Number([...stderr.matchAll(/peak (\d+)/g)].at(-1)?.[1]) / 1024;
}

export function benchTrial(): object {
  const root = built(ROOT);
  const rate = (seeds: number, workers: number, ...args: string[]): number =>
    seeds / timeCommand(root, ...trial(seeds, workers, ...args));
  const closer = ['--program', join(ROOT, 'examples', 'closer.ts')];
  const alone = [...closer, '--no-model'];
  const rounds = Array.from({ length: ROUNDS }, () => [
    rate(SEEDS, 1),
    rate(SEEDS, 1, ...alone),
    rate(SEEDS, 2, ...alone),
  ]);
  const [model = 0, module = 0, twoWorkers = 0] = [0, 1, 2].map((index) =>
    median(rounds.map((rates) => rates[index] ?? 0)),
  );
  const python = inScratchFolder((folder) => {
    writeFileSync(join(folder, 'closer.py'), PYTHON);
    return rate(PYTHON_SEEDS, 2, '--exec', `python3 "${join(folder, 'closer.py')}"`, '--no-model');
  });
  return {
    seeds: SEEDS,
    perSecond: { model, module, twoWorkers, twoWorkersBesideModel: rate(SEEDS, 2, ...closer), python },
    moduleOverModel: module / model,
    twoOverOne: twoWorkers / module,
    peakMegabytes: Object.fromEntries(
      [SEEDS, 4 * SEEDS].map((seeds) => [seeds, peakMegabytes(trial(seeds, 2, ...alone))]),
    ),
  };
}
