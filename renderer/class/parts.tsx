import './class.css';
import type { ReactNode } from 'react';
import type { Format } from '../../main/class/api.ts';
import type { Mode } from '../../main/drills/api.ts';
import { MODE_NAMES } from '../drills/state.ts';
import { optionsOf } from '../parts/Controls.tsx';
import { binder, ChoiceLine, Line } from '../parts/Fields.tsx';
import { FORMAT_NAMES, FORMAT_NOTES } from './words.ts';

/** A name that somebody typed. It cannot turn the text around it, and is cut short rather than widen its place. */
export function Name({ children }: { children: string }): ReactNode {
  return (
    <bdi className="person" title={children}>
      {children}
    </bdi>
  );
}

export interface Lesson {
  format: Format;
  mode: Mode;
}

export function LessonFields({ value, onChange }: { value: Lesson; onChange: (next: Lesson) => void }): ReactNode {
  const { format, mode } = value;
  const bind = binder({ format, mode }, onChange);
  return (
    <>
      <ChoiceLine label="Format" options={optionsOf(FORMAT_NAMES)} {...bind('format')} />
      <p className="muted explains">{FORMAT_NOTES[format]}</p>
      <ChoiceLine label="Mode" options={optionsOf(MODE_NAMES)} {...bind('mode')} />
      <p className="muted">
        {mode === 'exam'
          ? 'No hints, and no debrief until everyone has finished.'
          : 'Hints are on, and each debrief opens as its trainee finishes.'}
      </p>
    </>
  );
}

interface DrillProps {
  drills: { name: string; title: string; seat: 'dmm' | 'broker' }[];
  value: string;
  onChange: (name: string) => void;
  /** The text of a choice that is no drill. Its value is empty. */
  other?: string;
}

export function DrillField({ drills, value, onChange, other }: DrillProps): ReactNode {
  return (
    <Line label="Drill">
      <select className="wide" aria-label="Drill" value={value} onChange={({ target }) => onChange(target.value)}>
        {(['dmm', 'broker'] as const).map((seat) => (
          <optgroup key={seat} label={seat === 'dmm' ? 'For DMMs' : 'For Floor brokers'}>
            {drills
              .filter((drill) => drill.seat === seat)
              .map(({ name, title }) => (
                <option key={name} value={name}>
                  {title}
                </option>
              ))}
          </optgroup>
        ))}
        {other && <option value="">{other}</option>}
      </select>
    </Line>
  );
}
