import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { explain } from './errors.ts';
import { putInPlace } from './rename.ts';
import { sampleFile, scratchFolder } from './testing/sample.ts';

const HELD = 'trail.csv cannot be saved: it is open in another program, such as Excel. Close it there.';

function draftAndFile() {
  const path = join(scratchFolder(), 'trail.csv');
  writeFileSync(path, 'old');
  writeFileSync(`${path}.new`, 'new');
  return [`${path}.new`, path];
}

describe.runIf(spawnSync('strace', ['true']).status === 0)('as strace sees it', () => {
  function traced(flags: string[], script: string, ...args: string[]) {
    const node = [process.execPath, '--no-warnings', '-e', script, ...args];
    return spawnSync('strace', [...flags, ...node], { cwd: import.meta.dirname, encoding: 'utf8' });
  }

  test("a commit returns only when its journal's deletion is on disk", () => {
    const path = realpathSync(sampleFile());
    const script =
      "const log = require('./log.ts').SessionLog.open(process.argv[1]); log.note({ ended: true }); log.flush()";
    const calls = traced(['-qqy', '-e', 'trace=/unlink|sync'], script, path).stderr.trim().split('\n');
    expect(calls.at(-2)).toMatch(/^unlink.*-journal".*= 0$/);
    expect(calls.at(-1)).toMatch(new RegExp(`^f(data)?sync\\(\\d+<${dirname(path)}>\\)`));
  });

  test.each([
    ['for a moment is replaced', '1..3', 'new', ''],
    ['for good is left as it was', '1+', 'old', HELD],
  ])('a file that is held %s', (_, when, content, message) => {
    const [draft, path] = draftAndFile();
    const script = `try { require('./rename.ts').putInPlace(process.argv[1], process.argv[2]) }
      catch (error) { console.log(require('./errors.ts').explain(error, process.argv[2], 'saved').message) }`;
    const { stdout } = traced(
      ['-e', 'trace=/rename', '-e', `inject=/rename:error=EBUSY:when=${when}`],
      script,
      draft,
      path,
    );
    expect([readFileSync(path, 'utf8'), stdout.trim()]).toEqual([content, message]);
  });
});

test.runIf(process.platform === 'win32')('a file that is open as Excel opens it is not called read-only', () => {
  const [draft, path] = draftAndFile();
  const UV_FS_O_EXLOCK = 0x1000_0000;
  const handle = openSync(path, UV_FS_O_EXLOCK);
  onTestFinished(() => closeSync(handle));
  expect(() => {
    try {
      putInPlace(draft, path);
    } catch (error) {
      throw explain(error, path, 'saved');
    }
  }).toThrow(HELD);
});
