import { Order } from '../book/order.ts';

const BLANK = { do: 'order', symbol: '', id: '', by: 'book', side: 'buy', qty: 0, type: 'limit' } as const;

type Fields = Record<string, unknown>;

/** Events and the lines made of them are never changed, so copies share them. */
function isShared(value: object): boolean {
  return value.constructor === Object && ('event' in value || 'key' in value);
}

function shallow(value: object): object {
  // Most of a book is orders. Made this way they copy faster, and the engine meets them in only one shape.
  if (value instanceof Order) return Object.assign(new Order(value.security, BLANK, 0), value);
  if (Array.isArray(value)) return value.slice();
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  // Assigning to an empty object would turn one with many fields into a hash table, three times the size.
  const copy = { ...value };
  return value.constructor === Object
    ? copy
    : (Object.setPrototypeOf(copy, Object.getPrototypeOf(value) as object) as object);
}

/**
 * A deep copy that keeps classes and functions, which `structuredClone` would not.
 * It does not recurse, because a book's queues are linked lists of any length.
 */
export function copyOf<Root extends object>(root: Root): Root {
  const copies = new Map<object, object>();
  const twin = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    let copy = copies.get(value);
    if (copy) return copy;
    if (isShared(value)) return value;
    copies.set(value, (copy = shallow(value)));
    return copy;
  };
  const result = twin(root) as Root;
  // A map's iterator also visits the entries that are added on the way.
  for (const [source, copy] of copies) {
    if (Array.isArray(copy)) for (let index = 0; index < copy.length; index++) copy[index] = twin(copy[index]);
    else if (copy instanceof Map) for (const [key, value] of source as typeof copy) copy.set(twin(key), twin(value));
    else if (copy instanceof Set) for (const item of source as typeof copy) copy.add(twin(item));
    else if (!ArrayBuffer.isView(copy)) {
      for (const key in source) {
        const value = (source as Fields)[key];
        if (typeof value === 'object' && value !== null) (copy as Fields)[key] = twin(value);
      }
    }
  }
  return result;
}
