import { Menu, shell, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../api.ts';
import type { Host } from '../host/host.ts';
import { installReview } from '../review/desktop.ts';
import { FileDialogs } from './dialogs.ts';
import { showNotices } from './notices.ts';
import { pushTo } from './window.ts';

const SEPARATOR: Item = { type: 'separator' };

export function installMenu(window: BrowserWindow, host: Host): void {
  const onMac = process.platform === 'darwin';
  const inPage = (menu: MenuCommand): Item => ({ id: menu, click: () => pushTo(window, { menu }) });
  const dialogs = new FileDialogs(window, host.home);
  const open = async (): Promise<void> => {
    const path = await dialogs.open('Open a scenario, a session or market data', 'openFile');
    if (path) await host.offer(path);
  };
  const leave: Item['click'] = (_item, focused) => {
    // On macOS all windows share this menu, and its key is the one that closes a window.
    if (focused?.getParentWindow()) return focused.close();
    host.leave();
    host.push();
  };
  const reveal = (): void => shell.showItemInFolder(host.state().session?.path ?? host.library.folder);
  const file: Item[] = [
    { id: 'open', label: '&Open…', accelerator: 'CmdOrCtrl+O', click: () => void open() },
    { id: 'leave', label: '&Leave Session', accelerator: 'CmdOrCtrl+W', click: leave },
    { label: 'Show Session in &Folder', click: reveal },
    SEPARATOR,
    ...installReview(window, host, dialogs),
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
