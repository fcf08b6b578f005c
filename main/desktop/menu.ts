import { dialog, Menu, shell, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../api.ts';
import type { Host } from '../host/host.ts';
import { installReview } from '../review/desktop.ts';
import { pushTo } from './window.ts';

const SEPARATOR: Item = { type: 'separator' };

async function chooseFile(window: BrowserWindow, host: Host): Promise<void> {
  // No filter: a file is known by its content.
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Open a scenario, a session or market data',
    properties: ['openFile'],
  });
  if (filePaths[0]) await host.offer(filePaths[0]);
}

export function installMenu(window: BrowserWindow, host: Host): void {
  const onMac = process.platform === 'darwin';
  const inPage = (menu: MenuCommand): Item => ({ id: menu, click: () => pushTo(window, { menu }) });
  const leave = (): void => {
    host.leave();
    host.push();
  };
  const reveal = (): void => shell.showItemInFolder(host.state().session?.path ?? host.library.folder);
  const file: Item[] = [
    { id: 'open', label: '&Open…', accelerator: 'CmdOrCtrl+O', click: () => void chooseFile(window, host) },
    { id: 'leave', label: '&Leave Session', accelerator: 'CmdOrCtrl+W', click: leave },
    { label: 'Show Session in &Folder', click: reveal },
    SEPARATOR,
    ...installReview(window, host),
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
  const template: Item[] = [
    { label: '&File', submenu: onMac ? file : [...file, SEPARATOR, { role: 'quit' }] },
    { role: 'editMenu' },
    { label: '&View', submenu: view },
    { role: 'help', submenu: [{ label: '&Keys', accelerator: 'F1', ...inPage('keys') }, { role: 'about' }] },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(onMac ? [{ role: 'appMenu' }, ...template] : template));
}
