import type { OrderAction, StpMode } from '../commands.ts';
import type { Price, Shares } from '../price.ts';

/** The terms that few orders have, kept apart so that a plain order stays small. */
export interface Modifiers {
  readonly discretion: Price | null;
  readonly displaySize: Shares | null;
  readonly yielding: boolean;
  readonly ndRemove: boolean;
  readonly afterAuction: boolean;
  readonly stp: StpMode | null;
  readonly firm: string | null;
  readonly routeAs: 'moc' | 'loc' | null;
}

function read(action: Partial<OrderAction>): Modifiers {
  const { discretion = null, display = null, stp = null, firm = null, routeAs = null } = action;
  const { yielding = false, ndRemove = false, afterAuction = false } = action;
  return { discretion, displaySize: display, yielding, ndRemove, afterAuction, stp, firm, routeAs };
}

const NONE = read({});

export function hasModifiers(action: OrderAction): boolean {
  const { discretion, display, yielding, ndRemove, afterAuction, stp, routeAs } = action;
  return (discretion ?? display ?? yielding ?? ndRemove ?? afterAuction ?? stp ?? routeAs) !== undefined;
}

export function modifiersOf(action: OrderAction): Modifiers {
  return hasModifiers(action) ? read(action) : NONE;
}
