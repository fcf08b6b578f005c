import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { findBrowser } from './browser.ts';

function run([command, ...args]: string[], stdio: 'ignore' | 'inherit' = 'inherit') {
  return spawnSync(command, args, { stdio }).status === 0;
}

/** Only as root, or where sudo asks for no password. */
function fromDebian() {
  const sudo = process.getuid?.() === 0 ? [] : ['sudo', '--non-interactive'];
  const apt = [...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=120'];
  if (process.platform !== 'linux' || !run([...apt, '--version'], 'ignore')) return;
  console.log("No Chrome, Chromium or Edge is installed. Installing Debian's chromium-headless-shell.");
  // One broken source fails the update, and may not be the one that is needed.
  run([...apt, 'update']);
  run([...apt, 'install', '--yes', '--no-install-recommends', 'chromium-headless-shell']);
}

function fromPlaywright() {
  console.log("No Chrome, Chromium or Edge is installed. Downloading Playwright's Chromium.");
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  run([process.execPath, cli, 'install', '--no-shell', 'chromium']);
}

/** Once, before the journeys start. */
export default function getBrowser() {
  for (const install of [fromDebian, fromPlaywright]) if (!findBrowser()) install();
  if (!findBrowser())
    throw new Error('The journeys need Chrome, Chromium or Edge. Install one, or set BELLPOST_BROWSER to its path.');
}
