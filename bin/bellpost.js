#!/usr/bin/env node
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import module from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// better-sqlite3 crashes on anything older.
const OLDEST_NODE = 22;
const require = module.createRequire(import.meta.url);
const self = fileURLToPath(import.meta.url);

function fail(message) {
  console.error(`bellpost: ${message}`);
  process.exitCode = 2;
}

/** The binary of the optional `node` package, if it was installed. */
function packagedNode() {
  try {
    const manifest = require.resolve('node/package.json');
    const binary = join(dirname(manifest), require(manifest).bin.node);
    return existsSync(binary) ? binary : null;
  } catch {
    return null;
  }
}

function restartOn(node) {
  // The child shares our streams, so nothing is copied or cut short. The channel closes however we die.
  const child = spawn(node, [self, ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, BELLPOST_RESTARTED: '1' },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => fail(`${node} would not start (${error.code}).`));
  child.on('exit', (status, signal) => {
    if (!signal) process.exit(status);
    process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

function start() {
  const program = join(dirname(self), '..', process.env.BELLPOST_DIST ?? 'dist', 'cli.cjs');
  if (!existsSync(program)) return fail('The program has not been built. Run "npm run build".');
  if (process.env.BELLPOST_RESTARTED && process.channel) {
    process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
    process.channel.unref();
  }
  module.enableCompileCache?.();
  require(program);
}

if (Number.parseInt(process.versions.node) >= OLDEST_NODE) start();
else {
  const node = process.env.BELLPOST_RESTARTED ? null : packagedNode();
  if (node) restartOn(node);
  else fail(`Node ${OLDEST_NODE} or later is needed, and this is ${process.version}. Install it, and try again.`);
}
