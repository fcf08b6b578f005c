// Plays and grades one drill, seed after seed. It is bundled against each build in turn, so it uses only what both have.
import { readFileSync } from 'node:fs';
import { Simulation } from '../../engine/drill/simulation.ts';
import { parseScenario } from '../../main/files/scenario.ts';

const [path = '', seeds = ''] = process.argv.slice(2);
const { scenario } = parseScenario(readFileSync(path, 'utf8'), path);
const began = performance.now();
const scores = Array.from({ length: Number(seeds) }, (_, index) => {
  const simulation = new Simulation({ ...scenario, seed: index + 1 }, { dmm: 'auto' });
  simulation.runToEnd();
  return simulation.grade()?.score;
});
console.log(JSON.stringify({ seconds: (performance.now() - began) / 1000, scores }));
