import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const DOWNLOAD_MS = 5 * 60_000;

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Chromium will not start its sandbox as root. Nobody else loses it. */
export function sandboxFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

function electronPackage(root: string): string | null {
  try {
    return dirname(createRequire(join(root, 'package.json')).resolve('electron'));
  } catch {
    return null;
  }
}

/** Electron's binary, if it is here already. Loading the `electron` package to ask would start a download. */
export function installedElectron(root: string): string | null {
  const folder = electronPackage(root);
  if (!folder) return null;
  const note = join(folder, 'path.txt');
  const name = existsSync(note) ? readFileSync(note, 'utf8') : 'electron';
  const binary = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(folder, 'dist'), name);
  return existsSync(binary) ? binary : null;
}

/** The `electron` package fetches its binary on first use. Null where there is no package, or that fails. */
export function obtainElectron(root: string): string | null {
  const folder = electronPackage(root);
  if (folder && !installedElectron(root) && !process.env.ELECTRON_OVERRIDE_DIST_PATH) {
    console.error('Fetching Electron, which is needed only once. To do without it, use --browser.');
    spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_MS });
  }
  return installedElectron(root);
}
