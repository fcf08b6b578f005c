import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type DownloadItem, type FileFilter } from 'electron';
import { changeSettings, readSettings } from '../host/settings.ts';

/** The system's file dialogs. Each starts where the last one ended, and gives null if it is cancelled. */
export class FileDialogs {
  private readonly window: BrowserWindow;
  private readonly home: string;

  constructor(window: BrowserWindow, home: string) {
    this.window = window;
    this.home = home;
  }

  /** No filter: a file is known by its content. */
  async open(title: string, kind: 'openFile' | 'openDirectory'): Promise<string | null> {
    const options = { title, defaultPath: this.folder, properties: [kind] };
    return this.chosen((await dialog.showOpenDialog(this.window, options)).filePaths[0]);
  }

  async save(title: string, name: string, filter: FileFilter): Promise<string | null> {
    const { filePath } = await dialog.showSaveDialog(this.window, {
      title,
      defaultPath: join(this.folder, name),
      filters: [filter],
      // GTK asks before replacing a file only if it is told to.
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    return this.chosen(filePath);
  }

  /** For a file that the page has made. */
  saveDownload(item: DownloadItem): void {
    const defaultPath = join(this.folder, item.getFilename());
    item.setSaveDialogOptions({
      title: 'Export',
      defaultPath,
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    item.once('done', () => this.chosen(item.getSavePath()));
  }

  /** Left to itself, Electron starts every dialog in Downloads. */
  private get folder(): string {
    const { folder } = readSettings(this.home);
    return folder && existsSync(folder) ? folder : app.getPath('documents');
  }

  private chosen(path: string | undefined): string | null {
    if (path) changeSettings(this.home, { folder: dirname(path) });
    return path || null;
  }
}
