import { markup, table, type Markup } from '../review/html.ts';
import { LABELS, type Results } from './results.ts';
import { MEASURES, type Measure } from './seed.ts';
import { differences, failureCounts, figure, headline, SPREAD_HEADERS, spreadRow } from './wording.ts';

const [WIDTH, LEFT, RIGHT, ROW, BAR, AXIS] = [720, 8, 712, 74, 52, 20];
const MOST_BINS = 40;

const STYLE = markup`
:root { color-scheme: light dark; --soft: light-dark(#556173, #a3afc0); --rule: light-dark(#c8cfd8, #3a4554); }
body { max-width: 760px; margin: 32px auto; padding: 0 16px; font: 14px/1.45 system-ui, sans-serif;
  font-variant-numeric: tabular-nums; overflow-wrap: anywhere;
  background: light-dark(#fff, #12171f); color: light-dark(#17202b, #e6ebf2); }
h1 { font-size: 21px; } h2 { margin: 28px 0 8px; font-size: 17px; } p { margin: 6px 0; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 3px 12px 3px 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
th, footer { color: var(--soft); font-size: 12px; font-weight: 400; } th, .figure { white-space: nowrap; }
.figure { padding: 3px 0 3px 12px; text-align: right; } footer { margin-top: 32px; }
svg text { fill: var(--soft); font-size: 12px; } svg path { stroke: var(--rule); }
.player0 { fill: light-dark(#0b5cb5, #6cb2ff); } .player1 { fill: light-dark(#a85a00, #f0b35c); }
.player2 { fill: light-dark(#0d6b43, #5fd39c); }
`;

/** 1, 2 or 5 times a power of ten. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((times) => times * power >= least) ?? 10);
}

/** A histogram for each player, one above another, on the same scales. */
function plot({ columns }: Results, measure: Measure): Markup {
  const spreads = columns.map((column) => column.spreads[measure].values());
  const most = Math.max(measure === 'score' ? 100 : 4, ...spreads.map((values) => values.at(-1)?.[0] ?? 0));
  const step = Math.max(measure === 'move' ? 0.1 : 1, roundStep(most / MOST_BINS));
  const binCount = Math.floor(most / step) + 1;
  const histograms = spreads.map((values) => {
    const bins = new Array<number>(binCount).fill(0);
    for (const [value, count] of values) bins[Math.floor(value / step)]! += count;
    return bins;
  });
  const tallest = Math.max(1, ...histograms.flat());
  const x = (bin: number): number => Math.round(LEFT + ((RIGHT - LEFT) * bin) / binCount);
  const rows = histograms.map((bins, player) => {
    const base = (player + 1) * ROW;
    const bars = bins.map((count, bin) => {
      const height = Math.ceil((BAR * count) / tallest);
      return (
        count > 0 &&
        markup`<rect x="${x(bin)}" y="${base - height}" width="${x(bin + 1) - x(bin) - 2}" height="${height}">
          <title>From ${figure(bin * step)}: ${figure(count)} seeds</title></rect>`
      );
    });
    return markup`<text x="${LEFT}" y="${base - BAR - 5}">${columns[player]?.name ?? ''}</text>
      <g class="player${player}">${bars}</g><path d="M${LEFT} ${base}H${RIGHT}"/>`;
  });
  const bottom = columns.length * ROW + AXIS;
  const every = Math.max(1, roundStep(binCount / 8));
  const ticks = Array.from({ length: Math.ceil(binCount / every) }, (_, tick) => tick * every)
    .filter((bin) => x(bin) + 7 * figure(bin * step).length <= WIDTH)
    .map((bin) => markup`<text x="${x(bin)}" y="${bottom - 5}">${figure(bin * step)}</text>`);
  return markup`<svg viewBox="0 0 ${WIDTH} ${bottom}" role="img" aria-label="Seeds by ${LABELS[measure]}">${rows}${ticks}</svg>`;
}

/** One page that needs no other file and runs no script. */
export function trialPage(results: Results): string {
  const { columns, worst, failures } = results;
  const paragraphs = (lines: string[]): Markup[] => lines.map((line) => markup`<p>${line}</p>`);
  const sections = MEASURES.map((measure) => {
    const rows = columns.map((column) => spreadRow(column, measure));
    return markup`<h2>${LABELS[measure]}</h2>${plot(results, measure)}${table(['Player', ...SPREAD_HEADERS], rows, 1)}
      ${paragraphs(differences(results, measure))}`;
  });
  const worstRows = worst.map(({ seed, score, command }) => [seed, score, markup`<code>${command}</code>`]);
  const failureRows = failures.map(({ seed, error }) => [seed, error]);
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Trial: ${results.heading.title}</title><style>${STYLE}</style></head><body><main><h1>${headline(results)}</h1>
${paragraphs(failureCounts(results))}${sections}
${worst.length > 0 && markup`<h2>The worst seeds</h2>${table(['Seed', 'Score', 'To open it in the console'], worstRows)}`}
${failures.length > 0 && markup`<h2>The first failures</h2>${table(['Seed', 'Cause'], failureRows)}`}
</main><footer>A simulated market, from Bellpost. A difference is taken seed by seed, and its interval is Student's.</footer>
</body></html>\n`.text;
}
