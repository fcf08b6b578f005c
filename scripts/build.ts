// node scripts/build.ts [cli] [desktop] [renderer]. BELLPOST_DIST=dist-NAME builds beside dist/ instead of in it.
import { join } from 'node:path';
import { build as bundle } from 'esbuild';

const root = join(import.meta.dirname, '..');
const dist = process.env.BELLPOST_DIST ?? 'dist';

/** CommonJS for Node 18, which the oldest supported Electron embeds. */
async function bundleForNode(entryPoints: Record<string, string>): Promise<void> {
  await bundle({
    absWorkingDir: root,
    entryPoints,
    outdir: dist,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node18',
    external: ['electron', 'better-sqlite3', 'bufferutil', 'utf-8-validate'],
    define: { 'import.meta.dirname': '__dirname' },
    logLevel: 'warning',
  });
}

const PARTS: Record<string, () => Promise<void>> = {
  cli: () => bundleForNode({ cli: 'main/cli/main.ts', worker: 'main/worker.ts' }),
  desktop: () => bundleForNode({ desktop: 'main/desktop/main.ts', preload: 'main/desktop/preload.ts' }),
  renderer: async () => {
    const vite = await import('vite');
    await vite.build({ configFile: join(root, 'vite.config.ts'), build: { outDir: join(root, dist, 'renderer') } });
  },
};

async function buildPart(name: string): Promise<void> {
  const part = PARTS[name];
  if (!part) throw new Error(`There is no part "${name}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  // The bundles find resources/ and node_modules/ one folder up.
  if (!/^dist(-[\w-]+)?$/.test(dist)) throw new Error(`BELLPOST_DIST must be a name like dist-mine, not "${dist}".`);
  await part();
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
for (const result of await Promise.allSettled(names.map(buildPart))) {
  if (result.status === 'fulfilled') continue;
  console.error((result.reason as Error).message);
  process.exitCode = 1;
}
