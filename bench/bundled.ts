import { join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync, type BuildOptions } from 'esbuild';
import { NODE_BUNDLE } from '../scripts/node-bundle.ts';

/** A script of the checkout at `root`, bundled as the product is. */
export function bundled(root: string, script: string, options: BuildOptions = NODE_BUNDLE): URL {
  const outfile = join(root, 'dist-bench', `${parse(script).name}.cjs`);
  buildSync({ ...options, entryPoints: [join(root, script)], outfile });
  return pathToFileURL(outfile);
}
