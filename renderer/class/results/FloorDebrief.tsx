import { type ReactNode, useState } from 'react';
import type { SeatName } from '../../../engine/seats/views.ts';
import type { FloorDebrief as Found } from '../../../main/class/api.ts';
import { Graded } from '../../drills/Graded.tsx';
import { Button } from '../../parts/Controls.tsx';
import { CloseFoot, Dialog } from '../../parts/Dialog.tsx';
import { call, follow } from '../../parts/host.ts';

/** One person's debrief, worked out again from the Floor's one file. */
export function FloorDebrief({ path, seat }: { path: string; seat: SeatName }): ReactNode {
  const [found, setFound] = useState<Found | null>(null);
  const open = (): void =>
    follow(call('floorDebriefs', { path }).then((all) => setFound(all?.find((each) => each.seat === seat) ?? null)));
  const close = (): void => setFound(null);
  return (
    <>
      <Button kind="small" onPress={open}>
        Debrief
      </Button>
      {found && (
        <Dialog title={`Debrief: ${found.name}`} onClose={close} wide>
          <div className="debrief">
            <Graded answer={found.debrief} terms={{ ...found, seat: found.role, path }} mayRetry={false} />
          </div>
          <CloseFoot onClose={close} />
        </Dialog>
      )}
    </>
  );
}
