import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, type TestContext } from 'vitest';

/** A file in a folder that goes when the test ends. With no content, only its path. */
export function scratch(name: string, content?: string | Uint8Array) {
  const folder = mkdtempSync(join(tmpdir(), 'bellpost-files-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  if (content !== undefined) writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Real market data may not be passed on, so it lies outside the project. */
export function marketData(name: string, { skip }: TestContext) {
  const path = join(import.meta.dirname, '..', '..', '..', '..', 'shared', 'market-data', name);
  skip(!existsSync(path), `${name} is not on this machine`);
  return path;
}
