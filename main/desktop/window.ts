import { join } from 'node:path';
import { BrowserWindow, ipcMain, protocol, session, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import { readAsset } from '../host/assets.ts';
import type { Operator } from '../host/operator.ts';
import { changeSettings, readSettings } from '../host/settings.ts';
import { connectWindow } from '../host/window.ts';
import { BUILT, RESOURCES } from '../paths.ts';
import type { Push } from '../wire.ts';
import { CALL, LISTEN, PUSH } from './channels.ts';
import { allowPanes } from './panes.ts';

export const SCHEME = 'bellpost';
const CONSOLE = `${SCHEME}://console/`;

export function pushTo(window: BrowserWindow, push: Push): void {
  if (!window.isDestroyed()) window.webContents.send(PUSH, JSON.stringify(push));
}

/** The page can load its own files, open its panes' windows, and do nothing else. */
function confine(window: BrowserWindow): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const asset = url.startsWith(CONSOLE) && (await readAsset(new URL(url).pathname.slice(1), "'none'"));
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 });
  });
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
  // The spell checker would fetch its dictionaries.
  session.defaultSession.setSpellCheckerLanguages([]);
  allowPanes(window);
  window.webContents.on('will-navigate', (event, url) => url !== CONSOLE && event.preventDefault());
}

function connect(window: BrowserWindow, operator: Operator): void {
  const isConsole = ({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    !window.isDestroyed() && senderFrame === window.webContents.mainFrame && senderFrame.url.startsWith(CONSOLE);
  const connection = connectWindow(operator, (state) => pushTo(window, { state }));
  ipcMain.handle(CALL, (event, call) =>
    isConsole(event) ? connection.answer(call) : { error: 'Only the console may call Bellpost.' },
  );
  ipcMain.on(LISTEN, (event) => isConsole(event) && operator.push());
  // A key passes through this thread on its way to the page, so the market can make room before the call comes.
  const giveWayIn = ({ webContents }: BrowserWindow): void =>
    void webContents.on('input-event', (_event, { type }) => {
      if (type === 'rawKeyDown' || type === 'keyDown' || type === 'mouseDown')
        operator.host.pace.giveWay(performance.now());
    });
  giveWayIn(window);
  window.webContents.on('did-create-window', giveWayIn);
  window.on('closed', () => connection.close());
}

export function openWindow(operator: Operator): BrowserWindow {
  const { width, height, maximized } = readSettings(operator.home).window;
  const window = new BrowserWindow({
    title: 'Bellpost',
    icon: join(RESOURCES, 'icon.png'),
    width,
    height,
    useContentSize: true,
    minWidth: 1024,
    minHeight: 640,
    backgroundColor: '#0e131a',
    webPreferences: {
      preload: join(BUILT, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // This page also draws the panes that are in other windows, even while it is covered.
      backgroundThrottling: false,
    },
  });
  if (maximized) window.maximize();
  window.on('close', () => {
    const size = window.isNormal() ? window.getContentBounds() : { width, height };
    changeSettings(operator.home, {
      window: { width: size.width, height: size.height, maximized: window.isMaximized() },
    });
  });
  // The session lives here, so a page that has crashed loses nothing.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') window.reload();
  });
  confine(window);
  connect(window, operator);
  void window.loadURL(CONSOLE);
  return window;
}
