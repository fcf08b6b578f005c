import './results.css';
import { type ReactNode, useState } from 'react';
import type { Gradebook as Book, InstructorView } from '../../../main/class/api.ts';
import { modeText, scoreTone } from '../../drills/state.ts';
import { Button } from '../../parts/Controls.tsx';
import { type Column, DataTable } from '../../parts/DataTable.tsx';
import { Problem } from '../../parts/Fields.tsx';
import { type Asked, call, opening } from '../../parts/host.ts';
import { saveFile } from '../../parts/save-file.ts';
import { Empty, Section } from '../../parts/Section.tsx';
import { Rule } from '../../parts/Term.tsx';
import { counted, NONE, whenText } from '../../parts/words.ts';
import { useQuestion } from '../../review/question.ts';
import { openRule } from '../../rulebook/state.ts';
import { Name } from '../parts.tsx';
import { FORMAT_NAMES } from '../words.ts';
import { FloorDebrief } from './FloorDebrief.tsx';
import { resultsEdition } from './Projector.tsx';

type Trainee = Book['trainees'][number];

const MOST_SCORES = 6;
const MOST_RULES = 2;

const COLUMNS: Column<Trainee>[] = [
  {
    id: 'name',
    header: 'Trainee',
    align: 'text',
    cell: ({ name }) => <Name>{name}</Name>,
    sortBy: ({ name }) => name.toLowerCase(),
  },
  {
    id: 'rounds',
    header: 'Rounds',
    width: 70,
    cell: ({ attempts }) => attempts.length,
    sortBy: ({ attempts }) => attempts.length,
  },
  { id: 'mean', header: 'Mean', width: 64, cell: ({ mean }) => Math.round(mean), sortBy: ({ mean }) => mean },
  {
    id: 'scores',
    header: 'Scores, latest last',
    width: 236,
    cell: ({ attempts }) => (
      <span className="inline">
        {attempts.slice(-MOST_SCORES).map(({ score, title }, index) => (
          <span key={index} className={`tag ${scoreTone(score)}`} title={title}>
            {score}
          </span>
        ))}
      </span>
    ),
    sortBy: ({ attempts }) => attempts.at(-1)?.score ?? -1,
  },
  {
    id: 'wrong',
    header: 'Still gets wrong',
    align: 'left',
    width: 260,
    cell: ({ stillWrong }) => (
      <span className="inline muted">
        {stillWrong.slice(0, MOST_RULES).map(({ rule }) => (
          <Rule key={rule} rule={rule} />
        ))}
        {stillWrong.length > MOST_RULES ? `+${stillWrong.length - MOST_RULES}` : stillWrong.length === 0 && NONE}
      </span>
    ),
    sortBy: ({ stillWrong }) => stillWrong.reduce((sum, { points }) => sum + points, 0),
  },
];

function Record({ trainee: { name, attempts, stillWrong } }: { trainee: Trainee }): ReactNode {
  return (
    <div className="trainee-record scrolls" tabIndex={0} role="group" aria-label={`Record of ${name}`}>
      <Section title="Still gets wrong">
        {stillWrong.length === 0 && <Empty>Nothing, in the latest try at each drill.</Empty>}
        <ul>
          {stillWrong.map(({ rule, points, times }) => (
            <li key={rule}>
              <Button kind="small" onPress={() => openRule(rule)}>
                Rule {rule}
              </Button>
              <span className="muted">in {counted(times, 'round')}</span>
              <span className="mono bad">−{points}</span>
            </li>
          ))}
        </ul>
      </Section>
      <Section title="Rounds">
        <ul>
          {attempts.toReversed().map((attempt, index) => (
            <li key={index}>
              <span>
                {attempt.title}
                <br />
                <span className="muted">
                  {FORMAT_NAMES[attempt.format]} · {modeText(attempt, attempt.rewound)} · {whenText(attempt.startedAt)}
                </span>
              </span>
              {attempt.path && attempt.format === 'floor' && <FloorDebrief path={attempt.path} seat={attempt.seat} />}
              {attempt.path && (
                <Button kind="small" onPress={() => opening(call('review', { path: attempt.path }))}>
                  Review
                </Button>
              )}
              <span className={`tag ${scoreTone(attempt.score)}`}>{attempt.score}</span>
            </li>
          ))}
        </ul>
      </Section>
    </div>
  );
}

/** `head` begins the line that ends with the download. */
export function Gradebook({ asked: { answer, error }, head }: { asked: Asked<Book>; head: ReactNode }): ReactNode {
  const [picked, setPicked] = useState('');
  const trainees = answer?.trainees ?? [];
  const trainee = trainees.find(({ name }) => name === picked) ?? trainees[0];
  const empty = answer
    ? 'No grades yet. Each trainee who finishes a drill in a class is listed here.'
    : error
      ? 'Nothing was read.'
      : 'Reading…';
  return (
    <div className="inbox">
      <div className="filters">
        {head}
        <Button disabled={!trainee} onPress={() => saveFile([answer?.csv ?? ''], 'bellpost-gradebook.csv')}>
          Save as CSV
        </Button>
      </div>
      <Problem>{error}</Problem>
      <div className="gradebook grow">
        <div className="boxed">
          <DataTable
            label="Gradebook"
            columns={COLUMNS}
            rows={trainees}
            rowId={({ name }) => name}
            rowHeight={32}
            current={trainee?.name}
            onPick={({ name }) => setPicked(name)}
            empty={empty}
          />
        </div>
        {trainee && (
          <div className="boxed record-box">
            <select aria-label="Trainee" value={trainee.name} onChange={({ target }) => setPicked(target.value)}>
              {trainees.map(({ name }) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
            <Record trainee={trainee} />
          </div>
        )}
      </div>
    </div>
  );
}

export function ClassGradebook({ view }: { view: InstructorView }): ReactNode {
  const asked = useQuestion('classGradebook', undefined, resultsEdition(view));
  return (
    <main className="page gradebook-page">
      <Gradebook
        asked={asked}
        head={<p className="muted grow">Every class that this computer has hosted, by name.</p>}
      />
    </main>
  );
}
