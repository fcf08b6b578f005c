import * as z from 'zod';
import { InputError } from '../files/input-error.ts';
import type { Calls } from '../host/calls.ts';
import { none } from '../host/schemas.ts';
import type { FixApi, FixFilter, FixPresence } from './api.ts';
import { SOH } from './codec.ts';
import type { Gateway } from './gateway.ts';
import { TAGS } from './tags.ts';

/** A gateway, as the screens of its class know it. */
export interface Listening {
  gateway: Pick<Gateway, 'connections' | 'journal'>;
  port: number;
}

const MOST_MESSAGES = 1000;
const field = (pattern: string): RegExp => new RegExp(`${SOH}(${pattern})${SOH}`);
const KINDS = { all: /^/, orders: field('35=[DFG89]'), problems: field('35=3|39=8|1409=[45]') };

/** It goes by a message's text, so that only those that are shown are decoded. */
function fits({ session, kind, text: sought }: FixFilter): (senderCompId: string, text: string) => boolean {
  const lower = sought.trim().toLowerCase();
  return (senderCompId, text) =>
    (session ?? senderCompId) === senderCompId && KINDS[kind].test(text) && text.toLowerCase().includes(lower);
}

export function presenceAt({ gateway }: Listening): FixPresence[] {
  return gateway.connections().map(({ senderCompId, seat, connected }) => ({ senderCompId, seat, connected }));
}

export const FIX_CALLS: Calls<{ classroom: { fix: Listening | null } }, FixApi> = {
  fixTags: { args: none, asks: true, run: () => TAGS },
  fixTraffic: {
    args: z.strictObject({
      session: z.string().max(64).optional(),
      kind: z.enum(['all', 'orders', 'problems']),
      text: z.string().max(64),
      after: z.int().min(0),
      most: z.int().min(0).max(MOST_MESSAGES),
    }),
    asks: true,
    run: ({ classroom: { fix } }, { after, most, ...filter }) => {
      if (!fix) throw new InputError('This class has no FIX gateway. Start the host with --fix PORT.');
      const { gateway, port } = fix;
      const { journal } = gateway;
      const messages = journal.latest(after, most, fits(filter));
      return { port, sessions: gateway.connections(), messages, last: journal.count };
    },
  },
};
