import type { Imbalance, SidedShares } from '../engine/events.ts';
import type { Shares, Side } from '../engine/price.ts';
import type { RulebookName } from '../engine/rulebook.ts';
import type {
  AuctionPreview,
  Focus,
  Receipt,
  SeatAction,
  SeatName,
  SeatVerdict,
  SeatView,
} from '../engine/seats/views.ts';
import type { BlotterFill, BlotterFilter, BlotterOrder, BlotterRows } from '../engine/seats/blotter.ts';
import type { BoardRow } from '../engine/seats/board.ts';
import type { AuctionTerms } from '../engine/seats/preview.ts';
import type { Time } from '../engine/time.ts';
import type { ClassApi, ClassView, HostingApi, InstructorApi, TraineeApi } from './class/api.ts';
import type { DrillApi, DrillView } from './drills/api.ts';
import type { Choice } from './programs/choice.ts';
import type { ReviewApi, ReviewRequest } from './review/api.ts';

export type { SeatAction };

export interface Starter {
  name: string;
  title: string;
  summary: string;
  guided: boolean;
}

export interface RecentSession {
  path: string;
  title: string;
  rulebook: RulebookName;
  /** Wall-clock ISO time of the last change. */
  savedAt: string;
  symbols: string[];
  /** Official Closing Prices so far, as decimal strings. */
  closed: { symbol: string; price: string }[];
  finished: boolean;
}

export interface Home {
  /** Scenarios that ship with the product; the guided first close leads. */
  starters: Starter[];
  recent: RecentSession[];
  rulebooks: { name: RulebookName; note: string }[];
}

/** A market-data file that has been read, and waits for the person to pick symbols. */
export interface Capture {
  name: string;
  /** It holds a market's own orders, and no closing figures. */
  isOrderFlow: boolean;
  close: Time;
  /** Other feeds' packets. */
  skippedPackets: number;
  symbols: CapturedSymbol[];
}

interface CapturedSymbol extends Pick<Imbalance, 'reference' | 'paired' | 'total' | 'side' | 'clearing'> {
  symbol: string;
  /** From the open to the bell. Executions of hidden orders are not replayed. */
  traded: Shares;
  hidden: Shares;
  halts: number;
}

/** A column of an order file. With no field it is left out. */
export interface OrderColumn {
  /** Its header if it `isNamed`, and else its place. Only what is said of a header is remembered. */
  name: string;
  isNamed: boolean;
  header: string;
  example: string;
  field: string | null;
  isSaid: boolean;
  bad: boolean;
}

/** What was understood of an order file, which waits for the person to start it. Long lists hold only their start. */
export interface OrderPreview {
  name: string;
  source: string;
  /** A FIX log has lines, and no columns. */
  unit: 'row' | 'line';
  columns: OrderColumn[];
  /** What a column can mean, with its words. */
  fields: [field: string, label: string][];
  stepCount: number;
  steps: { row: number; bad: boolean; fields: Record<string, string> }[];
  symbols: { symbol: string; priorClose: string | null }[];
  faultCount: number;
  faults: string[];
  notes: string[];
}

/** A step of a scenario's guide. It applies from `from`, a time of day, until the next one does. */
export interface GuideStep {
  from: number;
  text: string;
}

/** What the real exchange published at one second of a rebuilt close. */
export interface FeedFigures extends Pick<Imbalance, 'total' | 'side' | 'clearing'> {
  at: number;
}

/** The arguments of an auction, with what they would do. */
export interface Previewed {
  args: AuctionTerms;
  liquidity: SidedShares | null;
  preview: AuctionPreview;
}

/** A session as one seat is shown it. */
export interface SeatedView extends SeatView {
  title: string;
  rulebook: RulebookName;
  rulebookNote: string;
  /** For example, that the orders were rebuilt from a feed. */
  notice: string | null;
  guide: GuideStep[];
  drill: DrillView | null;
  /** For the symbol in focus, up to now. Empty unless the scenario was rebuilt from a feed. */
  feed: FeedFigures[];
  /** Comes with the first view of a symbol, so that its screen is whole in one frame. */
  firstPreview?: Previewed;
  paused: boolean;
  /** There is a cut-off to skip to. */
  canSkip: boolean;
  speed: number;
  /** The DMM's algorithm runs the auctions that are within the electronic limits. */
  algorithm: boolean;
  /** The person's own program in its place, and why it stopped, if it failed. */
  program: { name: string; failure: string | null } | null;
  /** Every symbol has closed, or the drill is over. */
  finished: boolean;
  /** Why the session cannot be saved, if so. It stays paused until it can. */
  fault: string | null;
}

export interface SessionView extends SeatedView {
  path: string;
}

