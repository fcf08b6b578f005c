import type { HaltReason } from '../../engine/commands.ts';
import type { Duty } from '../../engine/drill/grading/record.ts';
import type { AuctionKind } from '../../engine/events.ts';
import type { Price, Shares, Side } from '../../engine/price.ts';
import type { RulebookName } from '../../engine/rulebook.ts';
import type { SeatAction, SeatName, SeatView } from '../../engine/seats/views.ts';
import type { Time } from '../../engine/time.ts';
import type { FixApi, FixPresence } from '../fix/api.ts';
import type { Attempt, Debrief, DrillView, Mode } from '../drills/api.ts';

export const FORMATS = ['posts', 'floor'] as const;
export type Format = (typeof FORMATS)[number];

export type Role = 'dmm' | 'broker';

export const LONGEST_NAME = 40;

/** A socket that is closed with this code was cut off. Its reason is a sentence to show. */
export const CUT_OFF = 4000;

/** What everyone in a class is told. */
export interface ClassHeading {
  title: string;
  format: Format;
  mode: Mode;
  /** False for a plain scenario, which has no grades. */
  isDrill: boolean;
  /** From 1. Going again begins the next. */
  round: number;
  stage: 'lobby' | 'playing' | 'over';
  /** The instructor's name, if requests for a Trading Official wait for the instructor. */
  official: string | null;
  /** The sessions of the FIX gateway, if there is one. */
  fix: FixPresence[] | null;
}

/** A step that waits for the Trading Official, or has been answered. */
export interface OfficialRequest {
  id: number;
  /** A trainee's id, and name. */
  trainee: number;
  name: string;
  at: Time;
  action: Extract<SeatAction, { do: 'indicate' | 'publish' | 'solicit' }>;
  /** `refused`: it was approved, but by then the rules no longer allowed it. */
  status: 'waiting' | 'approved' | 'denied' | 'refused';
  /** The reason for a denial or a refusal. */
  answer: string | null;
}

export interface TraineeView extends ClassHeading {
  as: 'trainee';
  /** Null until this page has joined. `seat` is null until one is dealt, and `role` is what it will be. */
  you: { name: string; role: Role; seat: SeatName | null; symbols: string[] } | null;
  /** The instructor removed whoever held this page. */
  removed: boolean;
  /** How many have joined. */
  joined: number;
  /** The drill's, to read in the lobby. */
  brief: string | null;
  objectives: string[];
  /** How far a latecomer's market has come towards the clock, from 0 to 1. There is no session until it is null. */
  catchingUp: number | null;
  /** In an exam the debrief waits until everyone has finished. */
  hasDebrief: boolean;
  /** This trainee's own, oldest first. */
  requests: OfficialRequest[];
  /** The headlines that the instructor has thrown in, oldest first. */
  news: { at: Time; symbol: string; headline: string }[];
}

/** One person in the live grid, or on the Floor a seat that no trainee holds. */
export interface GridRow {
  /** A trainee's. Null for a seat that the model or a gateway holds. */
  id: number | null;
  name: string;
  role: Role | 'book';
  seat: SeatName | null;
  symbols: string[];
  /** `idle`: connected, but has done nothing for a minute. */
  presence: 'here' | 'idle' | 'gone' | 'model' | 'gateway' | 'instructor';
  catchingUp: boolean;
  /** Those that are not flat. Negative when short. */
  positions: { symbol: string; shares: Shares }[];
  /** A few words for each thing that waits for this seat, such as "Close XYZ" or "2 tickets". */
  due: string[];
  refusals: number;
  findings: number;
  finished: boolean;
  /** Null until it has finished, and in a plain scenario. */
  score: number | null;
}

/** What the instructor throws into the market, or in Posts into every market. */
export type Surprise =
  /** A market-wide halt takes the symbol `*`. */
  | { kind: 'halt'; symbol: string; reason: HaltReason }
  /** The fair value jumps by `percent`, up or down, and the order flow follows it. */
  | { kind: 'news'; symbol: string; headline: string; percent: number }
  /** `limit` and `loc` need a price. */
  | { kind: 'block'; symbol: string; side: Side; qty: Shares; type: 'market' | 'limit' | 'moc' | 'loc'; price?: Price };

export interface InstructorView extends ClassHeading {
  as: 'instructor';
  /** `address` asks for the code, and `join` holds it. `others` are `join` on this machine's other networks. */
  address: string;
  code: string;
  join: string;
  others: string[];
  lan: boolean;
  tls: boolean;
  /** The instructor's own name. */
  name: string;
  /** The name of the drill, unless it was given as a file. */
  drill: string | null;
  seed: number | null;
  symbols: { symbol: string; priorClose: Price }[];
  now: Time;
  close: Time;
  paused: boolean;
  speed: number;
  /** Where a skip would stop. */
  nextStop: Time | null;
  /** Trainees in the order that they joined, then the other seats. */
  grid: GridRow[];
  /** Whose screen `HostState.session` is. */
  watching: { id: number | null; seat: SeatName; name: string; mayAct: boolean } | null;
  /** This round's, oldest first. */
  requests: OfficialRequest[];
  thrown: (Surprise & { at: Time })[];
  /** Why a market cannot be saved, if so. */
  fault: string | null;
}

