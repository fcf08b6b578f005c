import { type ReactNode, useState } from 'react';
import type { SeatName } from '../../../engine/seats/views.ts';
import type { GridRow, InstructorView, Role } from '../../../main/class/api.ts';
import { useAttempt } from '../../parts/attempt.ts';
import { Button, Select } from '../../parts/Controls.tsx';
import { CloseFoot, Dialog } from '../../parts/Dialog.tsx';
import { Problem } from '../../parts/Fields.tsx';
import { call, message } from '../../parts/host.ts';
import { ROLE_NAMES, seatText } from '../words.ts';

type Place = readonly [to: Role | SeatName, text: string];

function placesFor(row: GridRow, { stage, grid }: InstructorView): Place[] {
  const other = row.role === 'dmm' ? 'broker' : 'dmm';
  if (stage === 'lobby') return [[other, ROLE_NAMES[other]]];
  return grid.flatMap((each): Place[] => {
    if (each === row || each.seat === null || ['gateway', 'instructor'].includes(each.presence)) return [];
    return [[each.seat, `${seatText(each)}: ${each.id === null ? 'free' : `swap with ${each.name}`}`]];
  });
}

export function Manage({ view, id, onClose }: { view: InstructorView; id: number; onClose: () => void }): ReactNode {
  const [picked, setPicked] = useState<Place[0] | null>(null);
  const [isSure, setSure] = useState(false);
  const { problem, run } = useAttempt();
  const row = view.grid.find((each) => each.id === id);
  if (!row) return null;
  const places = view.format === 'floor' && view.stage !== 'over' ? placesFor(row, view) : [];
  const to = (places.find(([place]) => place === picked) ?? places[0])?.[0];
  const carryOut = (work: () => Promise<void>, done: string) => (): void =>
    run(async () => {
      await work();
      message.set({ text: `${row.name} ${done}`, tone: 'good' });
      onClose();
    });
  const remove = carryOut(() => call('removeTrainee', { id }), 'was removed.');
  return (
    <Dialog title={row.name} onClose={onClose}>
      <p className="muted">{seatText(row)}</p>
      <div className="manage">
        {to && (
          <>
            <Select label="Move to" options={places} value={to} onChange={setPicked} />
            <Button onPress={carryOut(() => call('moveTrainee', { id, to }), 'was moved.')}>Move</Button>
          </>
        )}
        <p>On another computer? The next to join under this name takes the seat over.</p>
        <Button onPress={carryOut(() => call('releaseSeat', { id }), 'can now join again, under the same name.')}>
          Release the seat
        </Button>
        <p>{isSure ? 'They lose the seat at once.' : 'Take them out of the class. What they played stays saved.'}</p>
        <Button onPress={() => setSure(!isSure)}>{isSure ? 'Keep them' : 'Remove'}</Button>
      </div>
      <Problem>{problem}</Problem>
      <CloseFoot onClose={onClose}>
        {isSure && (
          <Button kind="caution" onPress={remove}>
            Yes, remove
          </Button>
        )}
      </CloseFoot>
    </Dialog>
  );
}
