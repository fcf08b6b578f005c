import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { launchBrowser } from '../testing/browser.ts';
import { ROOT, start } from '../testing/program.ts';
import { writeScenario } from '../testing/scenarios.ts';
import { closeThinBook } from './close.ts';

/** As in a person's own shell: with the machine's Node, and nothing of this checkout or of the npm that runs us. */
const PATH = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
const OURS =
  /^(npm_(package|lifecycle|command|execpath|node|config_(local_prefix|allow_scripts))|BELLPOST_DIST$|NODE$)/;
const env = { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))), PATH };

function run(cwd: string, command: string, ...args: string[]) {
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

function packed(folder: string) {
  return `./${run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder).split('\n').at(-1)}`;
}

/** Each installs into a folder, and returns the program. The git URL gives what is committed. */
const INSTALLS: Record<string, (folder: string) => string> = {
  "npm pack's tarball": (folder) => {
    run(folder, 'npm', 'install', '--global', '--prefix', folder, packed(folder));
    return join(folder, 'bin', 'bellpost');
  },
  'a git URL': (folder) => {
    writeFileSync(join(folder, 'package.json'), '{}');
    run(folder, 'npm', 'install', `git+${pathToFileURL(ROOT)}`);
    return join(folder, 'node_modules', '.bin', 'bellpost');
  },
  'a git URL, globally': (folder) => {
    run(folder, 'npm', 'install', '--global', '--prefix', folder, `git+${pathToFileURL(ROOT)}`);
    return join(folder, 'bin', 'bellpost');
  },
};

for (const [source, install] of Object.entries(INSTALLS)) {
  test(`installed from ${source}, it runs a close and serves the console`, async () => {
    const home = mkdtempSync(join(tmpdir(), 'bellpost-'));
    const program = install(home);
    const report = run(home, program, 'run', 'first-close', '--dmm', 'auto', '--json', '--log', 'kept.bellpost');
    expect(Object.values(JSON.parse(report).symbols)).toMatchObject([{ phase: 'closed' }]);

    expect(readFileSync(join(realpathSync(program), '../../dist/NOTICES.txt'), 'utf8')).toContain(
      'SIL OPEN FONT LICENSE',
    );

    const shell = { PATH, BELLPOST_HOME: home, BELLPOST_DIST: 'dist' };
    const server = await start([writeScenario(home)], shell, [program]);
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      await page.goto(server.url);
      await closeThinBook(page, home);
    } finally {
      await browser.close();
      await server.stop();
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    }
  });
}

test('installed from the tarball, the library runs a program, and its types hold one to account', () => {
  const home = mkdtempSync(join(tmpdir(), 'bellpost-'));
  writeFileSync(join(home, 'package.json'), '{"type":"module"}');
  run(home, 'npm', 'install', packed(home));
  cpSync(join(home, 'node_modules', 'bellpost', 'examples', 'closer.ts'), join(home, 'closer.ts'));
  const check = `import { run, type Step } from 'bellpost';
    import begin from './closer.js';
    // @ts-expect-error
    export const bad: Step = { do: 'halt' };
    console.log(String((await run('late-flip', begin, { seed: 7 })).grade?.score));`;
  writeFileSync(join(home, 'check.ts'), check);
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  run(home, process.execPath, tsc, '--strict', '--module', 'nodenext', 'check.ts');
  expect(run(home, 'node', 'check.js')).toBe('100');
  const example = ['--program', 'node_modules/bellpost/examples/closer.ts'];
  expect(run(home, 'node_modules/.bin/bellpost', 'trial', 'late-flip', '--seeds', '7', ...example)).toContain(
    'scored 100',
  );
  rmSync(home, { recursive: true });
});