export type ClassView = TraineeView | InstructorView;

/** With `SeatApi`, all that a trainee's connection has. */
export interface TraineeApi {
  /** The page keeps the secret, and from then on dials `socket?secret=`. This connection has the seat at once. */
  join(args: { name: string }): { secret: string };
}

/** On both kinds of connection. */
export interface ClassApi {
  /** Does nothing. A page finds a dead line by it. */
  ping(): void;
  /** The Algorithm switch of the DMM's seat that this connection plays. It never starts a program. */
  seatAlgorithm(args: { on: boolean }): void;
  /** A trainee's own, once `hasDebrief`, or that of the seat which the instructor is watching. Its `next` is null. */
  debrief(): Debrief | null;
}

export interface Projector {
  positionLimit: Shares;
  /** One for each auction that fell due. */
  auctions: {
    symbol: string;
    kind: AuctionKind;
    /** Its `decision` is the cost curve: from the model's run on the same seed, or on the Floor the DMM's own. */
    curve: Duty | null;
    modelPrice: Price | null;
    /** Lowest first. `name` is null if names were not asked for. */
    prices: { name: string | null; price: Price; by: 'dmm' | 'exchange'; positionAfter: Shares | null }[];
    /** How many never ran it. */
    missed: number;
  }[];
  /** By rule, commonest first. `example` is one of its sentences. */
  mistakes: { rule: string; example: string; people: number; points: number; names: string[] }[];
  /** Highest first. */
  scores: { name: string | null; role: Role; score: number }[];
}

export interface Gradebook {
  /** By name. */
  trainees: {
    name: string;
    /** Oldest first. `path` is empty except on the operator's connection. */
    attempts: (Attempt & { format: Format; seat: SeatName; seed: number | null })[];
    mean: number;
    /** The rules that cost points in the latest attempt at any drill, costliest first. `times` counts all attempts. */
    stillWrong: { rule: string; points: number; times: number }[];
  }[];
  /** A row for each attempt. */
  csv: string;
}

/** With the calls of `SeatApi` that only look, all that the instructor's connection has. */
export interface InstructorApi extends FixApi {
  /** The first `paused: false` deals the seats and starts the round. */
  classControl(args: { paused?: boolean; speed?: number }): void;
  classSkip(): void;
  /** Runs the clock to the drill's end, so that those who have not finished are graded too. */
  finishRound(): void;
  /** Back to the lobby with the same people. With no `drill`, the same one. In the lobby it only changes what will be played. */
  goAgain(args: { seed: 'same' | 'new' | number; drill?: string; format?: Format; mode?: Mode }): void;
  /** The names that `goAgain` takes. */
  classDrills(): { name: string; title: string; seat: Role }[];
  /** On the Floor. In the lobby give a role. Later a role takes a free seat, and a seat that is held is swapped. */
  moveTrainee(args: { id: number; to: Role | SeatName }): void;
  removeTrainee(args: { id: number }): void;
  /** For someone who has changed machine: the next to join under this name has the seat, and the old secret ends. */
  releaseSeat(args: { id: number }): void;
  /** Puts a trainee's screen, or a seat's on the Floor, in `HostState.session`. With neither, takes it away. */
  watch(args: { id?: number; seat?: SeatName }): void;
  /** On the Floor, once it is open: the instructor plays a seat that the model held, and is shown it. Null gives it back. */
  takeSeat(args: { seat: SeatName | null }): void;
  /** Fails with the rule's sentence if the market would refuse it. */
  throwIn(args: Surprise): void;
  /** With null, the Trading Official approves at once again, as for someone who plays alone. */
  beOfficial(args: { name: string | null }): void;
  answerRequest(args: { id: number; approve: boolean; reason?: string }): void;
  /** Of those who have finished this round. */
  projector(args: { names: boolean }): Projector;
  /** Of every class that this machine has hosted. */
  classGradebook(): Gradebook;
}

export interface HostingChoice {
  /** A drill's name, or the path of a scenario or of a class's session. */
  source: string;
  format: Format;
  mode: Mode;
  lan: boolean;
  seed?: number;
  rulebook?: RulebookName;
  port?: number;
  /** Paths, for TLS. */
  cert?: string;
  key?: string;
  /** Begins a new class though the same one is unfinished. */
  isNew?: boolean;
}

export interface FloorDebrief extends Pick<DrillView, 'start' | 'positionLimit'>, Pick<SeatView, 'cutOffs'> {
  name: string;
  seat: SeatName;
  role: Role;
  debrief: Debrief;
}

/** The operator's. While a class is hosted the operator's window has `InstructorApi` too, and is shown its view. */
export interface HostingApi {
  hostClass(args: HostingChoice): { carriedOn: boolean };
  /** A class that is unfinished can be carried on later. */
  stopHosting(): void;
  /** With no folder, the library. */
  gradebook(args: { folder?: string }): Gradebook;
  /** Each person's, from a Floor's file. Empty for any other. Null if it was cancelled. */
  floorDebriefs(args: { path: string }): FloorDebrief[] | null;
}
