import { ALL_SYMBOLS } from '../../engine/commands.ts';
import { formatTime } from '../../engine/format.ts';
import { RULEBOOKS } from '../../engine/rulebook.ts';
import type { Scenario, SymbolSettings } from '../../engine/scenario.ts';
import { clock } from '../../engine/time.ts';
import type { GuideStep } from '../api.ts';
import { addEvents } from '../drills/events.ts';
import { addDrill } from '../drills/schema.ts';
import { checkShape, suitedTo } from './explain.ts';
import { type Problem, quoted } from './input-error.ts';
import {
  type CheckedDocument,
  type PublishedFigures,
  type ScenarioDocument,
  scenarioSchema,
} from './scenario-schema.ts';
import { toCommands } from './script.ts';
import type { Step } from './step-schema.ts';

export interface LoadedScenario {
  scenario: Scenario;
  /** Plain JSON, with the overrides and the title written in. It parses again to the same scenario. */
  document: ScenarioDocument;
  summary: string | null;
  notice: string | null;
  guide: GuideStep[];
  /** An exchange's own figures, by symbol, for those that have them. */
  published: Map<string, PublishedFigures[]>;
  /** What the reader left out of the file, for the person to know. */
  notes?: string[];
}

export const DEFAULT_START = clock(15);
const DEFAULT_CLOSE = clock(16);

function distinctSymbols(symbols: SymbolSettings[], problems: Problem[]): Set<string> {
  const seen = new Set<string>();
  symbols.forEach(({ symbol }, index) => {
    const path = ['symbols', index, 'symbol'];
    if (symbol === ALL_SYMBOLS) problems.push({ path, message: '"*" stands for all symbols, so it cannot name one' });
    if (seen.has(symbol)) problems.push({ path, message: `${quoted(symbol)} is listed twice` });
    seen.add(symbol);
  });
  return seen;
}

function toScenario(checked: CheckedDocument, symbols: SymbolSettings[], problems: Problem[]): Scenario {
  const { title = 'Untitled', rulebook, settings, close = DEFAULT_CLOSE } = checked;
  const start = checked.start ?? checked.script[0]?.at ?? Math.min(DEFAULT_START, checked.end ?? DEFAULT_START);
  const script = toCommands(checked.script, distinctSymbols(symbols, problems), start, problems);
  const end = checked.end ?? script.at(-1)?.at ?? start;
  if (checked.end !== undefined && end < start)
    problems.push({ path: ['end'], message: `"end" is earlier than the start, ${formatTime(start)}` });
  return { title, rulebook, rules: { ...RULEBOOKS[rulebook], ...settings }, start, close, end, symbols, script };
}

function addDesk(scenario: Scenario, { desk }: CheckedDocument, problems: Problem[]): void {
  const { drill } = scenario;
  if (drill && desk?.positionLimit !== undefined)
    problems.push({
      path: ['desk', 'positionLimit'],
      message: 'a drill has one position limit: give it under "drill"',
    });
  if (desk || drill) scenario.desk = { ...desk, ...(drill && { positionLimit: drill.positionLimit }) };
}

/** Checks plain data as a scenario, or gives its problems. `steps` is its script, if checked already. */
export function loadDocument(document: { script?: unknown }, steps?: Step[]): LoadedScenario | Problem[] {
  const schema = suitedTo(!steps && Array.isArray(document.script) ? document.script.length : 0, scenarioSchema);
  const checked = checkShape(schema, steps ? { ...document, script: [] } : document);
  if (Array.isArray(checked)) return checked;
  checked.script = steps ?? checked.script;
  const published = new Map<string, PublishedFigures[]>();
  const symbols = checked.symbols.map(({ published: figures, flow, ...settings }) => {
    if (figures) published.set(settings.symbol, figures);
    return settings;
  });
  const problems: Problem[] = [];
  const scenario = toScenario(checked, symbols, problems);
  addDrill(scenario, checked, problems);
  addEvents(scenario, checked.events ?? [], problems);
  addDesk(scenario, checked, problems);
  if (problems.length > 0) return problems;
  return {
    scenario,
    document: document as ScenarioDocument,
    summary: checked.summary ?? null,
    notice: checked.notice ?? null,
    guide: checked.guide.sort((a, b) => a.from - b.from),
    published,
  };
}
