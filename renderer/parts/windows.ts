/** The console's own window, and those that its panes have opened. One script draws them all. */
export const consoleWindows = new Set<Window>();

let latest: Window | null = null;

export function addWindow(added: Window): void {
  consoleWindows.add(added);
  for (const type of ['keydown', 'pointerdown'])
    added.addEventListener(type, () => (latest = added), { capture: true });
}

/** Where the person last pressed something. */
export function activeWindow(): Window {
  return latest && consoleWindows.has(latest) ? latest : window;
}

/** An observer reports only in the window that it belongs to. Returns a function that stops it. */
export function watchSize(element: Element, onResize: () => void): () => void {
  const observer = new (element.ownerDocument.defaultView ?? window).ResizeObserver(onResize);
  observer.observe(element);
  return () => observer.disconnect();
}
