import type { ReactNode } from 'react';
import type { ClassView } from '../main/class/api.ts';
import { cutOff } from './class/line.ts';
import { Banner } from './parts/Banner.tsx';
import { Button } from './parts/Controls.tsx';
import { online } from './parts/host.ts';
import { useStore } from './parts/store.ts';

const NOTICES = {
  alone:
    'The connection to Bellpost dropped, and is being made again. ' +
    'If this lasts, start Bellpost again: everything that it acknowledged is saved.',
  trainee:
    'The connection to the class dropped, so this screen is out of date. ' +
    'Stay on this page: it brings you back to your seat by itself, with everything that was acknowledged.',
  instructor:
    'The connection to the host dropped, and is being made again. ' +
    'If the host has stopped, start it as before: the class carries on, with everyone in the same seat.',
};

export function Offline({ as }: { as: ClassView['as'] | undefined }): ReactNode {
  const [isOnline, reason] = [useStore(online), useStore(cutOff)];
  if (isOnline) return null;
  return (
    <Banner
      tone="bad"
      label="Offline"
      action={
        reason && (
          <Button kind="small" onPress={() => location.reload()}>
            Connect again
          </Button>
        )
      }
    >
      {reason ?? NOTICES[as ?? 'alone']}
    </Banner>
  );
}
