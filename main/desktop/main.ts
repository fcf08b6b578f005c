import { join } from 'node:path';
import { app, protocol } from 'electron';
import manifest from '../../package.json' with { type: 'json' };
import { offer } from '../host/opening.ts';
import { Operator } from '../host/operator.ts';
import { dataFolder } from '../paths.ts';
import { fileArgument } from './arguments.ts';
import { installMenu } from './menu.ts';
import { openWindow, SCHEME } from './window.ts';

function run(home: string, file: string | null): void {
  const operator = new Operator(home);
  const ready = app.whenReady().then(() => {
    const window = openWindow(operator);
    installMenu(window, operator);
    return window;
  });
  const show = async (path: string | null): Promise<void> => {
    const window = await ready;
    if (window.isMinimized()) window.restore();
    window.focus();
    if (path) await offer(operator, path);
  };

  app.on('second-instance', (_event, _argv, _folder, data) => void show((data as { file: string | null }).file));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void show(path);
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', () => operator.close());
  void show(file);
}

const home = dataFolder();
const file = fileArgument(process.argv, process.defaultApp);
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
