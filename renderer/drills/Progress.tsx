import type { ReactNode } from 'react';
import type { Attempt, Course } from '../../main/drills/api.ts';
import { Button } from '../parts/Controls.tsx';
import { call, opening, useAnswer } from '../parts/host.ts';
import { Empty, Section } from '../parts/Section.tsx';
import { Cited, Rule } from '../parts/Term.tsx';
import { counted, whenText } from '../parts/words.ts';
import { summaryOf } from '../rulebook/book.ts';
import { askCourse, debriefed, modeText, scoreTone, startDrill } from './state.ts';

const MOST_PLOTTED = 60;
const MOST_LISTED = 200;
const [LEFT, RIGHT, TOP, BOTTOM] = [36, 630, 12, 230];

function Scores({ attempts }: { attempts: Attempt[] }): ReactNode {
  const x = (index: number): number => LEFT + ((RIGHT - LEFT) * (index + 0.5)) / attempts.length;
  const y = (score: number): number => BOTTOM - ((BOTTOM - TOP) * score) / 100;
  const label = `Scores, oldest first: ${attempts.map(({ score }) => score).join(', ')}`;
  return (
    <svg className="plot" viewBox="0 0 640 256" role="img" aria-label={label}>
      {[0, 50, 80, 100].map((score) => (
        <g key={score}>
          <line
            x1={LEFT}
            x2={RIGHT}
            y1={y(score)}
            y2={y(score)}
            className={score === 80 ? 'plot-limit' : 'plot-grid'}
          />
          <text x={LEFT - 6} y={y(score) + 4} textAnchor="end">
            {score}
          </text>
        </g>
      ))}
      <polyline
        className="plot-line"
        points={attempts.map(({ score }, index) => `${x(index)},${y(score)}`).join(' ')}
      />
      {attempts.map((attempt, index) => (
        <circle key={attempt.path} cx={x(index)} cy={y(attempt.score)} r={4.5} className={`plot-${attempt.mode}`}>
          <title>{`${attempt.title}: ${attempt.score}`}</title>
        </circle>
      ))}
      {attempts.map((attempt, index) =>
        index === 0 || index === attempts.length - 1 ? (
          <text key={index} x={index ? RIGHT : LEFT} y={250} textAnchor={index ? 'end' : 'start'}>
            {whenText(attempt.startedAt, '')}
          </text>
        ) : null,
      )}
    </svg>
  );
}

function Weakest({ weakest }: Pick<Course, 'weakest'>): ReactNode {
  if (!weakest) return <Empty>No rule has cost you a point lately.</Empty>;
  const { rule, points, attempts, drill } = weakest;
  return (
    <div className="weakest">
      <h1>
        Rule <Rule rule={rule} inText />
      </h1>
      <p className="brief">
        <Cited text={summaryOf(rule)} />
      </p>
      <p className="muted">
        It cost you {counted(points, 'point')} in your last {attempts > 1 ? counted(attempts, 'drill') : 'drill'}.
      </p>
      {drill && (
        <Button kind="primary" onPress={() => startDrill({ name: drill.name, mode: 'practice' })}>
          Practise: {drill.title}
        </Button>
      )}
    </div>
  );
}

function openDebrief({ path }: Attempt): void {
  debriefed.set(path);
  opening(call('open', { path }));
}

export function Progress(): ReactNode {
  const { answer: course, error } = useAnswer(askCourse, 'course');
  if (!course) return error && <p className="note tone-bad">{error} Reload the window to try again.</p>;
  const { attempts, weakest, drills } = course;
  const [first] = drills;
  if (attempts.length === 0) {
    return (
      <div className="weakest progress-empty">
        <h1>No scores yet</h1>
        <p className="muted">Finish a drill, and this page shows your scores over time and the rule to work on.</p>
        {first && (
          <Button kind="primary" onPress={() => startDrill({ name: first.name, mode: 'practice' })}>
            Start: {first.title}
          </Button>
        )}
      </div>
    );
  }
  return (
    <div className="start">
      <div className="start-column">
        <Section title="Scores over time" aside={<span className="muted">○ Practice &ensp;● Exam</span>}>
          <Scores attempts={attempts.slice(-MOST_PLOTTED)} />
        </Section>
        <Section title="Your weakest rule">
          <Weakest weakest={weakest} />
        </Section>
      </div>
      <Section title="Debriefs">
        <ul className="choices">
          {attempts
            .slice(-MOST_LISTED)
            .reverse()
            .map((attempt) => (
              <li key={attempt.path}>
                <button type="button" onClick={() => openDebrief(attempt)}>
                  <strong>{attempt.title}</strong>
                  <span className={`tag ${scoreTone(attempt.score)}`}>{attempt.score}</span>
                  <span className="muted">
                    {modeText(attempt, attempt.rewound)} · {whenText(attempt.startedAt, '')}
                  </span>
                </button>
              </li>
            ))}
        </ul>
      </Section>
    </div>
  );
}
