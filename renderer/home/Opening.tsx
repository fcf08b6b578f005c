import { memo, type ReactNode, useEffect, useState } from 'react';
import type { HostState } from '../../main/api.ts';
import { Banner } from '../parts/Banner.tsx';
import { Button } from '../parts/Controls.tsx';
import { Dialog } from '../parts/Dialog.tsx';
import { openFile, openProblem, send } from '../parts/host.ts';
import { useStore } from '../parts/store.ts';

/** Whether a file is being dragged over the window. Dropping it opens it. */
function useFileDrop(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      const [file, ...others] = event.type === 'drop' ? event.dataTransfer.files : [];
      if (others.length > 0) openProblem.set('Bellpost opens one file at a time.');
      else if (file) openFile(file);
    };
    const listening = new AbortController();
    for (const name of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(name, listener, { signal: listening.signal });
    }
    return (): void => listening.abort();
  }, []);
  return dragging;
}

function dismiss(): void {
  openProblem.set(null);
  send('dismiss');
}

/** All that comes with opening a file, on any screen: the drop, the progress and the failure. */
export const Opening = memo(function Opening({ job, problem }: Pick<HostState, 'job' | 'problem'>): ReactNode {
  const dragging = useFileDrop();
  const shown = useStore(openProblem) ?? problem;
  return (
    <>
      {shown && (
        <Banner
          tone="bad"
          label="Not opened"
          action={
            <Button kind="small" onPress={dismiss}>
              Dismiss
            </Button>
          }
        >
          {shown}{' '}
          <span className="muted">Nothing was changed. Mend the file and open it again, or choose another.</span>
        </Banner>
      )}
      {job && (
        <Dialog title={job.label} onClose={dismiss}>
          <progress aria-label={job.label} value={job.done} />
          <div className="dialog-foot">
            <p className="muted">{Math.floor(job.done * 100)}%</p>
            <Button hint="Esc" onPress={dismiss}>
              Cancel
            </Button>
          </div>
        </Dialog>
      )}
      {dragging && <div className="drop-veil">Drop the file to open it</div>}
    </>
  );
});
