import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BrowserWindow, dialog, type MenuItemConstructorOptions as Item } from 'electron';
import type { FileDialogs } from '../desktop/dialogs.ts';
import type { Operator } from '../host/operator.ts';
import type { ExportFormat } from './api.ts';
import { exported, exportName, writeExport } from './export.ts';
import { Review } from './review.ts';

const KINDS: Record<ExportFormat, string> = {
  csv: 'Audit Trail as CSV',
  html: 'Report as HTML',
  pdf: 'Report as PDF',
};

/** Prints the report from a hidden window that runs no script. */
async function printed(review: Review): Promise<Buffer> {
  const folder = await mkdtemp(join(tmpdir(), 'bellpost-'));
  const printer = new BrowserWindow({ show: false, webPreferences: { javascript: false, sandbox: true } });
  try {
    const page = join(folder, 'report.html');
    await writeExport(page, exported(review, 'html'));
    await printer.loadFile(page);
    return await printer.webContents.printToPDF({ printBackground: true, preferCSSPageSize: true });
  } finally {
    printer.destroy();
    await rm(folder, { recursive: true, force: true });
  }
}

async function saveExport(dialogs: FileDialogs, review: Review, format: ExportFormat): Promise<string | null> {
  const filter = { name: KINDS[format], extensions: [format] };
  const path = await dialogs.save(`Export the ${KINDS[format]}`, exportName(review, format), filter);
  if (path) await writeExport(path, format === 'pdf' ? [await printed(review)] : exported(review, format));
  return path;
}

/** The session under review, or else the one that is being played. */
async function exportOpenSession(dialogs: FileDialogs, operator: Operator, format: ExportFormat): Promise<void> {
  const { supervisor, playing, jobs } = operator;
  if (supervisor.shown) return void (await saveExport(dialogs, supervisor.opened.review, format));
  if (!playing) throw new Error('Open a session first, or pick one under Review.');
  supervisor.requireNoExam();
  await jobs.run('Exporting the session', async (progress) => {
    const review = await Review.read(playing.log.path, progress, false);
    await saveExport(dialogs, review, format).finally(() => review.close());
  });
}

/** Gives the supervisor the system's dialogs, and returns the File menu's items. */
export function installReview(window: BrowserWindow, operator: Operator, dialogs: FileDialogs): Item[] {
  operator.supervisor.desktop = {
    chooseFolder: () => dialogs.open('Choose a folder of sessions', 'openDirectory'),
    saveExport: (review, format) => saveExport(dialogs, review, format),
  };
  const review = async (): Promise<void> => {
    const path = await dialogs.open('Review a session', 'openFile');
    if (path) await operator.supervisor.open({ path });
  };
  const doing = (work: () => Promise<void>) => (): void =>
    void work()
      .catch(({ message }: Error) => dialog.showMessageBox(window, { type: 'error', message }))
      .finally(() => operator.push());
  const exports = (Object.keys(KINDS) as ExportFormat[]).map((format) => ({
    id: `export-${format}`,
    label: `${KINDS[format]}…`,
    click: doing(() => exportOpenSession(dialogs, operator, format)),
  }));
  return [
    { id: 'review', label: 'Re&view a Session…', accelerator: 'CmdOrCtrl+Shift+O', click: doing(review) },
    { label: '&Export', submenu: exports },
  ];
}
