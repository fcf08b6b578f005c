// npm run bench -- [NAME...] [--json]. With no name it runs them all.
import { parseArgs } from 'node:util';

/** Each is loaded only when it is asked for, and returns its figures as plain data. */
const BENCHES: Record<string, () => Promise<object>> = {
  book: async () => (await import('./book.ts')).benchBook(),
  market: async () => (await import('./market.ts')).benchMarket(),
  living: async () => (await import('./living.ts')).benchLiving(),
  drill: async () => (await import('./drill.ts')).benchDrill(),
  trial: async () => (await import('./trial.ts')).benchTrial(),
  review: async () => (await import('./review.ts')).benchReview(),
  'order-file': async () => (await import('./order-file.ts')).benchOrderFile(),
  log: async () => (await import('./log.ts')).benchLog(),
  class: async () => (await import('./class.ts')).benchClass(),
  fix: async () => (await import('./fix.ts')).benchFix(),
  calibration: async () => (await import('./calibration.ts')).calibrate(),
  board: async () => (await import('./console.ts')).benchBoard(),
  console: async () => (await import('./console.ts')).benchConsole(),
};

function print(figures: object, indent: string): void {
  for (const [name, value] of Object.entries(figures) as [string, unknown][]) {
    if (typeof value === 'object' && value !== null) {
      console.log(indent + name);
      print(value, `${indent}  `);
    } else {
      const text = typeof value === 'number' ? value.toLocaleString('en-US', { maximumFractionDigits: 2 }) : value;
      console.log((indent + name).padEnd(36) + String(text).padStart(14));
    }
  }
}

const { values, positionals } = parseArgs({ options: { json: { type: 'boolean' } }, allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(BENCHES, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${Object.keys(BENCHES).join(', ')}.`);
  process.exit(2);
}

const results: Record<string, object> = {};
for (const [name, bench] of Object.entries(BENCHES)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  results[name] = await bench();
  if (!values.json) print({ [name]: results[name] }, '');
}
if (values.json) console.log(JSON.stringify(positionals.length === 1 ? Object.values(results)[0] : results));
