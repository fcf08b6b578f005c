import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Group, type Layout, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { prefer, preferences } from '../../parts/preferences.ts';

/** The pane whose size is kept. The other takes what is left. Sizes are in pixels. */
export interface Sizing {
  id: string;
  /** Names its divider. */
  label: string;
  edge: 'left' | 'right' | 'top' | 'bottom';
  usual: () => number;
  least: number;
  leastOfRest: number;
}

const CLIPPED = { overflow: 'hidden' };

function sizeOf({ id, usual }: Sizing): number {
  return preferences.get().sizes[id] ?? Math.round(usual());
}

function forget({ id }: Sizing): void {
  prefer({ sizes: Object.fromEntries(Object.entries(preferences.get().sizes).filter(([pane]) => pane !== id)) });
}

function SizedPanel({ sizing, children }: { sizing: Sizing; children: ReactNode }): ReactNode {
  const panel = usePanelRef();
  const [first] = useState(() => sizeOf(sizing));
  useEffect(
    () =>
      preferences.subscribe(() => {
        if (!(sizing.id in preferences.get().sizes)) panel.current?.resize(sizeOf(sizing));
      }),
    [panel, sizing],
  );
  return (
    <Panel
      id={sizing.id}
      panelRef={panel}
      className="pane"
      style={CLIPPED}
      defaultSize={first}
      minSize={sizing.least}
      groupResizeBehavior="preserve-pixel-size"
    >
      {children}
    </Panel>
  );
}

interface Props {
  /** Keep it stable. */
  sizing: Sizing;
  /** With none, the rest has all the room. */
  pane: ReactNode;
  children: ReactNode;
}

/** Two panes, and a divider that the pointer or the arrow keys move. A double click puts it back. */
export function Split({ sizing, pane, children }: Props): ReactNode {
  const { id, label, edge, leastOfRest } = sizing;
  const isAcross = edge === 'left' || edge === 'right';
  const group = useRef<HTMLDivElement>(null);
  const keep = ({ [id]: percent }: Layout, { isUserInteraction }: { isUserInteraction: boolean }): void => {
    if (!isUserInteraction || percent === undefined || !group.current) return;
    const room = (isAcross ? group.current.offsetWidth : group.current.offsetHeight) - 1;
    prefer({ sizes: { ...preferences.get().sizes, [id]: Math.round((room * percent) / 100) } });
  };
  const parts = [
    pane && (
      <SizedPanel key={id} sizing={sizing}>
        {pane}
      </SizedPanel>
    ),
    pane && (
      <Separator
        key="divider"
        className="divider"
        aria-label={label}
        disableDoubleClick
        onDoubleClick={() => forget(sizing)}
      />
    ),
    <Panel key="rest" id={`${id}-rest`} className="pane" style={CLIPPED} minSize={leastOfRest}>
      {children}
    </Panel>,
  ];
  return (
    <Group
      className="split"
      orientation={isAcross ? 'horizontal' : 'vertical'}
      elementRef={group}
      onLayoutChanged={keep}
    >
      {edge === 'left' || edge === 'top' ? parts : parts.reverse()}
    </Group>
  );
}
