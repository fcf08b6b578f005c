import { type ReactNode, useState } from 'react';
import { askCourse } from '../drills/state.ts';
import { useAttempt } from '../parts/attempt.ts';
import { Button, Check } from '../parts/Controls.tsx';
import { binder, Form, Line, Problem, TextField } from '../parts/Fields.tsx';
import { call, message, useAnswer } from '../parts/host.ts';
import { Section } from '../parts/Section.tsx';
import { readPath } from '../parts/words.ts';
import { DrillField, type Lesson, LessonFields } from './parts.tsx';

const HIGHEST_PORT = 65_535;

function exposure(lan: boolean, hasTls: boolean): string {
  if (!lan) return 'Only browsers on this computer can join. Open it to the network for a room of trainees.';
  const privacy = hasTls
    ? 'What is sent is encrypted.'
    : 'Without a certificate, whoever can read the network’s traffic can read names and orders, and take a seat.';
  return `Anyone on the network who has the code can join. ${privacy}`;
}

export function HostClass(): ReactNode {
  const { answer: course, error } = useAnswer(askCourse, 'course');
  const [drill, setDrill] = useState<string | null>(null);
  const [lesson, setLesson] = useState<Lesson>({ format: 'posts', mode: 'practice' });
  const [texts, setTexts] = useState({ file: '', port: '', cert: '', key: '' });
  const [lan, setLan] = useState(false);
  const [carriesOn, setCarriesOn] = useState(true);
  const { problem, setProblem, isBusy, run } = useAttempt();
  if (!course) return <Problem>{error}</Problem>;
  const chosen = drill ?? course.drills[0]?.name ?? '';
  const [cert, key] = [readPath(texts.cert), readPath(texts.key)];

  const host = (): void => {
    const [source, port] = [chosen || readPath(texts.file), texts.port.trim()];
    if (source === '') return setProblem('Give the path of a scenario, or of a class’s session.');
    if (!/^\d*$/.test(port) || Number(port) > HIGHEST_PORT) return setProblem('A port is a whole number up to 65535.');
    if (!cert !== !key) return setProblem('TLS needs both a certificate and its key.');
    const choice = {
      source,
      ...lesson,
      lan,
      isNew: !carriesOn,
      ...(port && { port: Number(port) }),
      ...(cert && { cert, key }),
    };
    run(async () => {
      const { carriedOn } = await call('hostClass', choice);
      if (carriedOn) message.set({ text: 'This class was unfinished, and carries on where it stopped.', tone: 'good' });
      // A drill's own seed is one that the trainees may have played.
      else if (chosen !== '') await call('goAgain', { seed: 'new' });
    });
  };
  const bind = binder(texts, setTexts);
  const field = (name: keyof typeof texts, label: string, placeholder: string): ReactNode => (
    <Line label={label}>
      <TextField
        className={name === 'port' ? 'number' : 'wide'}
        label={label}
        placeholder={placeholder}
        spellCheck={false}
        {...bind(name)}
      />
    </Line>
  );
  return (
    <div className="host-class">
      <h1>Host a class</h1>
      <p className="muted">
        Trainees join from a browser, with a short code. They install nothing, and need no internet.
      </p>
      <Form label="Host a class" onSubmit={host}>
        <Section title="What they play" className="class-card">
          <DrillField drills={course.drills} value={chosen} onChange={setDrill} other="A file…" />
          {chosen === '' && field('file', 'File', 'Path of a scenario, or of a class’s session')}
          <LessonFields value={lesson} onChange={setLesson} />
          <Line label="Carry on, if this class was left unfinished">
            <Check role="switch" label="Carry on an unfinished class" checked={carriesOn} onChange={setCarriesOn} />
          </Line>
        </Section>
        <Section title="Who can join" className="class-card">
          <Line label="Open to the network">
            <Check role="switch" label="Open to the network" checked={lan} onChange={setLan} />
          </Line>
          {field('port', 'Port', 'Any')}
          {field('cert', 'TLS certificate', 'Path of a PEM file, if you have one')}
          {field('key', 'TLS key', 'Path of its private key')}
          <p className={`note ${lan && !cert ? 'tone-warning' : 'tone-info'}`}>{exposure(lan, cert !== '')}</p>
        </Section>
        <div className="host-class-foot">
          <Button submit kind="primary" disabled={isBusy}>
            Open the lobby
          </Button>
          <Problem>{problem}</Problem>
        </div>
      </Form>
    </div>
  );
}
