import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { decode } from '../../main/fix/codec.ts';
import { kill, ROOT } from '../testing/program.ts';

const SHIPPED = join(ROOT, 'resources', 'fix');
const SOURCE = join(SHIPPED, 'client.cpp');
const PATIENCE_MS = 30_000;

/** Changes with the compiler or with QuickFIX's settings. Null if either is absent. */
function toolchain() {
  const input = '#include <quickfix/Values.h>\n__VERSION__';
  const { status, stdout } = spawnSync('g++', ['-xc++', '-E', '-'], { input, maxBuffer: 2 ** 26 });
  return status === 0 ? stdout : null;
}

const TOOLCHAIN = toolchain();

/** Why the tests with QuickFIX cannot run here, if so. With BELLPOST_REQUIRE_QUICKFIX they fail instead. */
export const WHY_SKIPPED =
  TOOLCHAIN || process.env.BELLPOST_REQUIRE_QUICKFIX ? null : 'No QuickFIX: install g++ and libquickfix-dev.';

/** Builds the shipped client, unless this very source has been built with this very toolchain. */
function buildClient() {
  const hash = createHash('sha256')
    .update(readFileSync(SOURCE))
    .update(TOOLCHAIN ?? '')
    .digest('hex');
  const path = join(ROOT, 'node_modules', '.cache', 'quickfix', hash.slice(0, 16));
  if (existsSync(path)) return path;
  mkdirSync(dirname(path), { recursive: true });
  const flags = ['-std=c++14', '-Wno-deprecated', SOURCE, '-o', `${path}.${process.pid}`, '-lquickfix', '-lpthread'];
  const { status, stderr, error } = spawnSync('g++', flags, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`The QuickFIX client does not build: ${error?.message ?? stderr}`);
  renameSync(`${path}.${process.pid}`, path);
  return path;
}

/** A message's values, by tag. */
export type Tags = Record<number, string>;

const tagsOf = (text: string, mark = '|'): Tags => Object.fromEntries(decode(text, mark).fields);

/** The shipped client, in a folder of its own, with the sample configuration and only these settings changed. */
export function startClient(folder: string, settings: Record<string, string | number>) {
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(SHIPPED, 'bellpost-FIX42.xml'), join(folder, 'bellpost-FIX42.xml'));
  const sample = readFileSync(join(SHIPPED, 'quickfix.cfg'), 'utf8');
  const filled = sample.replace(/^(\w+)=(.*)$/gm, (_, key, value) => `${key}=${settings[key] ?? value}`);
  writeFileSync(join(folder, 'quickfix.cfg'), filled);
  const child = spawn(buildClient(), [], { cwd: folder });
  const printed: { kind: string; line: string; tags: Tags }[] = [];
  const listeners = new Set<() => void>();
  for (const input of [child.stdout, child.stderr])
    createInterface({ input }).on('line', (line) => {
      const [kind = ''] = line.split(' ', 1);
      printed.push({ kind, line, tags: tagsOf(line.slice(kind.length + 1)) });
      listeners.forEach((listener) => listener());
    });

  /** What is wanted is written as `150=0 11=A`. */
  const find = (kind: string, wanted = '') => {
    const { fields } = decode(wanted, ' ');
    return printed.flatMap((each) =>
      each.kind === kind && fields.every(([tag, value]) => each.tags[tag] === value) ? each.tags : [],
    );
  };

  const until = (kind: string, wanted: string, nth: number) =>
    new Promise<Tags>((resolve, reject) => {
      const latest = () => printed.slice(-20).map(({ line }) => line);
      const late = () => reject(new Error(`QuickFIX never had ${kind} ${wanted}:\n${latest().join('\n')}`));
      const timer = setTimeout(late, PATIENCE_MS);
      const look = () => {
        const found = find(kind, wanted)[nth - 1];
        if (!found) return;
        clearTimeout(timer);
        listeners.delete(look);
        resolve(found);
      };
      listeners.add(look);
      look();
    });

  let probes = 0;
  const client = {
    /** What passed the engine's checks, and what it sent. */
    received: (wanted?: string) => find('in', wanted),
    sent: (wanted?: string) => find('out', wanted),
    say: (line: string) => void child.stdin.write(`${line}\n`),
    /** Waits for the `nth` such message, counting from the client's start. */
    receive: (wanted: string, nth = 1) => until('in', wanted, nth),
    reach: (state: 'logon' | 'logout', nth = 1) => until(state, '', nth),
    /** Sends a request, as `35=D 11=A ...`. It is an agent's, in XYZ, for the day, unless it says otherwise. */
    send(text: string) {
      const own = tagsOf(text, ' ');
      const all = { 55: 'XYZ', ...(own[35] !== 'F' && { 59: 0, 336: 2, 528: 'A' }), ...own };
      client.say(
        Object.entries(all)
          .map((field) => field.join('='))
          .join('|'),
      );
    },
    /** The same, and gives its first answer. */
    request(text: string) {
      const wanted = `11=${tagsOf(text, ' ')[11]}`;
      client.send(text);
      return client.receive(wanted, find('in', wanted).length + 1);
    },
    /** Returns once the gateway has dealt with all that was sent before, and its answers are here. */
    async settle() {
      client.say(`35=1|112=probe${++probes}`);
      await client.receive(`35=0 112=probe${probes}`);
    },
    /** The engine's own log of messages. */
    logPath: join(folder, 'log', `FIX.4.2-${settings.SenderCompID}-XNYS.messages.current.log`),
    /** Logs out, and ends. */
    async quit() {
      child.stdin.end();
      await once(child, 'exit');
    },
    kill: () => kill(child),
  };
  return client;
}

export type QuickFix = ReturnType<typeof startClient>;
