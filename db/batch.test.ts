import { expect, test } from 'vitest';
import { Batch } from './batch.ts';
import { eachRow } from './entry.ts';
import { readSession } from './reader.ts';
import { orderEntry, sampleLog } from './testing/sample.ts';

const ENTRIES = [
  orderEntry(4, 'a "quoted"\n\\ 📈'),
  orderEntry(4, '\0 \u2028 007 é'),
  orderEntry(4, '1e3'),
  { ...orderEntry(5), source: 'person', sender: { seat: 'dmm', person: 'trainee' } },
  { ...orderEntry(6), risks: [{ check: 'size', figure: 2, limit: 1, message: 'Too large.' }] },
  ...Array.from({ length: 45 }, (_, index) => orderEntry(7 + index)),
];

test('rows that cross in batches are those that the log would have written itself', () => {
  const [direct, batched] = [sampleLog(), sampleLog()];
  const batch = new Batch(batched.head);
  for (const [index, entry] of ENTRIES.entries()) {
    direct.append(entry);
    eachRow(entry, batch.seq + 1, (table, row) => batch.add(table, row));
    if (index % 25 !== 1) continue;
    batched.addBatch(batch.take());
    batched.stage();
  }
  batched.addBatch(batch.take());
  const [expected, links] = [direct, batched].map((log) => {
    log.flush();
    return readSession(log.path, (reader) => [...reader.links()]);
  });
  expect(links).toEqual(expected);
  expect(links.filter(({ table }) => table === 'commands')).toHaveLength(3 + ENTRIES.length);
});
