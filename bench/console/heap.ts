import type { CDPSession } from '@playwright/test';

export interface Heap {
  /** V8's compiled code, which grows while the functions warm up, whatever the page holds. */
  codeMb: number;
  /** Everything else that is alive. */
  dataMb: number;
  nodes: number;
}

interface Snapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  nodes: number[];
}

async function takeSnapshot(tools: CDPSession): Promise<Snapshot> {
  let text = '';
  const collect = ({ chunk }: { chunk: string }): void => void (text += chunk);
  tools.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await tools.send('HeapProfiler.takeHeapSnapshot');
  tools.off('HeapProfiler.addHeapSnapshotChunk', collect);
  return JSON.parse(text) as Snapshot;
}

function megabytes(bytes: number): number {
  return Number((bytes / 2 ** 20).toFixed(2));
}

export async function weighHeap(tools: CDPSession): Promise<Heap> {
  await tools.send('HeapProfiler.collectGarbage');
  const { nodes } = await tools.send('Memory.getDOMCounters');
  const { snapshot, nodes: cells } = await takeSnapshot(tools);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size, codeType] = [fields.indexOf('type'), fields.indexOf('self_size'), types[0].indexOf('code')];
  const bytes = { code: 0, data: 0 };
  for (let row = 0; row < cells.length; row += fields.length) {
    bytes[cells[row + type] === codeType ? 'code' : 'data'] += cells[row + size] ?? 0;
  }
  return { codeMb: megabytes(bytes.code), dataMb: megabytes(bytes.data), nodes };
}
