// node scripts/build.ts [cli] [desktop] [renderer]. BELLPOST_DIST=dist-NAME builds beside dist/ instead of in it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build as bundle } from 'esbuild';
import type { Rolldown } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { NODE_BUNDLE } from './node-bundle.ts';
import { notices } from './notices.ts';

const root = join(import.meta.dirname, '..');
const dist = process.env.BELLPOST_DIST ?? 'dist';

async function bundleForNode(entryPoints: Record<string, string>): Promise<string[]> {
  const { metafile } = await bundle({
    ...NODE_BUNDLE,
    absWorkingDir: root,
    entryPoints,
    outdir: dist,
    outExtension: { '.js': '.cjs' },
    metafile: true,
  });
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
}

async function bundleRenderer(): Promise<string[]> {
  const vite = await import('vite');
  const config = { configFile: join(root, 'vite.config.ts'), build: { outDir: join(root, dist, 'renderer') } };
  const { output } = (await vite.build(config)) as Rolldown.RolldownOutput;
  // A name that starts with a null is the bundler's own, and no file.
  return output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])).filter((id) => !id.startsWith('\0'));
}

/** With the threads that it starts, and the package's exports, whose types are one file that imports nothing. */
async function bundleCommandLine(): Promise<string[]> {
  const bundled = await bundleForNode({
    cli: 'main/cli/main.ts',
    worker: 'main/worker.ts',
    scribe: 'main/cli/scribe-thread.ts',
    program: 'main/programs/module-thread.ts',
    trial: 'main/trials/trial-thread.ts',
    library: 'main/programs/library.ts',
  });
  const types = readFileSync(join(root, 'main/programs/public.ts'), 'utf8');
  writeFileSync(join(root, dist, 'library.d.cts'), `${types}\nexport declare const run: Run;\n`);
  return bundled;
}

/** Each gives the source files that went into it. */
const PARTS: Record<string, () => Promise<string[]>> = {
  cli: bundleCommandLine,
  desktop: () => bundleForNode({ desktop: 'main/desktop/main.ts', preload: 'main/desktop/preload.ts' }),
  renderer: bundleRenderer,
};

async function buildPart(name: string): Promise<string[]> {
  const part = PARTS[name];
  if (!part) throw new Error(`There is no part "${name}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  // The bundles find resources/ and node_modules/ one folder up.
  if (!/^dist(-[\w-]+)?$/.test(dist)) throw new Error(`BELLPOST_DIST must be a name like dist-mine, not "${dist}".`);
  return part();
}

async function build(names: string[]): Promise<void> {
  const isWhole = names.length === 0;
  const bundled = (await Promise.all((isWhole ? Object.keys(PARTS) : names).map(buildPart))).flat();
  if (isWhole)
    writeFileSync(join(root, dist, 'NOTICES.txt'), notices(root, bundled, Object.keys(manifest.dependencies)));
}

await build(process.argv.slice(2)).catch(({ message }: Error) => {
  console.error(message);
  process.exitCode = 1;
});
