import 'uplot/dist/uPlot.min.css';
import { type ReactNode, useEffect, useRef } from 'react';
import uPlot from 'uplot';
import { useStore } from './store.ts';
import { theme } from './theme.ts';
import { watchSize } from './windows.ts';
import { clockText } from './words.ts';

export interface StepChartSpec {
  /** Each names the CSS variable that holds its colour. */
  series: { colour: string; filled?: boolean; dashed?: boolean; halo?: boolean }[];
  axisText: (value: number) => string;
  range: (least: number, most: number) => [number, number];
  timeAxis: boolean;
}

const DRAWN_AFTER_MS = 40;
const TIME_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200].map((seconds) => seconds * 1000);
/** Whole numbers only: the values are counts of shares or of $0.0001. */
const VALUE_STEPS = Array.from({ length: 12 }, (_, power) => [1, 2, 5].map((step) => step * 10 ** power)).flat();

function options(spec: StepChartSpec, element: HTMLElement): uPlot.Options {
  const style = getComputedStyle(element);
  const variable = (name: string): string => style.getPropertyValue(name).trim();
  const axis = {
    stroke: variable('--muted'),
    font: `11px ${variable('--mono')}`,
    grid: { stroke: variable('--line'), width: 1 },
    ticks: { show: false },
  };
  return {
    width: element.clientWidth,
    height: element.clientHeight,
    padding: [8, 30, spec.timeAxis ? 0 : 8, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false }, y: { range: (_, least, most) => spec.range(least, most) } },
    axes: [
      {
        ...axis,
        show: spec.timeAxis,
        grid: { show: false },
        size: 24,
        space: 100,
        incrs: TIME_STEPS,
        values: (_, times, _axis, _space, step) => times.map((at) => clockText(at).slice(0, step < 60_000 ? 8 : 5)),
      },
      { ...axis, size: 92, space: 20, incrs: VALUE_STEPS, values: (_, values) => values.map(spec.axisText) },
    ],
    series: [
      {},
      ...spec.series.map(({ colour, filled, dashed, halo }) => ({
        stroke: halo ? `${variable(colour)}66` : variable(colour),
        fill: filled ? `${variable(colour)}30` : undefined,
        dash: dashed ? [4, 4] : undefined,
        width: halo ? 6 : 1.5,
        paths: uPlot.paths.stepped?.({ align: 1 }),
        points: { show: false },
      })),
    ],
  };
}

/** Figures that hold until they next change. `data` is the times of day, then a column for each series. */
export function StepChart({
  label,
  spec,
  data,
}: {
  label: string;
  spec: StepChartSpec;
  data: uPlot.AlignedData;
}): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(null);
  const colours = useStore(theme);
  useEffect(() => {
    const element = holder.current;
    if (!element) return;
    // uPlot does not know an element of another window for one, so it is placed by hand.
    const chart = new uPlot(options(spec, element), [[], ...spec.series.map(() => [])], ({ root }, begin) => {
      element.append(root);
      begin();
    });
    const stop = watchSize(element, () => chart.setSize({ width: element.clientWidth, height: element.clientHeight }));
    plot.current = chart;
    return (): void => {
      stop();
      chart.destroy();
    };
  }, [spec, colours]);
  // The chart gives way to the figures: it is drawn after their frame.
  useEffect(() => {
    const later = setTimeout(() => plot.current?.setData(data), DRAWN_AFTER_MS);
    return (): void => clearTimeout(later);
  }, [data, spec, colours]);
  return <div className="step-chart" ref={holder} role="img" aria-label={label} />;
}
