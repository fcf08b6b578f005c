import { LABELS, type Column, type Results } from './results.ts';
import { MEASURES, type Measure } from './seed.ts';

export const SPREAD_HEADERS = ['mean', 'min', '5%', 'median', '95%', 'max'];

export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: Math.abs(value) < 1000 ? 1 : 0 });
}

export function headline({ heading, own, count }: Results): string {
  const seeds = `${figure(count)} ${count === 1 ? 'seed' : 'seeds'} (${heading.seeds})`;
  return `${heading.title}: ${own.name} as ${heading.seat}, on ${seeds}`;
}

export function spreadRow(column: Column, measure: Measure): string[] {
  const { mean, min, p5, median, p95, max } = column.spreads[measure].figures() ?? {};
  return [
    column.name,
    ...[mean, min, p5, median, p95, max].map((value) => (value === undefined ? '-' : figure(value))),
  ];
}

/** A sentence for each rival. */
export function differences({ rivals }: Results, measure: Measure): string[] {
  const signed = (value: number): string => `${value > 0 ? '+' : ''}${figure(value)}`;
  return rivals.flatMap(([, column]) => {
    const { mean, low = null, high = null } = column.difference()[measure] ?? {};
    const interval = low === null || high === null ? '' : ` (95% confidence: ${signed(low)} to ${signed(high)})`;
    return mean === undefined ? [] : [`Difference from ${column.name}: ${signed(mean)}${interval}`];
  });
}

export function failureCounts({ columns, count }: Results): string[] {
  return columns
    .filter(({ failed }) => failed > 0)
    .map(({ name, failed }) => `${name} failed on ${figure(failed)} of ${figure(count)}, which its figures leave out.`);
}

/** For a terminal. */
export function trialLines(results: Results): string[] {
  const { columns, failures, worst } = results;
  const width = Math.max(18, ...columns.map(({ name }) => name.length + 4));
  const line = ([name = '', ...cells]: string[]): string =>
    name.padEnd(width) + cells.map((cell) => cell.padStart(10)).join('');
  const indented = (lines: string[]): string[] => lines.map((text) => `  ${text}`);
  const tables = MEASURES.flatMap((measure) => [
    '',
    line([LABELS[measure], ...SPREAD_HEADERS]),
    ...columns.map((column) => line(spreadRow(column, measure).with(0, `  ${column.name}`))),
    ...indented(differences(results, measure)),
  ]);
  const worstLines = worst.map(({ seed, score, command }) => `Seed ${seed} scored ${score}: ${command}`);
  const failureLines = failures.map(({ seed, error }) => `Seed ${seed}: ${error}`);
  return [
    headline(results),
    ...tables,
    ...(worst.length > 0 ? ['', 'The worst seeds, and how to open each in the console', ...indented(worstLines)] : []),
    ...(failures.length > 0 ? ['', ...failureCounts(results), ...indented(failureLines)] : []),
  ];
}
