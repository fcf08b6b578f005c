import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { RulebookName } from '../../engine/rulebook.ts';
import type { Capture } from '../../main/api.ts';
import { Button } from '../parts/Controls.tsx';
import { DataTable } from '../parts/DataTable.tsx';
import { TextField } from '../parts/Fields.tsx';
import { call, opening, send } from '../parts/host.ts';
import { Empty, Section } from '../parts/Section.tsx';
import { clockText, counted } from '../parts/words.ts';
import { CLOSING_COLUMNS, FLOW_COLUMNS, type Row } from './CaptureColumns.tsx';
import { HomeFrame } from './HomeFrame.tsx';
import { RulebookChoice } from './RulebookChoice.tsx';

const NAMED_AT_MOST = 40;

/** An exact match leads, since a short symbol is part of many others. The largest imbalances follow. */
function matching(capture: Capture, search: string): Capture['symbols'] {
  const wanted = search.trim().toUpperCase();
  return capture.symbols
    .filter((row) => row.symbol.toUpperCase().includes(wanted))
    .sort((a, b) => Number(b.symbol === wanted) - Number(a.symbol === wanted) || b.total - a.total);
}

/** A frame later, when the progress dialog has given the focus back. */
function focusSoon(input: HTMLInputElement | null): void {
  if (input) requestAnimationFrame(() => setTimeout(() => input.focus()));
}

export function CapturePicker({ capture }: { capture: Capture }): ReactNode {
  const [search, setSearch] = useState('');
  const [picked, setPicked] = useState<ReadonlySet<string>>(
    () => new Set(capture.symbols.length === 1 ? capture.symbols.map(({ symbol }) => symbol) : []),
  );
  const [rulebook, setRulebook] = useState<RulebookName>('nyse-filed');
  const rows = useMemo(
    () => matching(capture, search).map((row) => ({ ...row, picked: picked.has(row.symbol) })),
    [capture, search, picked],
  );
  const toggle = useCallback(({ symbol }: Row): void => {
    setPicked((before) => {
      const after = new Set(before);
      if (!after.delete(symbol)) after.add(symbol);
      return after;
    });
  }, []);
  const symbols = [...picked];
  return (
    <HomeFrame>
      <div className="start">
        <div className="start-column">
          <div>
            <h1>Pick the symbols to close</h1>
            <p className="muted">
              {capture.name} holds {counted(capture.symbols.length, 'symbol')}. The bell is at{' '}
              {clockText(capture.close)}.{!capture.isOrderFlow && ' These are the last closing figures.'}
              {capture.skippedPackets > 0 &&
                ` Skipped ${counted(capture.skippedPackets, 'packet')} of other feeds or traffic.`}
            </p>
          </div>
          <div className="line">
            <TextField
              className="search"
              type="search"
              label="Search symbols"
              placeholder="Search, then Enter to pick"
              ref={focusSoon}
              value={search}
              onChange={setSearch}
              onKeyDown={(event) => event.key === 'Enter' && rows[0] && toggle(rows[0])}
            />
            <Button onPress={() => setPicked(new Set([...symbols, ...rows.map((row) => row.symbol)]))}>
              Pick all shown
            </Button>
            <Button disabled={picked.size === 0} onPress={() => setPicked(new Set())}>
              Clear
            </Button>
          </div>
          <div className="boxed grow">
            <DataTable
              label="Symbols in the capture"
              columns={capture.isOrderFlow ? FLOW_COLUMNS : CLOSING_COLUMNS}
              rows={rows}
              rowHeight={28}
              onPick={toggle}
              empty="No symbol matches. Try fewer letters."
            />
          </div>
        </div>
        <div className="start-column">
          <Section title="Your panel">
            {picked.size === 0 && (
              <Empty>Nothing picked yet.{!capture.isOrderFlow && ' A large imbalance makes a lively close.'}</Empty>
            )}
            <p className="tags">
              {symbols.slice(0, NAMED_AT_MOST).map((symbol) => (
                <span className="tag tone-info" key={symbol}>
                  {symbol}
                </span>
              ))}
              {picked.size > NAMED_AT_MOST && `and ${picked.size - NAMED_AT_MOST} more`}
            </p>
          </Section>
          <Section title="Rulebook">
            <RulebookChoice value={rulebook} onChange={(name) => name && setRulebook(name)} />
          </Section>
          <p className="note tone-info">
            {capture.isOrderFlow
              ? 'Its orders, halts and opening cross play as they did. Enter closing interest from the Floor broker’s seat.'
              : 'The feed holds no orders. Bellpost rebuilds orders that give these figures.'}
          </p>
          <div className="line">
            <Button
              kind="primary"
              disabled={picked.size === 0}
              onPress={() => opening(call('startCapture', { symbols, rulebook }))}
            >
              {picked.size === 0 ? 'Start' : `Start with ${counted(picked.size, 'symbol')}`}
            </Button>
            <Button onPress={() => send('dismiss')}>Cancel</Button>
          </div>
        </div>
      </div>
    </HomeFrame>
  );
}
