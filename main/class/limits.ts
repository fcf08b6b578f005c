/** docs/hosting.md states each of these. */
export const LIMITS = {
  trainees: 250,
  /** Pages open on one seat. The oldest gives way. */
  pagesPerSeat: 4,
  /** Connections that hold no seat yet, from one address and from all. The oldest gives way. */
  strangersPerAddress: 500,
  strangers: 2000,
  /** For a request's headers, or a TLS handshake. */
  requestMs: 10_000,
  /** Requests that one connection may have unanswered. */
  pipelined: 32,
  messageBytes: 16 * 1024,
  callsASecond: 200,
  /** Calls that may wait their turn. */
  queuedCalls: 200,
  /** The part of the host's time that one seat may take, and how much it may take at once. */
  timeShare: 0.2,
  timeBurstMs: 300,
  /** Past this a page is sent only the latest state, once it has read the rest. */
  laggingBytes: 256 * 1024,
  unsentBytes: 4 * 2 ** 20,
  /** A page that does not answer a ping in this time is cut off. */
  silenceMs: 15_000,
  /** After so many wrong codes from one address, each code from it waits, until it has made no wrong guess for a while. */
  freeGuesses: 5,
  guessWaitMs: 1000,
  guessesForgottenMs: 60_000,
  /** Of one seat in one symbol. Each view lists them all. */
  openOrders: 200,
  surprises: 200,
};

export type Limits = typeof LIMITS;
