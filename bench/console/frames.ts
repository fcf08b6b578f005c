import type { Page } from '@playwright/test';

/** Scrolls a list from top to bottom, two rows a frame, and gives the milliseconds between frames. */
export function scrollFrames(page: Page, list: string): Promise<number[]> {
  return page.evaluate(async (selector) => {
    const element = document.querySelector(selector) as HTMLElement;
    const end = element.scrollHeight - element.clientHeight;
    const gaps: number[] = [];
    for (let top = 0, last = await new Promise(requestAnimationFrame); top < end; top += 48) {
      element.scrollTop = top;
      const frame = await new Promise(requestAnimationFrame);
      gaps.push(frame - last);
      last = frame;
    }
    return gaps;
  }, list);
}
