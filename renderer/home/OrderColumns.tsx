import { type ReactNode, useState } from 'react';
import type { OrderColumn, OrderPreview } from '../../main/api.ts';
import { Select } from '../parts/Controls.tsx';

interface Props extends Pick<OrderPreview, 'columns' | 'fields'> {
  /** Null forgets what was said. It settles once the file has been read again. */
  onExplain: (name: string, meaning: string | null) => Promise<void>;
}

const LEFT_OUT = ['ignore', 'Left out'] as const;
const UNKNOWN = ['', 'Choose…'] as const;
const FORGET = ['forget', 'Forget what I said'] as const;

function Meaning({ column, fields, onExplain }: Omit<Props, 'columns'> & { column: OrderColumn }): ReactNode {
  const { name, header, example, field, isSaid, bad } = column;
  // Shown while the file is read, so that the arrow keys go on from it.
  const [chosen, setChosen] = useState<string | null>(null);
  const isUnknown = bad && !field && !isSaid;
  const choose = (meaning: string): void => {
    if (meaning === UNKNOWN[0]) return;
    setChosen(meaning);
    void onExplain(name, meaning === FORGET[0] ? null : meaning).then(() =>
      setChosen((latest) => (latest === meaning ? null : latest)),
    );
  };
  return (
    <li className={bad ? 'order-bad' : field ? undefined : 'order-idle'}>
      <span className="order-header" title={`${header || name}: ${example}`}>
        <strong>
          {bad && '✗ '}
          {header || name}
        </strong>{' '}
        <span className="muted">{isSaid ? 'as you said' : example}</span>
      </span>
      <Select
        label={`Meaning of ${name}`}
        options={[...(isUnknown ? [UNKNOWN] : []), LEFT_OUT, ...fields, ...(isSaid ? [FORGET] : [])]}
        value={chosen ?? field ?? (isUnknown ? UNKNOWN : LEFT_OUT)[0]}
        onChange={choose}
      />
    </li>
  );
}

/** What each column of an order file is taken for, which a person can change. */
export function OrderColumns({ columns, fields, onExplain }: Props): ReactNode {
  return (
    <ul className="order-columns boxed scrolls" aria-label="Columns">
      {columns.map((column) => (
        <Meaning key={column.name} column={column} fields={fields} onExplain={onExplain} />
      ))}
    </ul>
  );
}
