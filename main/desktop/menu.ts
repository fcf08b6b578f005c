import { Menu, shell, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../api.ts';
import { offer } from '../host/opening.ts';
import type { Operator } from '../host/operator.ts';
import { installReview } from '../review/desktop.ts';
import { FileDialogs } from './dialogs.ts';
import { showNotices } from './notices.ts';
import { pushTo } from './window.ts';

const SEPARATOR: Item = { type: 'separator' };

export function installMenu(window: BrowserWindow, operator: Operator): void {
  const onMac = process.platform === 'darwin';
  const inPage = (menu: MenuCommand): Item => ({ id: menu, click: () => pushTo(window, { menu }) });
  const dialogs = new FileDialogs(window, operator.home);
  window.webContents.session.on('will-download', (_event, item) => dialogs.saveDownload(item));
  const open = async (): Promise<void> => {
    const path = await dialogs.open('Open a scenario, a session or market data', 'openFile');
    if (path) await offer(operator, path);
  };
  const leave: Item['click'] = (_item, focused) => {
    // On macOS all windows share this menu, and its key is the one that closes a window.
    if (focused && focused !== window) return focused.close();
    operator.leave();
    operator.push();
  };
  const host = (): void => {
    operator.leave();
    operator.push();
    pushTo(window, { menu: 'host' });
  };
  const reveal = (): void => shell.showItemInFolder(operator.playing?.log.path ?? operator.library.folder);
  const file: Item[] = [
    { id: 'open', label: '&Open…', accelerator: 'CmdOrCtrl+O', click: () => void open() },
    { id: 'leave', label: '&Leave Session', accelerator: 'CmdOrCtrl+W', click: leave },
    { id: 'host', label: '&Host a Class…', click: host },
    { label: 'Show Session in &Folder', click: reveal },
    SEPARATOR,
    ...installReview(window, operator, dialogs),
  ];
  const view: Item[] = [
    { label: 'Switch &Theme', ...inPage('theme') },
    SEPARATOR,
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    { role: 'togglefullscreen' },
    SEPARATOR,
    { role: 'reload' },
  ];
  const help: Item[] = [
    { label: '&Keys', accelerator: 'F1', ...inPage('keys') },
    { id: 'notices', label: 'Third-Party &Notices', click: () => showNotices(window) },
  ];
  const template: Item[] = [
    ...(onMac ? [{ role: 'appMenu' } as const] : []),
    { label: '&File', submenu: onMac ? file : [...file, SEPARATOR, { role: 'quit' }] },
    { role: 'editMenu' },
    { label: '&View', submenu: view },
    ...(onMac ? [{ role: 'windowMenu' } as const] : []),
    { role: 'help', submenu: onMac ? help : [...help, { role: 'about' }] },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
