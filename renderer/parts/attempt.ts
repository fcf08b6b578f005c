import { useState } from 'react';
import { sentence } from './host.ts';

export interface Attempt {
  /** Why the last try failed. */
  problem: string | null;
  setProblem: (problem: string | null) => void;
  isBusy: boolean;
  /** Does nothing while an earlier try is unanswered, so a double click sends once. */
  run: (work: () => Promise<unknown>) => void;
}

/** A form's call to the host, whose failure is shown in the form. */
export function useAttempt(): Attempt {
  const [problem, setProblem] = useState<string | null>(null);
  const [isBusy, setBusy] = useState(false);
  const run = (work: () => Promise<unknown>): void => {
    if (isBusy) return;
    setProblem(null);
    setBusy(true);
    work()
      .catch((error: unknown) => setProblem(sentence(error)))
      .finally(() => setBusy(false));
  };
  return { problem, setProblem, isBusy, run };
}
