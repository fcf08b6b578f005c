import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';
import { explain } from '../../db/errors.ts';
import type { SeatName } from '../../engine/seats/views.ts';
import { InputError } from '../files/input-error.ts';
import { readIdentity } from '../server/addresses.ts';
import { serveClass } from '../server/class-server.ts';
import { Classroom, type Premises } from './classroom.ts';
import { findClass, type Found, type Wanted } from './finding.ts';
import { LIMITS, type Limits } from './limits.ts';

export interface HostingOptions extends Wanted {
  start?: boolean;
  speed?: number;
  /** The instructor is the Trading Official. */
  official?: boolean;
  /** How many DMMs' seats the Floor has at least. */
  posts?: number;
  /** Seats on the Floor that a gateway holds. With any, the Floor opens at once, and waits for the start. */
  reserved?: SeatName[];
  limits?: Partial<Limits>;
}

export interface Hosted {
  classroom: Classroom;
  origin: Found['origin'];
  /** The address that it listens on. */
  bind: string;
  instructor: string;
  /** The port that the class had before, if that is now taken. */
  lostPort: number | null;
  /** Saves everything, and stops listening. */
  close(): void;
}

/** In Posts the log is not written until the start, which would be a bad time to learn that it cannot be. */
function requireWritable(log: string): void {
  try {
    accessSync(dirname(log), constants.W_OK);
  } catch (error) {
    throw explain(error, log, 'saved');
  }
}

/** Opens a class, or carries one on, and serves it. The command and the console's Host a class both come here. */
export async function hostClass(premises: Premises, options: HostingOptions): Promise<Hosted> {
  const { lan, reserved = [] } = options;
  const identity = readIdentity(options);
  if (options.log !== undefined) requireWritable(options.log);
  const { store, record, loaded, origin } = await findClass(premises.home, options);
  const classroom = new Classroom(premises, store, record, loaded, reserved);
  let stop = (): void => undefined;
  try {
    if (reserved.length > 0 && record.round.format !== 'floor')
      throw new InputError('A gateway needs the Floor format.');
    record.isOfficial ||= options.official ?? false;
    record.posts = options.posts ?? record.posts;
    const usual = record.port;
    classroom.limits = { ...LIMITS, ...options.limits };
    const served = await serveClass(classroom, { port: options.port || null, lan, identity });
    stop = served.close;
    record.port = served.port;
    classroom.addresses = served.addresses;
    await classroom.open();
    classroom.control({
      speed: options.speed,
      ...(options.start && record.round.stage !== 'over' && { paused: false }),
    });
    premises.host.add(classroom);
    served.openDoors();
    return {
      classroom,
      origin,
      bind: served.bind,
      instructor: served.instructor,
      lostPort: usual && !options.port && usual !== served.port ? usual : null,
      close: (): void => {
        served.close();
        premises.host.remove(classroom);
      },
    };
  } catch (error) {
    stop();
    classroom.round.close();
    if (origin === 'class') store.close();
    else store.discard();
    throw error;
  }
}
