import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder } from '../../db/testing/sample.ts';
import { parseTime } from '../../engine/format.ts';
import type { SeatAction } from '../../engine/seats/views.ts';
import { parseScenario } from '../../main/files/scenario.ts';
import { Gateway } from '../../main/fix/gateway.ts';
import type { Limits } from '../../main/fix/limits.ts';
import { fixSeats } from '../../main/fix/seats.ts';
import { Progress } from '../../main/host/jobs.ts';
import { createSession } from '../../main/session/describe.ts';
import { resumeSession } from '../../main/session/resume.ts';
import { startSession } from '../../main/session/start.ts';
import { Client, type Heard, type Tags } from './client.ts';

export const MARKET = {
  start: '15:40:00',
  symbols: [
    { symbol: 'XYZ', priorClose: 10, quotingDuty: false },
    { symbol: 'BRK.B', priorClose: 20, quotingDuty: false },
  ],
  script: [
    { at: '15:40:00', symbol: 'XYZ', id: 'bid', side: 'buy', qty: 1000, price: 9.95 },
    { symbol: 'XYZ', id: 'offer', side: 'sell', qty: 1000, price: 10.05 },
  ] as object[],
};

/** So that a busy machine trips no limit that a test is not about. */
const PATIENT = 600_000;
const SEATS = ['ONE=book', 'TWO=book', 'BOOTH=broker:north', 'POST=dmm'];

/** A gateway on a paused market in a real session file. It ends with the test. */
export async function venue({ scenario = {}, limits = {} }: { scenario?: object; limits?: Partial<Limits> } = {}) {
  const path = join(scratchFolder(), 'day.bellpost');
  const accounts = fixSeats(SEATS).map((seat) => ({ ...seat, password: `secret-of-${seat.senderCompId}` }));
  const loaded = parseScenario(JSON.stringify({ ...MARKET, ...scenario }), 'market.json');
  createSession(path, loaded, { operator: 'Tester', dmm: 'none', seats: accounts.map(({ seat }) => ({ name: seat })) });
  const gateway = new Gateway(accounts, { logon: PATIENT, stall: PATIENT, linger: PATIENT, ...limits });
  const self = {
    path,
    gateway,
    session: await startSession(path, loaded, new Progress()),
    port: await gateway.listen(0),
    client: (name = 'ONE') => new Client(name, `secret-of-${name}`),
    async logon(name = 'ONE', tags: Tags = {}) {
      const client = self.client(name);
      expect(await client.logon(self.port, tags)).toMatchObject({ 35: 'A' });
      return client;
    },
    runTo: (time: string) => self.session.runTo(parseTime(time)!, new Progress()),
    /** What a person at the post does. */
    dmm(action: object) {
      expect(self.session.act(self.session.seat('dmm'), 'Tester', action as SeatAction).refusal).toBeNull();
    },
    async leave(client: Client) {
      client.socket.resetAndDestroy();
      const status = () => gateway.connections().find(({ senderCompId }) => senderCompId === client.name);
      await expect.poll(() => status()?.connected, { interval: 5 }).toBe(false);
    },
    /** Opens the file again. What happens meanwhile has no gateway. */
    async restart(meanwhile?: () => Promise<void>) {
      self.session.close();
      self.session = await resumeSession(path, new Progress());
      await meanwhile?.();
      gateway.attach(self.session);
    },
  };
  gateway.attach(self.session);
  onTestFinished(() => {
    gateway.close();
    self.session.close();
  });
  return self;
}

/** Each message as its ClOrdID, its ExecType or else its type, and its reason code. */
export function brief(messages: Heard[]) {
  return messages.map((each) =>
    [each[11], each[150] ?? `35=${each[35]}`, each[58]?.slice(0, 4)].filter(Boolean).join(' '),
  );
}
