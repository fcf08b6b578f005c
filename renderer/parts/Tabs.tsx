import type { ReactNode } from 'react';
import { Tabs as AriaTabs, Tab, TabList, TabPanel } from 'react-aria-components';
import { Kbd } from './Controls.tsx';
import type { Key } from './keys.ts';

export interface TabSpec<Id extends string> {
  id: Id;
  label: string;
  hint?: Key;
}

interface Props<Id extends string> {
  label: string;
  tabs: TabSpec<Id>[];
  selected: Id;
  onSelect: (id: Id) => void;
  aside?: ReactNode;
  /** The selected tab's content. */
  children: ReactNode;
}

export function Tabs<Id extends string>({ label, tabs, selected, onSelect, aside, children }: Props<Id>): ReactNode {
  return (
    <AriaTabs className="tabs" selectedKey={selected} onSelectionChange={(id) => onSelect(id as Id)}>
      <div className="tabs-head">
        <TabList className="tab-list" aria-label={label}>
          {tabs.map((tab) => (
            <Tab className="tab" key={tab.id} id={tab.id}>
              {tab.label}
              {tab.hint && <Kbd>{tab.hint}</Kbd>}
            </Tab>
          ))}
        </TabList>
        {aside}
      </div>
      <TabPanel className="tab-panel" key={selected} id={selected}>
        {children}
      </TabPanel>
    </AriaTabs>
  );
}
