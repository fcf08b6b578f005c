import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { BUILT } from '../paths.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** The names that the build gives. No other can be asked for, so none can lead out of the folder. */
const BUILT_NAME = /^(assets\/)?\w[\w.-]*$/;

export interface Asset {
  body: Buffer<ArrayBuffer>;
  headers: Record<string, string>;
}

/** One of the console's own files, or null. `connectTo` is where the page may open a connection. */
export async function readAsset(name: string, connectTo: string): Promise<Asset | null> {
  const file = name || 'index.html';
  const type = TYPES[extname(file)];
  if (!type || !BUILT_NAME.test(file)) return null;
  const body = await readFile(join(BUILT, 'renderer', file)).catch(() => null);
  if (!body) return null;
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    "img-src 'self' data:",
    `connect-src ${connectTo}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': policy.join('; '),
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'same-origin',
    'Cache-Control': 'no-store',
  };
  return { body, headers };
}
