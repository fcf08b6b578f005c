import { join } from 'node:path';
import { screen, type BrowserWindow } from 'electron';
import { RESOURCES } from '../paths.ts';

const PANE = /^bellpost-(board|ladders|chart|projector)$/;

/** A window's last place may be on a monitor that has since been unplugged. */
function bringIntoView(pane: BrowserWindow): void {
  const bounds = pane.getBounds();
  const area = screen.getDisplayMatching(bounds).workArea;
  const [width, height] = [Math.min(bounds.width, area.width), Math.min(bounds.height, area.height)];
  const x = Math.max(area.x, Math.min(bounds.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(bounds.y, area.y + area.height - height));
  pane.setBounds({ x, y, width, height });
}

/** The console may open an empty window for each pane, and draw in it. Such a window loads no page and calls nothing. */
export function allowPanes({ webContents }: BrowserWindow): void {
  const panes = new Set<BrowserWindow>();
  const options = { icon: join(RESOURCES, 'icon.png'), useContentSize: true, minWidth: 480, minHeight: 300 };
  webContents.setWindowOpenHandler(({ url, frameName }) =>
    url === 'about:blank' && PANE.test(frameName)
      ? { action: 'allow', overrideBrowserWindowOptions: { ...options, backgroundColor: '#0e131a' } }
      : { action: 'deny' },
  );
  webContents.on('did-create-window', (pane) => {
    panes.add(pane);
    pane.on('closed', () => panes.delete(pane));
    pane.removeMenu();
    pane.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
    pane.webContents.on('will-navigate', (event) => event.preventDefault());
    bringIntoView(pane);
  });
  webContents.on('render-process-gone', () => panes.forEach((pane) => pane.destroy()));
}
