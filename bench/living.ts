// A living market through `bellpost run FILE --dmm auto`, from the start of the process to its end.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder } from './measure.ts';
import { againstRelease, timeCommand } from './released.ts';

const SYMBOLS = 100;
const SIMULATED_SECONDS = 900;

export function benchLiving(): object {
  const symbols = Array.from({ length: SYMBOLS }, (_, index) => ({ symbol: `S${index}`, priorClose: 20 + index }));
  return inScratchFolder((folder) => {
    const path = join(folder, 'living.json');
    writeFileSync(path, JSON.stringify({ start: '15:45:00', symbols, flow: {} }));
    const figures = againstRelease((root) => timeCommand(root, 'run', path, '--dmm', 'auto'));
    return { symbols: SYMBOLS, ...figures, timesRealTime: SIMULATED_SECONDS / figures.seconds };
  });
}
