import { basename, resolve } from 'node:path';
import { sniff } from '../../db/file.ts';
import { isSameFile } from '../../db/identity.ts';
import type { RulebookName } from '../../engine/rulebook.ts';
import { errorAt, InputError, readFailure } from '../files/input-error.ts';
import { headerKey } from '../files/orders/header/naming.ts';
import type { Overrides } from '../files/scenario.ts';
import { fileToCarryOn } from '../session/carry-on.ts';
import { resumeSession } from '../session/resume.ts';
import { Background } from './background.ts';
import { beginFrom } from './beginning.ts';
import type { Progress } from './jobs.ts';
import type { Operator } from './operator.ts';
import { changeSettings, readSettings } from './settings.ts';

function kindOf(path: string): ReturnType<typeof sniff> {
  try {
    return sniff(path);
  } catch (error) {
    throw readFailure(basename(path), error);
  }
}

async function read(operator: Operator, path: string, progress: Progress): Promise<void> {
  const background = new Background();
  try {
    const found = await background.run('read', { path, said: readSettings(operator.home).columns }, progress);
    if ('outline' in found) return await beginFrom(operator, background, found.outline, progress);
    operator.playing?.proctor.requireClockFree('stop its clock to look at something else');
    operator.clear();
    operator.offered = { ...found, background };
  } finally {
    if (operator.offered?.background !== background) background.stop();
  }
}

/** A file is known by its content. If it cannot be opened, whatever was open stays so. */
export async function open(operator: Operator, given: string): Promise<void> {
  const { playing, supervisor, jobs, library } = operator;
  const path = resolve(given);
  const name = basename(path);
  const kind = kindOf(path);
  if (kind === 'database' || (kind === 'other' && /\.bellpost$/i.test(name))) {
    throw errorAt(name, null, 'this is not a Bellpost session');
  }
  if (playing && isSameFile(path, playing.log.path)) {
    if (!playing.fault) return operator.dismiss();
    operator.leave();
  }
  if (kind === 'session' && supervisor.isForReview(path)) return supervisor.open({ path });
  await jobs.run(`Opening ${name}`, async (progress) => {
    if (kind === 'other') return read(operator, path, progress);
    const file = await fileToCarryOn(path, library, progress);
    if (operator.playing && isSameFile(file, operator.playing.log.path)) return operator.clear();
    operator.enter(await resumeSession(file, progress));
    library.remember(file);
  });
}

/** Opens a file for the menu or the system, which have nowhere of their own to show a failure. */
export async function offer(operator: Operator, path: string): Promise<void> {
  await open(operator, path).catch((error: Error) => (operator.problem = error.message));
  operator.push();
}

export async function startCapture(
  operator: Operator,
  choice: { symbols: string[]; rulebook: RulebookName },
): Promise<void> {
  const background = operator.offered?.background;
  if (!background) throw new InputError('Open the market data again.');
  await operator.jobs.run('Rebuilding the orders', async (progress) =>
    beginFrom(operator, background, await background.run('rebuild', choice, progress), progress),
  );
}

/** Reads the offered order file again. What is said of a header is kept for the next file that has it. */
export async function explainColumn(operator: Operator, args: { name: string; meaning: string | null }): Promise<void> {
  const { offered, home, jobs } = operator;
  const column = offered?.orders?.columns.find(({ name }) => name === args.name);
  if (!offered?.source || !column) throw new InputError('Open the order file again.');
  const change = { [headerKey(column.name)]: args.meaning ?? undefined };
  const source = (offered.source = { ...offered.source, said: { ...offered.source.said, ...change } });
  if (column.isNamed) changeSettings(home, { columns: { ...readSettings(home).columns, ...change } });
  await jobs.run(`Reading ${source.name}`, async (progress) => {
    offered.orders = (await offered.background.run('reread', source, progress)).orders;
  });
}

export async function startOrders(operator: Operator, overrides: Overrides): Promise<void> {
  const background = operator.offered?.background;
  if (!background) throw new InputError('Open the order file again.');
  await operator.jobs.run('Importing the orders', async (progress) =>
    beginFrom(operator, background, await background.run('orders', overrides, progress), progress),
  );
}
