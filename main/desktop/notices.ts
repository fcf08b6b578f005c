import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, BrowserWindow } from 'electron';
import { BUILT } from '../paths.ts';

/** Shows the licences that the build gathered, as plain text in a window that runs no script. */
export function showNotices(parent: BrowserWindow): void {
  const text = readFileSync(join(app.isPackaged ? process.resourcesPath : BUILT, 'NOTICES.txt'), 'base64');
  const window = new BrowserWindow({
    parent,
    title: 'Third-Party Notices',
    width: 760,
    height: 600,
    webPreferences: { javascript: false, sandbox: true, spellcheck: false },
  });
  window.removeMenu();
  window.on('page-title-updated', (event) => event.preventDefault());
  window.webContents.on('before-input-event', (_event, { key }) => key === 'Escape' && window.close());
  void window.loadURL(`data:text/plain;charset=utf-8;base64,${text}`);
}
