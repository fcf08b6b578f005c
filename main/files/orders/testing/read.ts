import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { faultText } from '../report.ts';
import { readOrders } from '../order-file.ts';

/** What is understood of a workbook, or of lines of text. */
export async function read(...content: string[] | [Buffer]) {
  const [first] = content;
  const file = await readOrders(Buffer.isBuffer(first) ? first : Buffer.from(content.join('\n')), 'orders');
  return {
    steps: file.steps.map(({ fields }) => fields),
    faults: file.faults.map((fault) => faultText(fault, file.unit)),
    notes: file.notes,
  };
}

/** One field of every step, in a file that must have no faults. */
export async function column(field: string, ...content: string[] | [Buffer]) {
  const { steps, faults } = await read(...content);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return steps.map((step) => step[field]);
}

export const faultsOf = async (...content: string[] | [Buffer]) => (await read(...content)).faults;

/** A workbook with one part added or rewritten. */
export function withPart(bytes: Buffer, name: string, edit: (xml: string) => string) {
  const parts = unzipSync(bytes);
  parts[name] = strToU8(edit(parts[name] ? strFromU8(parts[name]) : ''));
  return Buffer.from(zipSync(parts));
}

/** Each step as one line of its values, in a file that must have no faults. */
export async function script(...content: string[] | [Buffer]) {
  const { steps, faults } = await read(...content);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  const order = ['at', 'do', 'symbol', 'id', 'side', 'qty', 'type', 'price'];
  return steps.map((step) =>
    order.flatMap((field) => (step[field] && step[field] !== 'order' ? step[field] : [])).join(' '),
  );
}
