import { formatShares } from '../../engine/format.ts';
import { countWords } from '../../engine/review/wording.ts';
import type { RulebookName } from '../../engine/rulebook.ts';
import type { Match } from '../files/rebuild/match.ts';
import type { Volume } from '../files/rebuild/volume.ts';

/** What `import --json` prints. People script against these names: add to them, and change none. */
export interface ImportReport {
  out: string;
  rulebook: RulebookName;
  symbols: number;
  steps: number;
  close: string;
  skippedPackets: number;
  match: Match | null;
  volume: Volume | null;
}

function matchLines({ messages, matched, symbols, wrongAtBell, refused }: Match, rulebook: RulebookName): string[] {
  const share = messages > 0 ? ` (${(Math.floor((1000 * matched) / messages) / 10).toFixed(1)}%)` : '';
  const tally = `${formatShares(matched)} of ${countWords(messages, 'closing message')}${share}`;
  const wrong = wrongAtBell.length > 0 ? `; not for ${wrongAtBell.join(', ')}` : '';
  return [
    'The feed holds no orders: these are rebuilt so that our engine publishes its figures.',
    `Matched ${tally} within a second, under ${rulebook}.`,
    `The last message stands at the bell for ${symbols - wrongAtBell.length} of ${countWords(symbols, 'symbol')}${wrong}.`,
    ...(refused > 0 ? [`The rulebook refuses ${countWords(refused, 'step')}.`] : []),
  ];
}

function volumeLines(volume: Volume): string[] {
  const { source, replayed, atSourcePrices, differs, hidden, outsideHours, halts, lateHalts } = volume;
  const prices =
    differs.length === 0
      ? 'the same at every price'
      : `${formatShares(atSourcePrices)} of them at the source's prices. They differ in ${differs.join(', ')}`;
  const leftOut = [
    hidden > 0 && `${countWords(hidden, 'share')} that hidden orders traded`,
    outsideHours > 0 && `${countWords(outsideHours, 'share')} traded before the open or from the closing cross on`,
    lateHalts > 0 && `${countWords(lateHalts, 'halt')} that ended after the MOC cut-off, too late to reopen here`,
  ].filter(Boolean);
  return [
    `The source traded ${countWords(source, 'share')}. The scenario trades ${formatShares(replayed)}, ${prices}.`,
    ...(halts > 0 ? [`It has ${countWords(halts, 'halt')}.`] : []),
    ...(leftOut.length > 0 ? [`Left out: ${leftOut.join('; ')}.`] : []),
  ];
}

export function reportLines(report: ImportReport): string[] {
  const { out, rulebook, symbols, steps, close, skippedPackets, match, volume } = report;
  return [
    `Wrote ${out}: ${countWords(symbols, 'symbol')} and ${countWords(steps, 'step')}, up to the bell at ${close}.`,
    ...(skippedPackets > 0 ? [`Skipped ${countWords(skippedPackets, 'packet')} of other feeds or traffic.`] : []),
    ...(match ? matchLines(match, rulebook) : []),
    ...(volume ? volumeLines(volume) : []),
  ];
}
