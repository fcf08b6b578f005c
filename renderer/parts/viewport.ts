import { type RefObject, useLayoutEffect, useRef } from 'react';

interface Aim {
  ids: string[];
  /** The row that must be in view. */
  current: string | null;
  /** A ladder's row to have in the middle, where that leaves the current one in view. */
  centre: string | null;
  rowHeight: number;
  viewHeight: number;
}

/** Scrolls a table to its current row. While that stays in view, a ladder's prices keep their place on the screen. */
export function useAim(scroller: RefObject<HTMLElement | null>, aim: Aim): void {
  const { ids, current, centre, rowHeight, viewHeight } = aim;
  const [at, middle] = [ids.indexOf(current ?? ''), ids.indexOf(centre ?? '')];
  const before = useRef({ current, at, viewHeight: 0 });
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || viewHeight <= 0) return;
    const last = before.current;
    before.current = { current, at, viewHeight };
    const fit = Math.floor(viewHeight / rowHeight);
    const shows = (top: number): boolean => at < 0 || (at > top && at < top + fit - 1);
    const around = (index: number): number => index - Math.floor(fit / 2);
    const shift = middle >= 0 && current === last.current && last.at >= 0 ? at - last.at : 0;
    const held = element.scrollTop / rowHeight + shift;
    let top = middle >= 0 && shows(around(middle)) ? around(middle) : around(at);
    if (at >= 0 && viewHeight === last.viewHeight && shows(held)) top = held;
    if (at >= 0 || middle >= 0) element.scrollTop = top * rowHeight;
  }, [scroller, current, at, middle, rowHeight, viewHeight]);
}
