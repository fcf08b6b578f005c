import { hostState } from '../../parts/host.ts';
import type { Sizing } from './Split.tsx';

/** The header, the drill's bar and the status bar. */
const FRAME_HEIGHT = 114;

function ofWidth(share: number, least: number, most: number): () => number {
  return () => Math.max(least, Math.min(most, share * innerWidth));
}

function ofHeight(share: number): number {
  return share * (innerHeight - FRAME_HEIGHT);
}

/** Tall enough for a row for each symbol, up to a share of the height. */
function forSymbols(rowHeight: number, around: number, share: number): number {
  return Math.min(around + rowHeight * (hostState.get()?.session?.panel.length ?? 0), ofHeight(share));
}

export const SIZINGS = {
  side: {
    id: 'side',
    label: 'Width of the panel',
    edge: 'left',
    usual: ofWidth(0.19, 258, 320),
    least: 258,
    leastOfRest: 500,
  },
  desk: {
    id: 'desk',
    label: 'Width of the tickets',
    edge: 'right',
    usual: ofWidth(0.25, 330, 400),
    least: 330,
    leastOfRest: 760,
  },
  symbols: {
    id: 'symbols',
    label: 'Height of the panel',
    edge: 'top',
    usual: () => forSymbols(26, 88, 0.47),
    least: 114,
    leastOfRest: 220,
  },
  chart: {
    id: 'chart',
    label: 'Height of the chart',
    edge: 'bottom',
    usual: () => ofHeight(0.27),
    least: 32,
    leastOfRest: 300,
  },
  board: {
    id: 'board',
    label: 'Height of the board',
    edge: 'top',
    usual: () => forSymbols(24, 64, 0.6),
    least: 110,
    leastOfRest: 150,
  },
  blotter: {
    id: 'blotter',
    label: 'Height of the blotter',
    edge: 'top',
    usual: () => ofHeight(0.6),
    least: 160,
    leastOfRest: 150,
  },
} satisfies Record<string, Sizing>;
