// Builds after an install. It is plain JavaScript, because the machine's Node may be too old for anything else.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, lstatSync, readFileSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { env } = process;

function npm(...args) {
  const { status } = spawnSync(process.execPath, [env.npm_execpath, ...args], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** npm has replaced the installed folder with a link to this clone, which it is about to delete. */
function restoreInstalledFolder() {
  const lib = process.platform === 'win32' ? '' : 'lib';
  const installed = join(env.npm_config_global_prefix, lib, 'node_modules', env.npm_package_name);
  if (!lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  unlinkSync(installed);
  for (const [path, { dev, devOptional }] of Object.entries(JSON.parse(readFileSync('package-lock.json')).packages)) {
    if (dev || devOptional || !existsSync(path)) continue;
    cpSync(path, join(installed, path), { recursive: true, verbatimSymlinks: true });
  }
}

// In a global install of a git URL, npm passes `--global` on to its own clone, which so gets no build tools.
if (env.npm_config_global === 'true' && !existsSync('node_modules/esbuild')) {
  // This runs the present script again, with the tools.
  npm('install', '--global=false', '--include=dev', '--prefix', '.');
  // Set only in npm's own clone. `npm link` in a checkout wants its link.
  if (env._PACOTE_NO_PREPARE_) restoreInstalledFolder();
} else npm('run', '--silent', 'build');
