import { randomBytes, randomInt } from 'node:crypto';
import type { Meta } from '../../db/meta.ts';
import type { SeatName } from '../../engine/seats/views.ts';
import type { Time } from '../../engine/time.ts';
import type { Mode } from '../drills/api.ts';
import type { Format, InstructorView, OfficialRequest, Role } from './api.ts';

/** No two of these look alike on a projector. */
const CODE_LETTERS = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';
const CODE_LENGTH = 8;

export interface Trainee {
  id: number;
  name: string;
  /** Null while the seat waits for someone to join under this name. */
  secret: string | null;
  role: Role;
  /** On the Floor, once it is open. */
  seat: SeatName | null;
  /** In Posts, this round's session. */
  file: string | null;
}

export interface RoundRecord {
  number: number;
  format: Format;
  mode: Mode;
  stage: InstructorView['stage'];
  /** When it was last saved. A market's own file may have got further. */
  now: Time;
  speed: number;
  /** The Floor's session, or in Posts the model's, where `--log` asks for one. */
  file: string | null;
  thrown: InstructorView['thrown'];
  requests: OfficialRequest[];
  /** On the Floor, the seat that the instructor plays. */
  taken: SeatName | null;
}

/** All that a restart needs beside the sessions. It holds the secrets, so no session file does. */
export interface ClassRecord {
  id: string;
  /** What the command asked for, so that the same command finds it again. */
  asked: string;
  log: string | null;
  /** The name of this round's drill, unless it was given as a file. */
  drill: string | null;
  /** Its round was over when its host was stopped. */
  isFinished: boolean;
  port: number;
  code: string;
  token: string;
  instructor: string;
  isOfficial: boolean;
  dmm: Meta['dmm'];
  /** How many DMMs' seats the Floor has at least. */
  posts: number | null;
  trainees: Trainee[];
  lastId: number;
  /** The secrets of the latest to be removed, so that their pages can be told. */
  removed: string[];
  round: RoundRecord;
}

export function newSecret(): string {
  return randomBytes(24).toString('hex');
}

export function newRound(number: number, format: Format, mode: Mode, speed = 1): RoundRecord {
  return { number, format, mode, speed, stage: 'lobby', now: 0, file: null, thrown: [], requests: [], taken: null };
}

export function newClass(given: Pick<ClassRecord, 'asked' | 'log' | 'instructor' | 'round'>): ClassRecord {
  return {
    ...given,
    id: randomBytes(8).toString('hex'),
    drill: null,
    isFinished: false,
    port: 0,
    code: Array.from({ length: CODE_LENGTH }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join(''),
    token: newSecret(),
    isOfficial: false,
    dmm: 'none',
    posts: null,
    trainees: [],
    lastId: 0,
    removed: [],
  };
}
