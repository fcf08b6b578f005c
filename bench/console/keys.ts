import type { Page } from '@playwright/test';

/** A key, and the part of the screen whose text changes once the host has answered it. */
export interface Press {
  key: string;
  watch: string;
}

export const PRESSES = {
  /** The preview of the next price. */
  up: { key: 'ArrowUp', watch: '.ladders [aria-current] strong' },
  down: { key: 'ArrowDown', watch: '.ladders [aria-current] strong' },
  /** The whole screen of another symbol. */
  symbol: { key: 'j', watch: '.strip h2' },
  /** The same, with the board or the blotter in place of the symbol's figures. */
  row: { key: 'j', watch: '.ladders .tabs-head strong' },
  /** An order, checked, applied and on disk. */
  order: { key: 'Enter', watch: '.orders ul' },
} satisfies Record<string, Press>;

interface Stopwatch {
  answered?: Promise<number>;
}

/** Runs in the page. It notes the time of the first task after the frame with the answer. */
function arm(watch: string): void {
  const text = (): string | null | undefined => document.querySelector(watch)?.textContent;
  const before = text();
  (window as Stopwatch).answered = new Promise((resolve, reject) => {
    const timeout = setTimeout(() => reject(new Error(`${watch} never showed an answer`)), 10_000);
    let pressed = false;
    window.addEventListener('keydown', () => (pressed = true), { once: true, capture: true });
    const observer = new MutationObserver(() => {
      if (!pressed || text() === before || document.querySelector('[aria-busy=true]')) return;
      observer.disconnect();
      clearTimeout(timeout);
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => {
          port1.close();
          resolve(Date.now());
        };
        port2.postMessage(null);
      });
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
  });
}

/** Milliseconds to the painted answer. The watch starts out here, since a key can wait in the main process. */
export async function timePress(page: Page, { key, watch }: Press): Promise<number> {
  await page.evaluate(arm, watch);
  const pressed = Date.now();
  await page.keyboard.press(key);
  return (await page.evaluate(() => (window as Stopwatch).answered as Promise<number>)) - pressed;
}
