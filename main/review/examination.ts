import { basename } from 'node:path';
import { BrokenChain } from '../../db/errors.ts';
import { scenarioHead, standing } from '../../db/queries.ts';
import { SessionReader } from '../../db/reader.ts';
import { readRemarks, type SignedRemark } from '../../db/reviews.ts';
import { deal } from '../../engine/drill/broker/deal.ts';
import type { Scenario } from '../../engine/scenario.ts';
import { soloSeat } from '../../engine/seats/seating.ts';
import type { SeatName } from '../../engine/seats/views.ts';
import { Wall } from '../../engine/seats/wall.ts';
import type { DealtTicket } from '../../engine/ticket.ts';
import { parseScenario } from '../files/scenario.ts';
import type { Progress } from '../host/jobs.ts';
import type { Check, ReviewState } from './api.ts';
import { chainCheck, replayCheck, signatureCheck } from './checks.ts';
import { hasEnded, readListing, stateOf, type Listing } from './listing.ts';
import { Replayer, type Witness } from './replayer.ts';

/** The commands are in the log, so of the script only the first step is read: it may set the start. */
function loggedMarket(reader: SessionReader): Scenario | null {
  try {
    const { scenario } = parseScenario(JSON.stringify(scenarioHead(reader)), basename(reader.path));
    return { ...scenario, rules: { ...scenario.rules, ...reader.meta('rules') } };
  } catch {
    // The checks say whether it was changed, or is another version's.
    return null;
  }
}

/** One reading of a session file, from its first row to its last. It never alters the file. */
export class Examination {
  readonly reader: SessionReader;
  readonly market: Scenario | null;
  /** The Floor broker's, in a broker's drill. They are not logged, since the seed deals them again. */
  readonly tickets: DealtTicket[];
  readonly replayer: Replayer;
  readonly listing: Listing;
  readonly hasEnded: boolean;
  broken: BrokenChain | null = null;

  /** The seat that the replay is shown from. */
  get seat(): SeatName {
    return soloSeat(this.market ?? {});
  }

  constructor(path: string) {
    this.reader = new SessionReader(path);
    try {
      this.listing = readListing(this.reader);
      this.hasEnded = hasEnded(standing(this.reader), this.listing);
      this.market = loggedMarket(this.reader);
      this.tickets = this.market?.drill?.seat === 'broker' ? deal(this.market, new Wall(this.seat)) : [];
      this.replayer = new Replayer(this.market, this.listing);
    } catch (error) {
      this.reader.close();
      throw error;
    }
  }

  /** Stops at a break in the chain: nothing after it can be trusted. */
  async run(progress: Progress, witness: Witness | null = null): Promise<void> {
    const { reader, replayer } = this;
    try {
      let seq = 0;
      for (const entry of reader.steps()) {
        if (entry) replayer.take(entry, witness);
        seq = entry?.seq ?? seq;
        if (progress.due) await progress.report(seq / reader.head.seq);
      }
    } catch (error) {
      if (!(error instanceof BrokenChain)) throw error;
      this.broken = error;
    } finally {
      replayer.finish();
    }
  }

  /** `rows` is the last row that is known to be sound: the head, or a remark that was added since. */
  verdict(rows = this.reader.head.seq): { checks: Check[]; remarks: SignedRemark[]; state: ReviewState } {
    const { reader, broken, listing } = this;
    const now = standing(reader);
    const remarks = readRemarks(reader, broken ? broken.seq - 1 : rows);
    const checks = [
      chainCheck(broken, rows),
      signatureCheck(remarks, listing.operator, now.traded, broken !== null),
      replayCheck(this.replayer, listing, broken !== null),
    ];
    return { checks, remarks, state: stateOf(now) };
  }
}

export async function verify(path: string, progress: Progress): Promise<Check[]> {
  let examination: Examination | undefined;
  try {
    examination = new Examination(path);
    await examination.run(progress);
    return examination.verdict().checks;
  } catch (error) {
    // Without its head, the file cannot even be opened.
    if (error instanceof BrokenChain) return [chainCheck(error, 0)];
    throw error;
  } finally {
    examination?.reader.close();
  }
}