/** What the host pushes to a window, a few times a second and at once after any call that changes it. */
export interface HostState {
  session: SessionView | null;
  capture: Capture | null;
  orders: OrderPreview | null;
  /** The session under review. `edition` changes when it is opened again, and `remarks` when one is added. */
  review: (ReviewRequest & { edition: number; remarks: number }) | null;
  /** A long job. `done` runs from 0 to 1. */
  job: { label: string; done: number } | null;
  /** A file from the command line, the menu or the system that could not be opened. */
  problem: string | null;
  /** Only in a class. There a session's `path` is no file's: it only tells one seat and round from another. */
  class?: ClassView;
}

/** Some of the rows that pass a filter, newest first. `count` and the shares `traded` are of them all. */
export interface BlotterPage<Row> {
  rows: Row[];
  count: number;
  /** From zero. */
  page: number;
  pages: number;
  traded: Record<Side, Shares>;
}

/** Part of a CSV file. The rest comes after row `next`. */
export interface BlotterPiece {
  text: string;
  next: number | null;
}

/** How a person has arranged the console. Whatever is not named is as it was shipped. */
export interface Preferences {
  /** In pixels, by pane. */
  sizes: Record<string, number>;
  /** Where each pane's own window last stood: left, top, width and height. */
  places: Record<string, number[]>;
  /** The sounds that are switched off. */
  muted: string[];
}

/** What a seat may ask and send. Prices are counts of $0.0001. */
export interface SeatApi {
  focus(args: Partial<Focus>): void;
  check(args: { action: SeatAction }): SeatVerdict;
  /** A `check` of something that the person has tried to send: if it is refused, the refusal is logged. */
  attempt(args: { action: SeatAction }): SeatVerdict;
  preview(args: AuctionTerms): AuctionPreview;
  /** It is in no view, so it costs nothing until it is asked for. */
  board(): BoardRow[];
  ownOrders(args: { filter: BlotterFilter; page: number }): BlotterPage<BlotterOrder>;
  ownFills(args: { filter: BlotterFilter; page: number }): BlotterPage<BlotterFill>;
  /** Oldest first. The file begins `after` row 0. */
  exportBlotter(args: { list: keyof BlotterRows; filter: BlotterFilter; after: number }): BlotterPiece;
  /** Answers once the command is on disk. */
  act(args: { action: SeatAction }): Receipt;
  /** An `act`, unless duties or risks would come with it: then nothing is sent, and the answer holds them. */
  propose(args: { action: SeatAction }): SeatVerdict;
}

/** Files, review and the clock. A connection that holds only a seat has none of these. */
export interface OperatorApi extends DrillApi, ReviewApi {
  home(): Home;
  /** The host keeps it, because a browser forgets it with each new address. */
  theme(): Theme;
  saveTheme(args: { theme: Theme }): void;
  preferences(): Preferences;
  savePreferences(args: Preferences): void;
  start(args: { starter: string; rulebook?: RulebookName }): void;
  /** A scenario starts, a session resumes, and a capture is read and offered in `HostState.capture`. */
  open(args: { path: string }): void;
  startCapture(args: { symbols: string[]; rulebook: RulebookName }): void;
  /** Starts the order file in `HostState.orders`. Prior closes are in dollars, for the symbols that lack one. */
  startOrders(args: { rulebook: RulebookName; priorClose: Record<string, string> }): void;
  /** Says what a column of that file means: a field, `ignore`, or null to forget what was said. The file is read again. */
  explainColumn(args: { name: string; meaning: string | null }): void;
  /** Cancels the job, and drops the capture and the problem. */
  dismiss(): void;
  /** Back to the home screen. The session is already on disk. */
  leave(): void;
  sit(args: { seat: SeatName }): void;
  control(args: { paused?: boolean; speed?: number; algorithm?: boolean }): void;
  /** Starts a module or a command behind the Algorithm switch. Null goes back to the built-in algorithm. */
  useProgram(args: { choice: Choice | null }): void;
  /** The one that was last started, to offer again. */
  lastProgram(): Choice | null;
  /** Runs the clock to the next cut-off. */
  skip(): void;
}

/** The console's calls. One that fails rejects with a sentence to show. */
export type Api = SeatApi & OperatorApi & HostingApi & InstructorApi & TraineeApi & ClassApi;

export type Theme = 'dark' | 'light';

/** Native menu items that the renderer carries out. */
export type MenuCommand = 'keys' | 'theme' | 'host';

/** The console's end of the line, over IPC or a WebSocket. */
export interface Connection {
  call<Name extends keyof Api>(name: Name, ...args: Parameters<Api[Name]>): Promise<ReturnType<Api[Name]>>;
  /** Calls back with the current state, then with each new one. Returns a function that stops it. */
  onState(listener: (state: HostState) => void): () => void;
  onMenu(listener: (command: MenuCommand) => void): () => void;
  /** False while a dropped connection is being made again. */
  onOnline(listener: (online: boolean) => void): () => void;
  /** Opens a file that was dropped on the window or picked. */
  openFile(file: File): Promise<void>;
}
