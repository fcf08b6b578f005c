import { message } from '../../parts/host.ts';
import { prefer, preferences } from '../../parts/preferences.ts';
import { createStore } from '../../parts/store.ts';
import { theme } from '../../parts/theme.ts';
import { listenIn } from '../../parts/type-ahead.ts';
import { consoleWindows } from '../../parts/windows.ts';

/** The panes that can have a window of their own. */
export const PANES = {
  board: { title: 'Board', key: '6', width: 1340, height: 680 },
  ladders: { title: 'Ladders', key: '7', width: 900, height: 680 },
  chart: { title: 'Chart', key: '8', width: 900, height: 480 },
} as const;

export type Pane = keyof typeof PANES;
export const PANE_NAMES = Object.keys(PANES) as Pane[];

const WINDOWS = { ...PANES, projector: { title: 'Projector', width: 1280, height: 720 } };
type Own = keyof typeof WINDOWS;

/** They stay open from one session to the next, so that a second monitor is set up once. */
export const ownWindows = createStore<Partial<Record<Own, Window>>>({});

function features(pane: Own): string {
  const [left, top, width = WINDOWS[pane].width, height = WINDOWS[pane].height] = preferences.get().places[pane] ?? [];
  return `popup,width=${width},height=${height}${left === undefined ? '' : `,left=${left},top=${top}`}`;
}

function furnish({ document: page }: Window, title: string): void {
  // Only a written doctype takes an empty window out of quirks mode.
  page.write('<!doctype html><html lang="en"><body class="own-window"></body></html>');
  page.close();
  page.title = `${title} · Bellpost`;
  for (const { rel, href } of document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet], link[rel=icon]'))
    page.head.append(Object.assign(page.createElement('link'), { rel, href }));
  page.head.append(document.getElementById('react-aria-pressable-style')?.cloneNode() ?? '');
}

function dress(own: Window): void {
  own.document.documentElement.dataset.theme = theme.get();
}

/** Closes a pane's window, and notes where it stood. */
export function putBack(pane: Own): void {
  const { [pane]: own, ...others } = ownWindows.get();
  if (!own) return;
  const place = [own.screenX, own.screenY, own.innerWidth, own.innerHeight].map(Math.round);
  consoleWindows.delete(own);
  ownWindows.set(others);
  if (own.innerWidth > 0) prefer({ places: { ...preferences.get().places, [pane]: place } });
  own.close();
}

function popOut(pane: Own): void {
  const own = window.open('about:blank', `bellpost-${pane}`, features(pane));
  if (!own) return message.set({ text: 'The browser blocked the window. Allow pop-ups for this page.', tone: 'bad' });
  furnish(own, WINDOWS[pane].title);
  dress(own);
  listenIn(own);
  own.addEventListener('pagehide', () => ownWindows.get()[pane] === own && putBack(pane));
  // A chart takes its colours and its font from the styles, so nothing is drawn until they are there.
  const sheets = [...own.document.querySelectorAll('link[rel=stylesheet]')];
  const loads = sheets.map((sheet) => new Promise((loaded) => sheet.addEventListener('load', loaded)));
  void Promise.all(loads)
    .then(() => own.document.fonts.load('11px "JetBrains Mono Variable"'))
    .finally(() => own.closed || ownWindows.set({ ...ownWindows.get(), [pane]: own }));
}

export function toggleWindow(pane: Own): void {
  if (ownWindows.get()[pane]) putBack(pane);
  else popOut(pane);
}

// A chart reads its colours as it is drawn, so each window's theme is set ahead of that.
theme.subscribe(() => Object.values(ownWindows.get()).forEach(dress));
window.addEventListener('pagehide', () => (Object.keys(WINDOWS) as Own[]).forEach(putBack));
