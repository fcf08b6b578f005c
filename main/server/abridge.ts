import type { HostState } from '../api.ts';
import type { StatePush } from '../wire.ts';

/** The published imbalances are over half of a view, and only grow at one end. A page is sent each of them once. */
export function abridged(state: HostState, before: HostState | null): StatePush {
  const { session } = state;
  const sent = before?.session?.symbol.history ?? [];
  const history = session?.symbol.history ?? [];
  const kept = history.indexOf(sent.at(-1) as (typeof history)[number]) + 1;
  if (!session || kept === 0 || sent.at(-kept) !== history[0]) return { state };
  const symbol = { ...session.symbol, history: history.slice(kept) };
  return { state: { ...state, session: { ...session, symbol } }, kept };
}
