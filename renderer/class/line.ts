import { createStore } from '../parts/store.ts';

const STORED_AS = `bellpost-seat:${location.pathname.toUpperCase()}`;

/** Why the host cut this page off, if it did. */
export const cutOff = createStore<string | null>(null);

let secret: string | null = null;

/** What gives this browser its seat again, in the class at this address. */
export function seatSecret(): string | null {
  try {
    return secret ?? localStorage.getItem(STORED_AS);
  } catch {
    return null;
  }
}

export function keepSecret(given: string): void {
  secret = given;
  try {
    localStorage.setItem(STORED_AS, given);
  } catch {
    // A browser may be set to store nothing. The seat then outlasts a lost connection, but not a reload.
  }
}
