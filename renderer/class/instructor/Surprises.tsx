import { type ReactNode, useState } from 'react';
import { formatPrice } from '../../../engine/format.ts';
import { SIDES } from '../../../engine/price.ts';
import type { InstructorView, Surprise } from '../../../main/class/api.ts';
import { useAttempt } from '../../parts/attempt.ts';
import { Button, optionsOf, Segmented, Select } from '../../parts/Controls.tsx';
import { Dialog } from '../../parts/Dialog.tsx';
import { binder, ChoiceLine, Form, Line, PriceField, Problem, SharesField, TextField } from '../../parts/Fields.tsx';
import { call } from '../../parts/host.ts';
import { Empty, Section } from '../../parts/Section.tsx';
import { clockText, HALT_NAMES, SIDE_NAMES } from '../../parts/words.ts';
import { BLOCK_TYPES, type Draft, hasLimit, isMarketWide, readSurprise, surpriseText } from './surprise.ts';

type Kind = Surprise['kind'];

const KINDS: Record<Kind, [button: string, title: string]> = {
  halt: ['Halt', 'Throw in a halt'],
  news: ['News', 'Throw in news'],
  block: ['Block order', 'Throw in a block order'],
};
const REASONS = optionsOf(HALT_NAMES);
const SIDE_OPTIONS = SIDES.map((side) => [side, SIDE_NAMES[side]] as const);
const TYPE_OPTIONS = optionsOf(BLOCK_TYPES);
const DIRECTIONS = [
  [true, 'Up'],
  [false, 'Down'],
] as const;
const BLANK = {
  reason: 'news',
  headline: '',
  isUp: true,
  percent: '2',
  side: 'buy',
  qty: '25,000',
  type: 'moc',
  price: '',
} as const;

function Throw({ view, kind, onClose }: { view: InstructorView; kind: Kind; onClose: () => void }): ReactNode {
  const [draft, setDraft] = useState<Draft>({ ...BLANK, symbol: view.symbols[0]?.symbol ?? '' });
  const { problem, setProblem, run } = useAttempt();
  const bind = binder(draft, setDraft);
  const submit = (): void => {
    const surprise = readSurprise(kind, draft);
    if (typeof surprise === 'string') setProblem(surprise);
    else run(() => call('throwIn', surprise).then(onClose));
  };
  const priorClose = view.symbols.find(({ symbol }) => symbol === draft.symbol)?.priorClose;
  return (
    <Dialog title={KINDS[kind][1]} onClose={onClose}>
      <p className="muted">
        It reaches {view.format === 'posts' ? 'every trainee’s market' : 'the Floor'} at once, is logged, and replays.
      </p>
      <Form label={KINDS[kind][0]} onSubmit={submit}>
        {kind === 'halt' && (
          <Line label="Kind">
            <Select label="Kind" options={REASONS} {...bind('reason')} />
          </Line>
        )}
        {!(kind === 'halt' && isMarketWide(draft.reason)) && (
          <Line label="Symbol">
            <Select
              label="Symbol"
              options={view.symbols.map(({ symbol }) => [symbol, symbol] as const)}
              {...bind('symbol')}
            />
          </Line>
        )}
        {kind === 'news' && (
          <>
            <Line label="Headline">
              <TextField first className="wide" label="Headline" maxLength={120} {...bind('headline')} />
            </Line>
            <Line label="Fair value, in percent">
              <Segmented<boolean> label="Direction" options={DIRECTIONS} {...bind('isUp')} />
              <TextField className="number" label="Percent" maxLength={8} {...bind('percent')} />
            </Line>
          </>
        )}
        {kind === 'block' && (
          <>
            <Line label="Shares">
              <Segmented label="Side" options={SIDE_OPTIONS} {...bind('side')} />
              <SharesField first label="Shares" lot={1000} {...bind('qty')} />
            </Line>
            <ChoiceLine label="Type" options={TYPE_OPTIONS} {...bind('type')} />
            {hasLimit(draft.type) && (
              <Line label={priorClose ? `Limit (prior close ${formatPrice(priorClose)})` : 'Limit'}>
                <PriceField label="Limit" {...bind('price')} />
              </Line>
            )}
          </>
        )}
        <Problem>{problem}</Problem>
        <div className="dialog-foot">
          <Button onPress={onClose}>Back</Button>
          <Button submit kind="primary">
            Throw it in
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

export function Surprises({ view }: { view: InstructorView }): ReactNode {
  const [kind, setKind] = useState<Kind | null>(null);
  const { thrown, stage } = view;
  return (
    <Section title={stage === 'over' ? 'Thrown in' : 'Throw in'} className="surprises">
      {stage === 'playing' && (
        <div className="surprise-kinds">
          {(Object.keys(KINDS) as Kind[]).map((each) => (
            <Button key={each} onPress={() => setKind(each)}>
              {KINDS[each][0]}
            </Button>
          ))}
        </div>
      )}
      {thrown.length === 0 && <Empty>{stage === 'over' ? 'Nothing.' : 'Nothing yet.'}</Empty>}
      <ol className="thrown" aria-label="Thrown in">
        {thrown.toReversed().map((surprise, index) => (
          <li key={thrown.length - index}>
            <span className="mono muted">{clockText(surprise.at)}</span>
            <span>{surpriseText(surprise)}</span>
          </li>
        ))}
      </ol>
      {kind && <Throw view={view} kind={kind} onClose={() => setKind(null)} />}
    </Section>
  );
}
