import { spawn } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { listPackage } from '@electron/asar';
import { chromium, expect, test } from '@playwright/test';
import { build } from 'electron-builder';
import { parse } from 'yaml';
import { sandboxFlags } from '../../main/cli/electron.ts';
import { kill, ROOT } from '../testing/program.ts';
import { writeScenario } from '../testing/scenarios.ts';
import { closeThinBook } from './close.ts';

const RUNTIME = process.env.ELECTRON_OVERRIDE_DIST_PATH;
const FILE_PROTOCOL_FUSE_SINCE = 29;

/** A runtime that stands in for the download may be older, and bring its own build of SQLite. */
function configFor(output: string) {
  const config = { ...parse(readFileSync(join(ROOT, 'electron-builder.yml'), 'utf8')) };
  config.directories.output = output;
  if (RUNTIME) {
    config.electronDist = RUNTIME;
    config.electronVersion = readFileSync(join(RUNTIME, 'version'), 'utf8').trim();
    if (Number.parseInt(config.electronVersion) < FILE_PROTOCOL_FUSE_SINCE) {
      config.electronFuses.grantFileProtocolExtraPrivileges = undefined;
    }
  }
  return writeScenario(output, config, 'builder.json');
}

/** Builds all of the AppImage but the image itself, whose tools are a download. */
async function buildFolder(output: string) {
  let launcher = { desktop: '', desktopFileName: '' };
  await build({
    projectDir: ROOT,
    linux: ['AppImage'],
    config: configFor(output),
    effectiveOptionComputed: async (computed) => Boolean((launcher = computed)),
  });
  expect(launcher.desktopFileName).toBe('org.bellpost.app.desktop');
  expect(launcher.desktop.split('\n')).toEqual(
    expect.arrayContaining(['Exec=AppRun %U', 'StartupWMClass=org.bellpost.app']),
  );

  const folder = join(output, 'linux-unpacked');
  const modules = join(folder, 'resources', 'app.asar.unpacked', 'node_modules');
  expect(readdirSync(modules)).toEqual(['better-sqlite3']);
  const binary = `linux-${process.arch}.node`;
  expect(readdirSync(join(modules, 'better-sqlite3', 'prebuilds'))).toEqual([binary]);
  const archive = listPackage(join(folder, 'resources', 'app.asar'), { isPack: false });
  expect(archive.filter((name) => name.lastIndexOf('/') === 0).sort()).toEqual([
    '/dist',
    '/node_modules',
    '/package.json',
    '/resources',
  ]);
  expect(readFileSync(join(folder, 'resources', 'NOTICES.txt'), 'utf8')).toContain('SIL OPEN FONT LICENSE');
  const sqlite = RUNTIME && join(RUNTIME, 'better_sqlite3.node');
  if (sqlite && existsSync(sqlite)) copyFileSync(sqlite, join(modules, 'better-sqlite3', 'prebuilds', binary));
  return join(folder, 'bellpost');
}

test('the packaged Linux folder closes a symbol', async () => {
  const home = mkdtempSync(join(tmpdir(), 'bellpost-'));
  const args = [...sandboxFlags(), '--remote-debugging-port=0', '--inspect=0', writeScenario(home)];
  // Were the fuses not blown, this would start as plain Node, or open Node's inspector.
  const env = { ...process.env, BELLPOST_HOME: home, ELECTRON_RUN_AS_NODE: '1' };
  const app = spawn(await buildFolder(home), args, { env });
  try {
    let output = '';
    app.stderr.on('data', (chunk) => (output += chunk));
    await expect.poll(() => output).toMatch(/DevTools listening on \S+\n/);
    const browser = await chromium.connectOverCDP(/DevTools listening on (\S+)/.exec(output)![1], { noDefaults: true });
    const [context] = browser.contexts();
    await closeThinBook(context.pages()[0] ?? (await context.waitForEvent('page')), home);
    expect(output).not.toContain('Debugger listening');
  } finally {
    await kill(app);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
});
