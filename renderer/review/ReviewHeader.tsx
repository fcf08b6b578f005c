import { type ReactNode, useState } from 'react';
import type { Check, ExportFormat, ReviewSummary } from '../../main/review/api.ts';
import { Button } from '../parts/Controls.tsx';
import { CloseFoot, Dialog } from '../parts/Dialog.tsx';
import { call, message, report, send } from '../parts/host.ts';
import { whenText } from '../parts/words.ts';
import { RemarkDialog, Remarks } from './Remarks.tsx';
import { StateTag } from './shared.tsx';

const RESULTS: Record<Check['result'], [word: string, tone: string]> = {
  passed: ['Passed', 'good'],
  failed: ['Failed', 'bad'],
  unknown: ['Not confirmed', 'plain'],
};

function badgeOf({ checks, verifying }: ReviewSummary): [text: string, tone: string] {
  if (checks.some(({ result }) => result === 'failed')) return ['✕ Not verified', 'bad'];
  if (verifying !== null) return [`Verifying… ${Math.floor(100 * verifying)}%`, 'info'];
  const hasChanged = checks.some(({ name, result }) => name === 'Replay' && result === 'unknown');
  return hasChanged ? ['Intact, engine changed', 'warning'] : ['✓ Verified', 'good'];
}

function Badge({ summary }: { summary: ReviewSummary }): ReactNode {
  const { checks, remarks } = summary;
  const [shown, setShown] = useState(false);
  const close = (): void => setShown(false);
  const [text, tone] = badgeOf(summary);
  return (
    <>
      <button type="button" className={`tag badge tone-${tone}`} onClick={() => setShown(true)}>
        {text}
      </button>
      {shown && (
        <Dialog title="Verification" onClose={close}>
          {checks.map(({ name, result, text }) => (
            <p key={name}>
              <strong>{name}</strong> <span className={`tag tone-${RESULTS[result][1]}`}>{RESULTS[result][0]}</span>
              <br />
              {text}
            </p>
          ))}
          <Remarks remarks={remarks} finding={null} />
          <CloseFoot onClose={close}>
            <p className="muted">Names are self-declared. Check the key with the person who signed.</p>
          </CloseFoot>
        </Dialog>
      )}
    </>
  );
}

const EXPORTS: [ExportFormat, string][] = [
  ['csv', 'Audit trail'],
  ['html', 'Report'],
  ['pdf', 'PDF'],
];

function save(format: ExportFormat): void {
  call('saveExport', { format }).then((path) => path && message.set({ text: `Saved ${path}.`, tone: 'good' }), report);
}

/** The desktop app asks where to save. A browser downloads, and prints its own PDF from the report. */
function Exports({ disabled }: { disabled: boolean }): ReactNode {
  return (
    <span className="inline" role="group" aria-label="Export">
      <span className="muted">Export</span>
      {EXPORTS.map(([format, name]) =>
        window.bellpost || (disabled && format !== 'pdf') ? (
          <Button key={format} disabled={disabled} onPress={() => save(format)}>
            {name}
          </Button>
        ) : (
          format !== 'pdf' && (
            <a key={format} className="button" href={`export?format=${format}`} download>
              {name}
            </a>
          )
        ),
      )}
    </span>
  );
}

interface Props {
  summary: (ReviewSummary & { reviewer: string }) | null;
  back: string;
}

export function ReviewHeader({ summary, back }: Props): ReactNode {
  const [signing, setSigning] = useState(false);
  return (
    <header className="toolbar header">
      <Button onPress={() => send('closeReview')}>{back}</Button>
      {summary && (
        <>
          <div className="session-title review-title">
            <h1 title={summary.path}>{summary.title}</h1>
            {summary.operator} · {whenText(summary.createdAt)} · {summary.rulebook} · {summary.circumstances}
          </div>
          <Badge summary={summary} />
          {!summary.isCut && summary.verifying === null && <StateTag state={summary.state} />}
          <Exports disabled={summary.verifying !== null} />
          <Button kind="primary" disabled={summary.verifying !== null} onPress={() => setSigning(true)}>
            Sign off…
          </Button>
          {signing && <RemarkDialog summary={summary} question={null} onClose={() => setSigning(false)} />}
        </>
      )}
    </header>
  );
}
