import { join, resolve } from 'node:path';
import { app, protocol } from 'electron';
import manifest from '../../package.json' with { type: 'json' };
import { Host } from '../host/host.ts';
import { dataFolder } from '../paths.ts';
import { installMenu } from './menu.ts';
import { openWindow, SCHEME } from './window.ts';

/** Run from a checkout, the first argument is the app itself. */
function fileArgument(): string | null {
  const file = process.argv.slice(1).filter((arg) => !arg.startsWith('-'))[process.defaultApp ? 1 : 0];
  return file ? resolve(file) : null;
}

function run(home: string, file: string | null): void {
  const host = new Host(home);
  const ready = app.whenReady().then(() => {
    const window = openWindow(host);
    installMenu(window, host);
    return window;
  });
  const show = async (path: string | null): Promise<void> => {
    const window = await ready;
    if (window.isMinimized()) window.restore();
    window.focus();
    if (path) await host.offer(path);
  };

  app.on('second-instance', (_event, _argv, _folder, data) => void show((data as { file: string | null }).file));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void show(path);
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', () => host.close());
  void show(file);
}

const home = dataFolder();
const file = fileArgument();
app.setName(manifest.productName);
app.setPath('userData', join(home, 'desktop'));
app.setAboutPanelOptions({
  applicationName: manifest.productName,
  applicationVersion: manifest.version,
  copyright: 'A simulator. It is not affiliated with NYSE, and never touches a real market.',
});
protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);

if (app.requestSingleInstanceLock({ file })) run(home, file);
else app.quit();
