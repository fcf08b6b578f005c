// Our book beside nodejs-order-book. Both are bundled as the product is, since nobody runs it from source.
import { join } from 'node:path';
import { bundled } from './bundled.ts';
import { alone } from './measure.ts';
import { ROOT } from './released.ts';

export function benchBook(): object {
  return alone(bundled(ROOT, join('bench', 'book', 'rounds.ts')));
}
