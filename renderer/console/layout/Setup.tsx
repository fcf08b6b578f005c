import { type ReactNode, useState } from 'react';
import { Button, Check, Kbd } from '../../parts/Controls.tsx';
import { CloseFoot, Dialog } from '../../parts/Dialog.tsx';
import { Line } from '../../parts/Fields.tsx';
import { useKeys } from '../../parts/keys.ts';
import { prefer, preferences } from '../../parts/preferences.ts';
import { useStore } from '../../parts/store.ts';
import { play, type Sound, SOUNDS } from '../sounds/play.ts';
import { ownWindows, type Pane, PANE_NAMES, PANES, putBack, toggleWindow } from './own-windows.ts';

const SOUND_NAMES = Object.keys(SOUNDS) as Sound[];

function resetLayout(): void {
  PANE_NAMES.forEach(putBack);
  prefer({ sizes: {}, places: {} });
}

function Sounds(): ReactNode {
  const { muted } = useStore(preferences);
  const turn = (sounds: Sound[], on: boolean): void =>
    prefer({ muted: SOUND_NAMES.filter((sound) => (sounds.includes(sound) ? !on : muted.includes(sound))) });
  const isAnyOn = SOUND_NAMES.some((sound) => !muted.includes(sound));
  return (
    <div className="form">
      <Line label={<strong>Sounds</strong>}>
        <Check role="switch" label="Sounds" checked={isAnyOn} onChange={(on) => turn(SOUND_NAMES, on)} />
      </Line>
      {SOUND_NAMES.map((sound) => (
        <Line key={sound} label={SOUNDS[sound].label}>
          <Button kind="small" label={`Play: ${SOUNDS[sound].label}`} onPress={() => play(sound)}>
            Play
          </Button>
          <Check
            role="switch"
            label={SOUNDS[sound].label}
            checked={!muted.includes(sound)}
            onChange={(on) => turn([sound], on)}
          />
        </Line>
      ))}
    </div>
  );
}

function Choices({ onClose }: { onClose: () => void }): ReactNode {
  const own = useStore(ownWindows);
  const move = (pane: Pane) => (): void => {
    onClose();
    toggleWindow(pane);
  };
  // Only in here, so that a figure typed outside a field opens no window.
  useKeys({ Z: onClose, 6: move('board'), 7: move('ladders'), 8: move('chart') }, true);
  return (
    <Dialog title="Layout and sounds" onClose={onClose}>
      <Sounds />
      <div className="form">
        <strong>In a window of its own</strong>
        {PANE_NAMES.map((pane) => (
          <Line key={pane} label={PANES[pane].title}>
            <Kbd>{PANES[pane].key}</Kbd>
            <Check
              role="switch"
              label={`${PANES[pane].title} in another window`}
              checked={!!own[pane]}
              onChange={() => toggleWindow(pane)}
            />
          </Line>
        ))}
      </div>
      <p className="muted">
        Drag the line between two panes, or Tab to it and use the arrow keys. A double click puts it back.
      </p>
      <CloseFoot onClose={onClose}>
        <Button onPress={resetLayout}>Reset the layout</Button>
      </CloseFoot>
    </Dialog>
  );
}

export function Setup(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useKeys({ Z: () => setOpen(true) });
  return (
    <>
      <Button kind="quiet" hint="Z" onPress={() => setOpen(true)}>
        Layout and sounds
      </Button>
      {isOpen && <Choices onClose={() => setOpen(false)} />}
    </>
  );
}
