// Builds after an install. It is plain JavaScript, because the machine's Node may be too old for anything else.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// For `npm install --global` of a git URL, npm passes `--global` on to its clone, which so gets no build tools.
// Installing them there runs this again.
const bareClone = process.env.npm_config_global === 'true' && !existsSync('node_modules/esbuild');
const args = bareClone ? ['install', '--global=false', '--include=dev', '--prefix', '.'] : ['run', 'build'];

process.exitCode = spawnSync(process.execPath, [process.env.npm_execpath, ...args], { stdio: 'inherit' }).status ?? 1;
