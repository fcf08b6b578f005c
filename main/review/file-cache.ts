import { statSync } from 'node:fs';

/** What was worked out from each file, for as long as the file stays as it was. */
export class FileCache<Value> {
  private readonly known = new Map<string, { stamp: string; value: Value }>();

  get(path: string, work: () => Value): Value {
    const stats = statSync(path, { throwIfNoEntry: false });
    const stamp = `${stats?.ino} ${stats?.size} ${stats?.ctimeMs} ${stats?.mtimeMs}`;
    const known = this.known.get(path);
    const value = known?.stamp === stamp ? known.value : work();
    this.known.set(path, { stamp, value });
    return value;
  }
}
