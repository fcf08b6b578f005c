import { useEffect, useRef, useState } from 'react';
import type { Api } from '../../main/api.ts';
import { type Asked, call, sentence } from '../parts/host.ts';

type Call = (name: keyof Api, args: unknown) => Promise<unknown>;

/**
 * Asks the host when the question or `edition` changes, and not as its state does: a record stands still.
 * One call is in flight at most, so a scrub asks only for where it has got to. The last answer stands meanwhile.
 */
export function useQuestion<Name extends keyof Api>(
  name: Name,
  args: Parameters<Api[Name]>[0] | null,
  edition = 0,
): Asked<ReturnType<Api[Name]>> & { pending: boolean } {
  const key = args === null ? null : JSON.stringify({ args, edition });
  const [asked, setAsked] = useState<Asked<unknown> & { key: string | null }>({ answer: null, error: null, key: null });
  const line = useRef({ wanted: key, busy: false });
  useEffect(() => {
    const status = line.current;
    const ask = async (): Promise<void> => {
      status.busy = true;
      for (let sent: string | null = null; status.wanted !== null && status.wanted !== sent;) {
        sent = status.wanted;
        const outcome = await (call as Call)(name, (JSON.parse(sent) as { args?: unknown }).args).then(
          (answer) => ({ answer, error: null }),
          (error: unknown) => ({ answer: null, error: sentence(error) }),
        );
        setAsked({ ...outcome, key: sent });
      }
      status.busy = false;
    };
    status.wanted = key;
    if (!status.busy) void ask();
    return (): void => void (status.wanted = null);
  }, [name, key]);
  if (key === null) return { answer: null, error: null, pending: false };
  return { answer: asked.answer as ReturnType<Api[Name]> | null, error: asked.error, pending: asked.key !== key };
}
