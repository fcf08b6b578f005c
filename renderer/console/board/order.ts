import { useEffect } from 'react';
import type { PanelRow } from '../../../engine/seats/views.ts';
import { hostState, send } from '../../parts/host.ts';
import { useKeys } from '../../parts/keys.ts';
import { createStore } from '../../parts/store.ts';
import { confirmation } from '../act.ts';

/** The symbols as the board lists them. Empty while it is shut. */
export const boardOrder = createStore<string[]>([]);

export function show(symbol: string): void {
  send('focus', { symbol, auctionCentre: null, depthCentre: null });
}

export function showRow({ symbol }: { symbol: string }): void {
  show(symbol);
}

/** J and K go by the board while it is open, and otherwise by the panel. */
export function useStepping(panel: PanelRow[], current: string): void {
  const step = (by: number): void => {
    const symbols = boardOrder.get().length > 0 ? boardOrder.get() : panel.map(({ symbol }) => symbol);
    const next = symbols.at((symbols.indexOf(current) + by) % symbols.length);
    if (next && next !== current) show(next);
  };
  useKeys({ J: () => step(1), K: () => step(-1) });
}

/** Once an auction that the person was asked to confirm has run, turns to the next one down the board that is due. */
export function useNextDue(): void {
  useEffect(() => {
    // The order is taken beforehand, since a symbol that has closed may move.
    let asked: { symbol: string; auctions: number; after: string[] } | null = null;
    const onAsked = (): void => {
      const [pending, view] = [confirmation.get(), hostState.get()?.session?.symbol];
      if (!view || !pending?.actions.some((action) => action.do === 'auction')) return;
      const [{ symbol, auctions }, order] = [view, boardOrder.get()];
      const at = order.indexOf(symbol);
      asked = { symbol, auctions: auctions.length, after: [...order.slice(at + 1), ...order.slice(0, at)] };
    };
    const onView = (): void => {
      const session = hostState.get()?.session;
      if (session?.symbol.symbol !== asked?.symbol) asked = null;
      if (!asked || !session || session.symbol.auctions.length === asked.auctions) return;
      const due = new Set(session.panel.filter((row) => row.due).map(({ symbol }) => symbol));
      const next = asked.after.find((symbol) => due.has(symbol));
      asked = null;
      if (next) show(next);
    };
    const stops = [confirmation.subscribe(onAsked), hostState.subscribe(onView)];
    return (): void => stops.forEach((stop) => stop());
  }, []);
}
