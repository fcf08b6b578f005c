import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { kill, PROGRAM } from '../testing/program.ts';
import { writeScenario } from '../testing/scenarios.ts';
import { startClient } from './quickfix.ts';

/** Nothing happens but what clients send. XYZ is trading, and NEW has yet to open. */
export const QUIET = {
  title: 'A quiet afternoon',
  start: '15:40:00',
  symbols: [
    { symbol: 'XYZ', priorClose: 10, quotingDuty: false },
    { symbol: 'NEW', priorClose: 10, quotingDuty: false, phase: 'pre-open' },
  ],
  script: [{ do: 'away', symbol: 'XYZ', bid: 9.9, ask: 10.1 }],
};

/** `bellpost host --fix`, and QuickFIX clients of it. Every process that it starts is put in `stops`. */
export async function fixHost(home: string, stops: (() => Promise<void>)[], flags: string[], scenario: object = QUIET) {
  const args = [
    PROGRAM,
    'host',
    writeScenario(home, scenario),
    '--json',
    '--log',
    join(home, 'day.bellpost'),
    ...flags,
  ];
  const launch = async (port: number) => {
    const child = spawn(process.execPath, [...args, '--fix', String(port)], {
      env: { ...process.env, BELLPOST_HOME: home },
    });
    stops.push(() => kill(child));
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), once(child, 'close')]);
    if (typeof line !== 'string') throw new Error(`The host ended before it served anything: ${stderr}`);
    return { child, ...JSON.parse(line) };
  };
  const host = {
    ...(await launch(0)),
    kill: () => kill(host.child),
    /** On the same FIX port and session file. */
    startAgain: async () => Object.assign(host, await launch(host.fix.port)),
    passwordOf: (name: string): string => host.fix.sessions.find((each) => each.senderCompId === name).password,
    /** A client of the same name carries on from the numbers that the last one stored. */
    client(name: string, settings = {}) {
      const given = { SenderCompID: name, Password: host.passwordOf(name), SocketConnectPort: host.fix.port };
      const client = startClient(join(home, name), { ...given, ...settings });
      stops.push(client.kill);
      return client;
    },
    async logOn(name: string, settings = {}) {
      const client = host.client(name, settings);
      await client.reach('logon');
      return client;
    },
  };
  return host;
}
