import { type ReactNode, useState } from 'react';
import type { Attempt, ListedDrill, Mode } from '../../main/drills/api.ts';
import { Button, optionsOf, Segmented } from '../parts/Controls.tsx';
import { ChoiceLine, Form, Line, TextField } from '../parts/Fields.tsx';
import { openProblem, useAnswer } from '../parts/host.ts';
import { Section } from '../parts/Section.tsx';
import { useStore } from '../parts/store.ts';
import { Cited, Rule } from '../parts/Term.tsx';
import { counted } from '../parts/words.ts';
import { Objectives } from './Objectives.tsx';
import { askCourse, briefRead, chosenDrill, MODE_NAMES, scoreTone, startDrill } from './state.ts';

const PASS = 80;
const COURSES: Record<ListedDrill['seat'], string> = { dmm: 'DMM', broker: 'Floor broker' };
const MODES: Record<Mode, string> = {
  practice: 'Pause, skip, change the speed, ask for hints and rewind.',
  exam: 'Real time, in one seat, with no pause, hints or rewinding. The log says that it was an exam.',
};

function bestScore({ title }: ListedDrill, attempts: Attempt[]): number {
  return Math.max(-1, ...attempts.filter((attempt) => attempt.title === title).map(({ score }) => score));
}

function Brief({ drill }: { drill: ListedDrill }): ReactNode {
  const [mode, setMode] = useState<Mode>('practice');
  const [seed, setSeed] = useState('');
  const isSeed = /^\d{0,15}$/.test(seed.trim());
  const start = (): void => {
    if (!isSeed) return openProblem.set('A seed is a whole number. Leave it empty for a new market.');
    briefRead.set(drill.brief);
    startDrill({ name: drill.name, mode, ...(seed.trim() && { seed: Number(seed) }) });
  };
  const objectives = drill.objectives.map((text) => ({ text, done: 0, wanted: 1, met: false, rule: '' }));
  return (
    <section className="drill-brief" aria-label="Brief">
      <span className="eyebrow">
        {drill.lesson ? `Drill ${drill.lesson}` : 'Your own'} · {COURSES[drill.seat]} ·{' '}
        {counted(drill.symbols.length, 'symbol')} · {drill.rulebook}
      </span>
      <h1>{drill.title}</h1>
      <p className="brief">
        <Cited text={drill.brief} />
      </p>
      <Objectives objectives={objectives} final={false} />
      <p className="taught">
        {drill.teaches.map((rule) => (
          <Rule key={rule} rule={rule} />
        ))}
        {!drill.lesson && <span className="muted">{drill.path}</span>}
      </p>
      <Form label="Start the drill" onSubmit={start}>
        <ChoiceLine label="Mode" options={optionsOf(MODE_NAMES)} value={mode} onChange={setMode} />
        <p className="muted">{MODES[mode]}</p>
        <Line label="Seed, to play a market again">
          <TextField
            className="number"
            label="Seed"
            aria-invalid={!isSeed}
            placeholder="New"
            value={seed}
            onChange={setSeed}
          />
        </Line>
        <Button submit kind="primary">
          {mode === 'exam' ? 'Start the exam' : 'Start practising'}
        </Button>
      </Form>
    </section>
  );
}

export function Course(): ReactNode {
  const { answer: course, error } = useAnswer(askCourse, 'course');
  const chosen = useStore(chosenDrill);
  if (!course) return error && <p className="note tone-bad">{error} Reload the window to try again.</p>;
  const { attempts, problems } = course;
  const seat = course.drills.find(({ name }) => name === chosen)?.seat ?? 'dmm';
  const drills = course.drills.filter((drill) => drill.seat === seat);
  const unpassed = drills.filter((drill) => bestScore(drill, attempts) < PASS);
  const shown = drills.find(({ name }) => name === chosen) ?? unpassed[0] ?? drills[0];
  const turnTo = (wanted: ListedDrill['seat']): void => {
    const own = course.drills.filter((drill) => drill.seat === wanted);
    chosenDrill.set((own.find((drill) => bestScore(drill, attempts) < PASS) ?? own[0])?.name ?? null);
  };
  const passed = (
    <span className="muted">{`${drills.length - unpassed.length} of ${drills.length} at ${PASS} or more`}</span>
  );
  return (
    <div className="start course">
      <Section title="The course" aside={passed}>
        <div className="course-seat">
          <Segmented label="Course" options={optionsOf(COURSES)} value={seat} onChange={turnTo} />
        </div>
        <ul className="choices">
          {drills.map((drill) => {
            const best = bestScore(drill, attempts);
            return (
              <li key={drill.name}>
                <button type="button" aria-current={drill === shown} onClick={() => chosenDrill.set(drill.name)}>
                  <span className="mono">{drill.lesson}</span>
                  <strong>{drill.title}</strong>
                  {best >= 0 && <span className={`tag ${scoreTone(best)}`}>Best {best}</span>}
                </button>
              </li>
            );
          })}
          {problems.map((problem) => (
            <li key={problem} className="note tone-bad">
              {problem}
            </li>
          ))}
        </ul>
      </Section>
      {shown && <Brief drill={shown} />}
    </div>
  );
}
