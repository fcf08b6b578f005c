import type { ReactNode } from 'react';
import { teacherOf } from '../../engine/citation.ts';
import { Button } from '../parts/Controls.tsx';
import { useStore } from '../parts/store.ts';
import { Cited, Rule } from '../parts/Term.tsx';
import { GRADES, PARAGRAPHS, TEACHERS } from './book.ts';
import { placeOf, type Paragraph } from './pages.ts';
import { termsOf } from './search.ts';
import { practise, reading } from './state.ts';

const TONES: Record<string, string> = { text: 'tone-good', nyse: 'tone-info', unconfirmed: 'tone-warning' };

function Prose({ text }: { text: string }): ReactNode {
  return text
    .split('`')
    .map((piece, index) => (index % 2 ? <code key={index}>{piece}</code> : <Cited key={index} text={piece} />));
}

function Grade({ grade }: { grade: string }): ReactNode {
  return <span className={`tag ${TONES[grade] ?? ''}`}>{grade}</span>;
}

function Statements({ title, paragraphs }: { title?: string; paragraphs: Paragraph[] }): ReactNode {
  if (paragraphs.length === 0) return null;
  return (
    <>
      {title && <h4>{title}</h4>}
      <ul className="statements">
        {paragraphs.flatMap(({ citation, statements }) =>
          statements.map(({ text, grades }, index) => (
            <li key={`${citation} ${index}`}>
              <p>
                {title && index === 0 && <Rule rule={citation} />} <Prose text={text} />
              </p>
              <span>
                {grades.map((grade) => (
                  <Grade key={grade} grade={grade} />
                ))}
              </span>
            </li>
          )),
        )}
      </ul>
    </>
  );
}

function Teacher({ rule }: { rule: string }): ReactNode {
  const start = useStore(practise);
  const drill = teacherOf(rule, TEACHERS);
  if (!drill) return <p className="muted">No drill is about this paragraph.</p>;
  if (!start) return <p>Taught in the drill “{drill.title}”.</p>;
  const begin = (): void => {
    reading.set(null);
    start(drill.name);
  };
  return <Button onPress={begin}>Practise: {drill.title}</Button>;
}

/** One paragraph, with those around it, its evidence and its drill. */
export function Reading({ rule }: { rule: string }): ReactNode {
  const { above, own, below } = placeOf(rule, PARAGRAPHS);
  const nearest = own ?? below[0] ?? above.at(-1);
  const topic = (own ?? above.at(-1))?.statements[0]?.topic;
  const page = nearest?.statements[0]?.topic.page;
  const shown = [...above, ...(own ? [own] : []), ...below].flatMap(({ statements }) => statements);
  const grades = Object.entries(GRADES).filter(([grade]) => shown.some((each) => each.grades.includes(grade)));
  return (
    <article className="reading" aria-label={`Rule ${rule}`} tabIndex={0}>
      <div className="reading-head">
        <div>
          <h3>Rule {rule}</h3>
          <p className="muted">{[...new Set([page, topic?.title ?? page])].join(' · ')}</p>
        </div>
        <Teacher rule={rule} />
      </div>
      {termsOf(rule).map(([name, definition]) => (
        <p key={name} className="note tone-info">
          <strong>{name}.</strong> {definition}
        </p>
      ))}
      <Statements paragraphs={own ? [own] : []} />
      <Statements title="Its parts" paragraphs={below} />
      <Statements title="It is part of" paragraphs={above.slice(-1)} />
      {topic && topic.notes.length > 0 && <h4>{topic.title}</h4>}
      {topic?.notes.map((note) =>
        note.startsWith('```') ? (
          <pre key={note}>{note.replace(/^```.*\n|\n```$/g, '')}</pre>
        ) : (
          <p key={note}>
            <Prose text={note} />
          </p>
        ),
      )}
      <h4>Evidence</h4>
      {grades.map(([grade, meaning]) => (
        <p key={grade}>
          <Grade grade={grade} /> {meaning}.
        </p>
      ))}
      {nearest && !nearest.isPrinted && <p>The filings do not print this paragraph, so its number is unconfirmed.</p>}
    </article>
  );
}
