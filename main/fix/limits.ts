/** Times are in milliseconds of real time. The first four are Pillar's, and the rest ours. */
export const LIMITS = {
  throttleMessages: 500,
  throttleWindow: 100,
  /** Logon attempts, or session rejects, that lock a session out. */
  strikes: 100,
  lockout: 60_000,
  /** From connecting to a good Logon. */
  logon: 5000,
  /** Connections that have not logged on. One more ends the oldest. */
  strangers: 64,
  /** Messages that wait their turn before the socket is no longer read. */
  waitingIn: 2000,
  /** Bytes that wait for the client before its own messages wait too. */
  waitingOut: 16 * 2 ** 20,
  /** How long a client may take nothing of what waits for it, or the disk may fail, before it is disconnected. */
  stall: 10_000,
  /** How long a connection that is being closed has to take its last messages. */
  linger: 2000,
};
export type Limits = typeof LIMITS;
