import { Engine } from '../../../engine/engine.ts';
import type { EngineEvent, EventOf } from '../../../engine/events.ts';
import type { Scenario } from '../../../engine/scenario.ts';
import { SECOND } from '../../../engine/time.ts';
import type { ClosingMessage, Feed } from '../feeds/feed.ts';
import { breathe, type Job } from '../job.ts';
import { onTick } from './targets.ts';

/** How faithful a rebuilt close is, found by running it. */
export interface Match {
  /** The feed's closing messages from the first publication on. */
  messages: number;
  /** Those whose figures stood in our engine within a second of them. */
  matched: number;
  symbols: number;
  /** Symbols whose last message is not what our engine shows at the bell. */
  wrongAtBell: string[];
  refused: number;
}

type Publication = EventOf<'imbalance'>;

const FIGURES = ['reference', 'paired', 'total', 'side', 'clearing'] as const;
const STEPS_A_BREATH = 2000;

function same(message: ClosingMessage | undefined, ours: Publication | undefined): boolean {
  return !!message && !!ours && FIGURES.every((figure) => message[figure] === ours[figure]);
}

function stoodNear(message: ClosingMessage, ours: Publication[]): boolean {
  return ours.some(
    (publication, index) =>
      publication.at <= message.at + SECOND &&
      (ours[index + 1]?.at ?? Infinity) > message.at - SECOND &&
      same(message, publication),
  );
}

export async function measureMatch(feed: Feed, scenario: Scenario, job: Job = {}): Promise<Match> {
  const { script, close, rules } = scenario;
  const match: Match = { messages: 0, matched: 0, symbols: 0, wrongAtBell: [], refused: 0 };
  const published = new Map(scenario.symbols.map(({ symbol }) => [symbol, [] as Publication[]]));
  const note = (event: EngineEvent): void => {
    if (event.event === 'imbalance') published.get(event.symbol)?.push(event);
    if (event.event === 'refused') match.refused++;
  };
  const engine = new Engine(scenario);
  for (const [index, command] of script.entries()) {
    engine.apply(command).forEach(note);
    if (index % STEPS_A_BREATH === 0) await breathe(job, index / script.length);
  }
  engine.apply({ do: 'clock', at: close }).forEach(note);
  for (const [symbol, ours] of published) {
    const theirs = feed.of(symbol).closing.map(onTick);
    if (theirs.length === 0) continue;
    const counted = theirs.filter(({ at }) => at >= close - rules.freezeBeforeClose);
    match.symbols++;
    match.messages += counted.length;
    match.matched += counted.filter((message) => stoodNear(message, ours)).length;
    if (!same(theirs.at(-1), ours.at(-1))) match.wrongAtBell.push(symbol);
  }
  return match;
}
